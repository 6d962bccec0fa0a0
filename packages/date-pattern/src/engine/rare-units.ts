import { modulo, weekdayOf } from '../calendar/calendar.ts';
import { GREGORIAN } from '../calendar/gregorian.ts';
import { type Week, weekNumber, weekYearOf } from '../calendar/weeks.ts';
import type { Context, Feature, Measure } from './context.ts';
import type { RareUnit } from './settings.ts';

export const JULIAN_DAY_OF_EPOCH = 2_440_588;

/** Settings that count weeks have their rules. */
export const weekIn = ({ settings }: Context): Week => settings.week as Week;

const weekYear: Measure = (moment, context) => weekYearOf(moment, context.calendar, weekIn(context));

export const RARE_MEASURES: Record<RareUnit, Measure> = {
  runningYear: ({ date }) => date.year,
  relatedYear: ({ date }, { calendar }) => GREGORIAN.dateOf(calendar.dayNumberOf(date.year, 1, 1)).year,
  weekYear,
  quarter: ({ date }) => Math.ceil(date.month / 3),
  weekOfYear: (moment, context) =>
    weekNumber(moment.dayNumber, context.calendar.dayNumberOf(weekYear(moment, context), 1, 1), weekIn(context)),
  weekOfMonth: ({ dayNumber, date }, context) => weekNumber(dayNumber, dayNumber - date.day + 1, weekIn(context)),
  dayOfYear: ({ dayNumber, date }, { calendar }) => dayNumber - calendar.dayNumberOf(date.year, 1, 1) + 1,
  weekdayInMonth: ({ date }) => Math.ceil(date.day / 7),
  localWeekday: ({ dayNumber }, context) => modulo(weekdayOf(dayNumber) - weekIn(context).firstDay, 7) + 1,
  julianDay: ({ dayNumber }) => dayNumber + JULIAN_DAY_OF_EPOCH,
  millisecond: ({ milliseconds }) => milliseconds % 1000,
  millisecondOfDay: ({ milliseconds }) => milliseconds,
};

/** Quarters, weeks and the other units that no locale's style shows. */
export const withRareUnits: Feature = (context) => ({
  ...context,
  measures: { ...context.measures, ...RARE_MEASURES },
});
