// The Solar Hijri calendar, as ICU approximates it: eight leap years in 33, and a list of corrections.
import { type Calendar, modulo } from './calendar.ts';

/** 1 Farvardin of the year 1. */
const EPOCH = -492_268;
const DAYS_IN_33_YEARS = 12_053;
/** The first six months have 31 days, and the others 30, or 29 at the end of a common year. */
const DAYS_IN_LONG_MONTHS = 186;

const daysBeforeMonth = (month: number): number => 30 * (month - 1) + Math.min(month - 1, 6);

/** `earlyYears` start a day earlier than the cycle says. */
export function persianCalendar(earlyYears: readonly number[]): Calendar {
  const early = new Set(earlyYears);
  const startOf = (year: number): number =>
    EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / 33) - (early.has(year) ? 1 : 0);
  return {
    dateOf(dayNumber) {
      const yearInCycle = 1 + Math.floor((33 * (dayNumber - EPOCH) + 3) / DAYS_IN_33_YEARS);
      const year = dayNumber < startOf(yearInCycle + 1) ? yearInCycle : yearInCycle + 1;
      const days = dayNumber - startOf(year);
      const month = 1 + Math.floor(days < DAYS_IN_LONG_MONTHS ? days / 31 : (days - 6) / 30);
      return { era: 0, yearOfEra: year, year, month, day: days - daysBeforeMonth(month) + 1 };
    },
    dayNumberOf: (year, month, day) =>
      startOf(year + Math.floor((month - 1) / 12)) + daysBeforeMonth(modulo(month - 1, 12) + 1) + day - 1,
    yearOf: (yearOfEra) => yearOfEra,
  };
}
