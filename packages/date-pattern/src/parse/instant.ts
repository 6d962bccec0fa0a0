// Puts the values that a parse found together, by the rules in the Javadoc of java.util.Calendar: values out of range
// carry over, and of two ways to tell the day or the hour, the one completed last wins.
import { DAY, HOUR, MINUTE, modulo, SECOND, weekdayOf } from '../calendar/calendar.ts';
import { firstWeekStart } from '../calendar/weeks.ts';
import type { Context } from '../engine/context.ts';
import { JULIAN_DAY_OF_EPOCH, weekIn } from '../engine/rare-units.ts';
import { instantOf } from '../zone/time-zone.ts';
import type { Scanner, Told } from './scanner.ts';

type Values = Scanner['values'];

const YEARS: readonly Told[] = ['year', 'runningYear', 'weekYear'];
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
  const month = values.get('month') ?? (values.get('quarter') ?? 1) * 3 - 2;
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
  // Of the two hours that a clock face can mean, the one nearer to the middle of the period.
  return modulo(middle - 6 + modulo((ofHalfDay ?? middle) - middle + 6, 12), 24);
}

function millisecondsFrom(values: Values): number {
  const told = (unit: Told): number => values.get(unit) ?? 0;
  return (
    values.get('millisecondOfDay') ??
    hourFrom(values) * HOUR + told('minute') * MINUTE + told('second') * SECOND + told('millisecond')
  );
}

/** The instant that the values read so far stand for, or NaN if they are too large. */
export function instantFrom({ values, isShortYear, toInstant }: Scanner, context: Context): number {
  const { calendar, zone } = context;
  const milliseconds = millisecondsFrom(values);
  const unit = latest(values, YEARS) ?? 'year';
  const epoch = calendar.dateOf(0);

  function instantIn(told: number): number {
    const era = values.get('era') ?? (values.has('year') ? undefined : epoch.era);
    const year = unit === 'year' ? calendar.yearOf(told, era) : told;
    const wallTime = dayNumberFrom(values, year, context) * DAY + milliseconds;
    if (!Number.isSafeInteger(wallTime)) return NaN;
    return toInstant ? toInstant(wallTime) : instantOf(wallTime, zone);
  }

  const year = values.get(unit) ?? epoch.yearOfEra;
  if (!isShortYear) return instantIn(year);
  const start = new Date();
  start.setUTCFullYear(start.getUTCFullYear() - CENTURY_AGE);
  const startDate = calendar.dateOf(Math.floor(start.getTime() / DAY));
  const startYear = unit === 'year' ? startDate.yearOfEra : startDate.year;
  const fullYear = startYear + modulo(year - startYear, 100);
  const time = instantIn(fullYear);
  return fullYear === startYear && time < start.getTime() ? instantIn(fullYear + 100) : time;
}
