// The arithmetic counts years from March, so that the leap day comes last and every five months have 153 days.
import { type Calendar, type CalendarDate, modulo, quotient } from './calendar.ts';

const CUTOVER_YEAR = 1582;
/** 15 October 1582. */
export const FIRST_GREGORIAN_DAY = -141_427;
/** From 1 March of the Julian year 0 to 1970. The Gregorian year 0 started two days later. */
const JULIAN_DAYS_TO_EPOCH = 719_470;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;

/** Counted from this many cycles of 400 years before the year 0, no day that a `Date` can hold is negative. */
const EARLIER_CYCLES = 700;

/** The days by which a Gregorian date is ahead of the Julian one, in a century that starts in March. */
const gregorianLead = (century: number): number => century - (century >> 2) - 2;

const daysBeforeMonth = (monthsSinceMarch: number): number => quotient(153 * monthsSinceMarch + 2, 5);

function dateOf(dayNumber: number, isGregorian: boolean): CalendarDate {
  let days = (dayNumber + JULIAN_DAYS_TO_EPOCH) | 0;
  if (isGregorian) {
    days += EARLIER_CYCLES * DAYS_IN_400_YEARS;
    days += gregorianLead(quotient(4 * (days - 2) + 3, DAYS_IN_400_YEARS));
  } else {
    days += EARLIER_CYCLES * 100 * DAYS_IN_4_YEARS;
  }
  const years = quotient(4 * days + 3, DAYS_IN_4_YEARS);
  const daysSinceMarch = days - quotient(DAYS_IN_4_YEARS * years, 4);
  const monthsSinceMarch = quotient(5 * daysSinceMarch + 2, 153);
  const marchYear = years - EARLIER_CYCLES * 400;
  const year = monthsSinceMarch < 10 ? marchYear : marchYear + 1;
  return {
    era: year > 0 ? 1 : 0,
    yearOfEra: year > 0 ? year : 1 - year,
    year,
    month: ((monthsSinceMarch + 2) % 12) + 1,
    day: daysSinceMarch - daysBeforeMonth(monthsSinceMarch) + 1,
  };
}

function dayNumberOf(year: number, month: number, day: number, isGregorian: boolean): number {
  const marchYear = year + Math.floor((month - 3) / 12);
  const days = Math.floor((DAYS_IN_4_YEARS * marchYear) / 4) + daysBeforeMonth(modulo(month - 3, 12)) + day - 1;
  return days - JULIAN_DAYS_TO_EPOCH - (isGregorian ? gregorianLead(Math.floor(marchYear / 100)) : 0);
}

const yearOf = (yearOfEra: number, era?: number): number => (era === 0 ? 1 - yearOfEra : yearOfEra);

/** The default of ICU and `java.text`: Gregorian from 15 October 1582, and Julian before. */
export const GREGORIAN: Calendar = {
  dateOf: (dayNumber) => dateOf(dayNumber, dayNumber >= FIRST_GREGORIAN_DAY),
  dayNumberOf(year, month, day) {
    // What carries over from a Julian year stays in that calendar, as in Java.
    const gregorian = dayNumberOf(year, month, day, true);
    return year < CUTOVER_YEAR || gregorian < FIRST_GREGORIAN_DAY ? dayNumberOf(year, month, day, false) : gregorian;
  },
  yearOf,
};

/** Gregorian in all years, as in ISO 8601, `Date` and `java.time`. */
export const PROLEPTIC_GREGORIAN: Calendar = {
  dateOf: (dayNumber) => dateOf(dayNumber, true),
  dayNumberOf: (year, month, day) => dayNumberOf(year, month, day, true),
  yearOf,
};

export const julianDayNumberOf: Calendar['dayNumberOf'] = (year, month, day) => dayNumberOf(year, month, day, false);
