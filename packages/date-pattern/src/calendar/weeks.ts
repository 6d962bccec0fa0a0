// Week numbers (UTS #35, part 4, "Week of Year").
import { type Calendar, type Moment, modulo, weekdayOf } from './calendar.ts';

/** How a region counts weeks. */
export interface Week {
  /** From 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** The days of a new year that its first week must have. */
  readonly minimalDays: number;
}

/** The day on which week 1 starts, for a year or a month that starts on the day `start`. */
export function firstWeekStart(start: number, { firstDay, minimalDays }: Week): number {
  const lastPossible = start + minimalDays - 1;
  return lastPossible - modulo(weekdayOf(lastPossible) - firstDay, 7);
}

/** The week that holds a day, in a year or a month that starts on the day `start`. */
export function weekNumber(dayNumber: number, start: number, week: Week): number {
  return Math.floor((dayNumber - firstWeekStart(start, week)) / 7) + 1;
}

/** The year to which the week of a moment belongs. */
export function weekYearOf(
  { dayNumber, date: { year } }: Pick<Moment, 'dayNumber' | 'date'>,
  calendar: Calendar,
  week: Week,
): number {
  if (dayNumber < firstWeekStart(calendar.dayNumberOf(year, 1, 1), week)) return year - 1;
  return dayNumber < firstWeekStart(calendar.dayNumberOf(year + 1, 1, 1), week) ? year : year + 1;
}
