// How Java's three calendars count years and weeks.
import type { Moment } from '../../calendar/calendar.ts';
import { type Era, withEras } from '../../calendar/eras.ts';
import { GREGORIAN, PROLEPTIC_GREGORIAN } from '../../calendar/gregorian.ts';
import { firstWeekStart, weekNumber, weekYearOf } from '../../calendar/weeks.ts';
import type { Context, Feature, FieldFormat, Measure } from '../../engine/context.ts';
import { numberFormat } from '../../engine/format.ts';
import { weekIn } from '../../engine/rare-units.ts';
import type { NumberField } from '../../engine/settings.ts';

const monthStart = ({ date }: Moment, { calendar }: Context): number => calendar.dayNumberOf(date.year, date.month, 1);

const weekOfMonth: Measure = (moment, context) =>
  weekNumber(moment.dayNumber, monthStart(moment, context), weekIn(context));
const weekdayInMonth: Measure = (moment, context) =>
  Math.floor((moment.dayNumber - monthStart(moment, context)) / 7) + 1;

/** In October 1582 Java counts the days that there were, and ICU goes by the day's number. */
export const withJavaWeeks: Feature = (context) => ({
  ...context,
  measures: { ...context.measures, weekOfMonth, weekdayInMonth },
});

export const BUDDHIST_LEAD = 543;

/** Java adds the lead to the year of either Gregorian era. */
const BUDDHIST_ERAS: readonly Era[] = [
  { firstYear: 543, isBackward: true },
  { start: -719_164, firstYear: -542 },
];

export const withBuddhistYears: Feature = (context) => ({
  ...context,
  calendar: withEras(GREGORIAN, BUDDHIST_ERAS),
  measures: {
    ...context.measures,
    weekYear: (moment) => weekYearOf(moment, GREGORIAN, weekIn(context)) + BUDDHIST_LEAD,
  },
});

/** Before Meiji, then Meiji (from the start of its Gregorian year), Taisho, Showa, Heisei and Reiwa. */
const IMPERIAL_ERAS: readonly Era[] = [
  { firstYear: 1 },
  { start: -37_255, firstYear: 1868 },
  { start: -20_974, firstYear: 1912 },
  { start: -15_713, firstYear: 1926 },
  { start: 6947, firstYear: 1989 },
  { start: 18_017, firstYear: 2019 },
];

/** The first day of an era, by default of the latest. */
export const eraStart = (era = IMPERIAL_ERAS.length - 1): number | undefined => IMPERIAL_ERAS[era]?.start;

/** A new era starts a new year, and a new month for the count of weeks. */
function imperialYearAround(dayNumber: number): { start: number; next: number } {
  const { era, year } = withEras(PROLEPTIC_GREGORIAN, IMPERIAL_ERAS).dateOf(dayNumber);
  return {
    start: Math.max(PROLEPTIC_GREGORIAN.dayNumberOf(year, 1, 1), eraStart(era) ?? -Infinity),
    next: Math.min(PROLEPTIC_GREGORIAN.dayNumberOf(year + 1, 1, 1), eraStart(era + 1) ?? Infinity),
  };
}

const IMPERIAL_MEASURES: Context['measures'] = {
  dayOfYear: ({ dayNumber }) => dayNumber - imperialYearAround(dayNumber).start + 1,
  weekOfYear({ dayNumber }, context) {
    const week = weekIn(context);
    const { start, next } = imperialYearAround(dayNumber);
    if (dayNumber >= firstWeekStart(next, week)) return 1;
    return weekNumber(dayNumber, start, week) || weekNumber(dayNumber, imperialYearAround(start - 1).start, week);
  },
  weekOfMonth(moment, context) {
    const start = Math.max(monthStart(moment, context), eraStart(moment.date.era) ?? -Infinity);
    return weekNumber(moment.dayNumber, start, weekIn(context));
  },
};

/** A year of the Japanese calendar, whose first may be a word. */
export interface ImperialYearField extends Omit<NumberField, 'type'> {
  readonly type: 'imperialYear';
  readonly firstYear: string;
}

function imperialYearFormat(field: ImperialYearField, context: Context): FieldFormat {
  const asNumber = numberFormat({ ...field, type: 'number' }, context);
  return (moment) => (moment.date.yearOfEra === 1 && moment.date.era > 0 ? field.firstYear : asNumber(moment));
}

export const withImperialYears: Feature = (context) => ({
  ...context,
  calendar: withEras(PROLEPTIC_GREGORIAN, IMPERIAL_ERAS),
  measures: { ...context.measures, ...IMPERIAL_MEASURES },
  formats: { ...context.formats, imperialYear: imperialYearFormat },
});
