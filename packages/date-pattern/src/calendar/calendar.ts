// A day number counts from 1 January 1970 in every calendar, and months count from 1.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
/** The greatest distance from 1970 that a `Date` can have. */
export const MAX_TIME = 8.64e15;

export interface CalendarDate {
  /** The index of the era's name. */
  readonly era: number;
  readonly yearOfEra: number;
  /** Runs on through the eras, with a year 0. */
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A calendar of twelve months. */
export interface Calendar {
  dateOf(dayNumber: number): CalendarDate;
  /** A month or a day out of range carries over. */
  dayNumberOf(year: number, month: number, day: number): number;
  /** The running year for a year of an era, by default of the latest era. */
  yearOf(yearOfEra: number, era?: number): number;
}

/** An instant as the clocks and the calendar of one place show it. */
export interface Moment {
  readonly time: number;
  /** The milliseconds by which the zone is ahead of UTC. */
  readonly offset: number;
  readonly dayNumber: number;
  readonly date: CalendarDate;
  /** Since midnight. */
  readonly milliseconds: number;
}

export function momentAt(time: number, offset: number, calendar: Calendar): Moment {
  const dayNumber = Math.floor((time + offset) / DAY);
  // `| 0` tells the engine that this is a small integer, which it need not box.
  const milliseconds = (time + offset - dayNumber * DAY) | 0;
  return { time, offset, dayNumber, date: calendar.dateOf(dayNumber), milliseconds };
}

/** The remainder with the sign of the divisor. */
export const modulo = (value: number, divisor: number): number => value - Math.floor(value / divisor) * divisor;

/** From 1 for Monday to 7 for Sunday. */
export const weekdayOf = (dayNumber: number): number => modulo(dayNumber + 3, 7) + 1;

/** Whole division of two 32-bit integers that are not negative, for which an engine needs no floating point. */
export const quotient = (dividend: number, divisor: number): number => (dividend / divisor) | 0;
