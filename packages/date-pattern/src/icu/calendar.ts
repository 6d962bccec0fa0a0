// What changes in a format when its calendar is not the Gregorian.
import { calendarOf } from '../calendar/rules.ts';
import { weekYearOf } from '../calendar/weeks.ts';
import type { Feature, FieldFormat, Measure } from '../engine/context.ts';
import { weekIn } from '../engine/rare-units.ts';

/** A Japanese year in Japanese: ASCII digits without padding, and a word for the first year of an era. */
export interface JapaneseYearField {
  readonly type: 'japaneseYear';
}

export const FIRST_YEAR = '元';

function japaneseYearFormat(): FieldFormat {
  return ({ date }) => (date.yearOfEra === 1 ? FIRST_YEAR : `${date.yearOfEra}`);
}

/** The week's year is counted in the era of the date, as `y` is. */
const weekYear: Measure = (moment, context) => {
  const { calendar } = context;
  const { era, year, yearOfEra } = moment.date;
  const direction = calendar.yearOf(2, era) - calendar.yearOf(1, era);
  return yearOfEra + direction * (weekYearOf(moment, calendar, weekIn(context)) - year);
};

/** Comes after `withRareUnits`, one of whose units it replaces. */
export const withCalendar: Feature = (context) => {
  const rules = context.settings.calendar;
  if (!rules) return context;
  return {
    ...context,
    calendar: calendarOf(rules),
    measures: { ...context.measures, weekYear },
    formats: { ...context.formats, japaneseYear: japaneseYearFormat },
  };
};
