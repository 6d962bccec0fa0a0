// Puts the values that a parse found together, by the rules in the Javadoc of java.util.Calendar: values out of range
// carry over, and of two ways to tell the day or the hour, the one completed last wins.
import { DAY, HOUR, MINUTE, modulo, SECOND, weekdayOf } from '../calendar/calendar.ts';
import { GREGORIAN } from '../calendar/gregorian.ts';
import { firstWeekStart } from '../calendar/weeks.ts';
import type { Context } from '../engine/context.ts';
import { JULIAN_DAY_OF_EPOCH, weekIn } from '../engine/rare-units.ts';
import { instantOf } from '../zone/time-zone.ts';
import type { Scanner, Told } from './scanner.ts';

type Values = Scanner['values'];

const YEARS: readonly Told[] = ['year', 'runningYear', 'relatedYear', 'weekYear'];
const DAYS: readonly Told[] = ['julianDay', 'day', 'dayOfYear'];
const WEEKS: readonly Told[] = ['weekOfMonth', 'weekdayInMonth', 'weekOfYear'];
const WEEKDAYS: readonly Told[] = ['weekday', 'localWeekday'];
const HOURS_OF_DAY: readonly Told[] = ['h23', 'h24'];
const HOURS_OF_HALF_DAY: readonly Told[] = ['h11', 'h12'];

/** Two digits name a year in the century that started this many years ago. */
const CENTURY_AGE = 80;

/** Of the units in `groups`, the one that was read last. */
export function latest(values: Values, ...groups: (readonly Told[])[]): Told | undefined {
  let found: Told | undefined;
  values.forEach((_, unit) => {
    if (groups.some((group) => group.includes(unit))) found = unit;
  });
  return found;
}

export const hasYear = (values: Values): boolean => latest(values, YEARS) !== undefined;

export const monthFrom = (values: Values): number => values.get('month') ?? (values.get('quarter') ?? 1) * 3 - 2;

/** Whether any value bears on the day of the month. */
export const hasDay = (values: Values): boolean => latest(values, DAYS, WEEKS, WEEKDAYS) !== undefined;

/** Whether the day is counted from the start of the year. */
export const countsInYear = (values: Values): boolean => ['dayOfYear', 'weekOfYear'].includes(dayUnit(values));

/** The unit that tells the day. A week needs a weekday to compete with a day of the month or of the year. */
function dayUnit(values: Values): Told {
  if (latest(values, YEARS) === 'weekYear') return 'weekOfYear';
  const weekUnit = latest(values, WEEKS);
  const isWeekWhole = weekUnit !== undefined && latest(values, WEEKDAYS) !== undefined;
  const last = (isWeekWhole ? undefined : latest(values, DAYS)) ?? latest(values, DAYS, WEEKS, WEEKDAYS) ?? 'day';
  return WEEKDAYS.includes(last) ? (weekUnit ?? 'weekdayInMonth') : last;
}

function dayNumberFrom(values: Values, year: number, context: Context): number {
  const { calendar } = context;
  const week = weekIn(context);
  const month = monthFrom(values);
  const weekday = values.get('weekday') ?? week.firstDay + (values.get('localWeekday') ?? 1) - 1;
  const weekdayFrom = (start: number): number => start + modulo(weekday - weekdayOf(start), 7);
  const startOf = (someMonth: number): number => calendar.dayNumberOf(year, someMonth, 1);
  const unit = dayUnit(values);
  const value = values.get(unit) ?? 1;
  switch (unit) {
    case 'julianDay':
      return value - JULIAN_DAY_OF_EPOCH;
    case 'dayOfYear':
      return startOf(1) + value - 1;
    case 'weekdayInMonth':
      // A negative one counts from the end of the month.
      return value < 0 ? weekdayFrom(startOf(month + 1)) + 7 * value : weekdayFrom(startOf(month)) + 7 * (value - 1);
    case 'weekOfMonth':
      return weekdayFrom(firstWeekStart(startOf(month), week)) + 7 * (value - 1);
    case 'weekOfYear':
      return weekdayFrom(firstWeekStart(startOf(1), week)) + 7 * (value - 1);
    default:
      return calendar.dayNumberOf(year, month, value);
  }
}

/** The hour last read in one of two cycles. A cycle that counts from 1 has its length for 0. */
function hourIn(values: Values, cycles: readonly Told[]): number | undefined {
  const unit = latest(values, cycles);
  const value = unit && values.get(unit);
  return (unit === 'h24' && value === 24) || (unit === 'h12' && value === 12) ? 0 : value;
}

function hourFrom(values: Values): number {
  const ofDay = hourIn(values, HOURS_OF_DAY);
  const ofHalfDay = hourIn(values, HOURS_OF_HALF_DAY);
  const last = latest(values, HOURS_OF_DAY, HOURS_OF_HALF_DAY, ['halfDay']) as Told;
  const halfDayWins = ofHalfDay !== undefined && values.has('halfDay') && !HOURS_OF_DAY.includes(last);
  if (ofDay !== undefined && !halfDayWins) return ofDay;
  const middle = values.get('periodMiddle');
  if (middle === undefined) return (ofHalfDay ?? 0) + 12 * (values.get('halfDay') ?? 0);
  if (ofHalfDay === undefined) return middle;
  // Of the two hours that a clock face can mean, the one nearer to the middle of the period.
  const hoursAfterMiddle = modulo(ofHalfDay + (values.get('minute') ?? 0) / 60 - middle + 6, 24) - 6;
  return hoursAfterMiddle < 6 || ofHalfDay > 12 ? ofHalfDay : ofHalfDay + 12;
}

export function millisecondsFrom(values: Values): number {
  const told = (unit: Told): number => values.get(unit) ?? 0;
  return (
    values.get('millisecondOfDay') ??
    hourFrom(values) * HOUR + told('minute') * MINUTE + told('second') * SECOND + told('millisecond')
  );
}

/** The calendar's running year for a value of one of the `YEARS`. */
function runningYear(unit: Told, value: number, era: number | undefined, { calendar, settings }: Context): number {
  if (unit === 'relatedYear' && settings.calendar?.earlyYears)
    return calendar.dateOf(GREGORIAN.dayNumberOf(value, 12, 31)).year;
  // In the Gregorian calendar a week's year has a sign instead of an era.
  return unit === 'year' || (unit === 'weekYear' && settings.calendar) ? calendar.yearOf(value, era) : value;
}

/** What the clocks showed, as if in UTC, by the values read so far. It is NaN if they are too large. */
export function wallTimeFrom({ values, isShortYear }: Scanner, context: Context): number {
  const { calendar, zone } = context;
  const unit = latest(values, YEARS);
  const yearOf = (value: number): number => runningYear(unit ?? 'year', value, values.get('era'), context);
  function wallTimeIn(year: number): number {
    const wallTime = dayNumberFrom(values, year, context) * DAY + millisecondsFrom(values);
    return Number.isSafeInteger(wallTime) ? wallTime : NaN;
  }

  if (!unit) return wallTimeIn(values.has('era') ? yearOf(calendar.dateOf(0).yearOfEra) : calendar.dateOf(0).year);
  const told = values.get(unit) as number;
  if (!isShortYear) return wallTimeIn(yearOf(told));
  const now = new Date();
  const start = now.setUTCFullYear(now.getUTCFullYear() - CENTURY_AGE);
  const startYear = calendar.dateOf(Math.floor(start / DAY)).yearOfEra;
  const year = startYear + modulo(told - startYear, 100);
  const wallTime = wallTimeIn(yearOf(year));
  return year === startYear && wallTime - zone.offsetAt(start) < start ? wallTimeIn(yearOf(year + 100)) : wallTime;
}

/** The instant that the values read so far stand for, or NaN. */
export function instantFrom(scanner: Scanner, context: Context): number {
  const wallTime = wallTimeFrom(scanner, context);
  if (Number.isNaN(wallTime)) return NaN;
  return scanner.toInstant ? scanner.toInstant(wallTime) : instantOf(wallTime, context.zone);
}
