// The calendar of both references: Gregorian from 15 October 1582, and Julian before.
// A day number counts from 1 January 1970. Years are astronomical (0 is 1 BC), and months count from 1.
import type { Week } from './types.ts';

export const HOUR = 3_600_000;
export const DAY = 86_400_000;
/** The greatest distance from 1970 that a `Date` can have. */
export const MAX_TIME = 8.64e15;

const CUTOVER_YEAR = 1582;
const FIRST_GREGORIAN_DAY = -141_427;
/** From 1 March of the Julian year 0 to 1970. */
const JULIAN_DAYS_TO_EPOCH = 719_470;

/** An instant as the clocks of one zone show it. */
export interface Moment {
  readonly time: number;
  /** The milliseconds by which the zone is ahead of UTC. */
  readonly offset: number;
  readonly dayNumber: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Since midnight. */
  readonly milliseconds: number;
}

export const modulo = (value: number, divisor: number): number => value - Math.floor(value / divisor) * divisor;

/** From 1 for Monday to 7 for Sunday. */
export const weekdayOf = (dayNumber: number): number => modulo(dayNumber + 3, 7) + 1;

/** A month or a day out of range carries over. From a Julian year it stays in that calendar, as in Java. */
export function dayNumberOf(year: number, month = 1, day = 1): number {
  // In a year that starts in March, the leap day comes last and every five months have 153 days.
  const marchYear = year + Math.floor((month - 3) / 12);
  const daysSinceMarch = Math.floor((153 * modulo(month - 3, 12) + 2) / 5) + day - 1;
  const julian = Math.floor(marchYear * 365.25) + daysSinceMarch - JULIAN_DAYS_TO_EPOCH;
  const gregorian = julian + 2 - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return year < CUTOVER_YEAR || gregorian < FIRST_GREGORIAN_DAY ? julian : gregorian;
}

export function momentAt(time: number, offset: number): Moment {
  const dayNumber = Math.floor((time + offset) / DAY);
  let year = 1971 + Math.floor(dayNumber / (dayNumber < 0 ? 365.25 : 365.2425));
  while (dayNumberOf(year) > dayNumber) year--;
  let month = 1 + Math.floor((dayNumber - dayNumberOf(year)) / 31);
  while (dayNumberOf(year, month + 1) <= dayNumber) month++;
  // October 1582 lacks ten days, so its Gregorian part is counted from the end of the month.
  const anchor = dayNumber < FIRST_GREGORIAN_DAY ? 1 : 28;
  const day = dayNumber - dayNumberOf(year, month, anchor) + anchor;
  return { time, offset, dayNumber, year, month, day, milliseconds: time + offset - dayNumber * DAY };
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
export function weekYearOf({ dayNumber, year }: Moment, week: Week): number {
  if (dayNumber < firstWeekStart(dayNumberOf(year), week)) return year - 1;
  return dayNumber < firstWeekStart(dayNumberOf(year + 1), week) ? year : year + 1;
}
