// Turns the values that a parse found into an instant, by the rules in the Javadoc of java.util.Calendar:
// values out of range carry over, and of two ways to tell the day or the hour, the one completed last wins.
import { DAY, dayNumberOf, firstWeekStart, HOUR, modulo, weekdayOf } from './calendar.ts';
import type { Context } from './context.ts';
import type { Scanner } from './scanner.ts';
import { instantOf } from './time-zone.ts';
import type { Week } from './types.ts';
import { JULIAN_DAY_OF_EPOCH, type Unit } from './units.ts';

type Values = Scanner['values'];

/** Of the units in `letters`, the one that was read last. */
function latest(values: Values, letters: string): Unit | undefined {
  return [...values.keys()].filter((unit) => letters.includes(unit)).pop() as Unit | undefined;
}

/** The unit that tells the day. A week needs a weekday to compete with a day of the month or of the year. */
function dayUnit(values: Values): Unit | undefined {
  const weekUnit = latest(values, 'WFw');
  const last = latest(values, weekUnit && latest(values, 'Ee') ? 'gdDWFwEe' : 'gdD') ?? latest(values, 'WFwEe');
  return last === 'E' || last === 'e' ? (weekUnit ?? 'F') : last;
}

function resolveDay(values: Values, year: number, week: Week): number {
  const month = values.get('M') ?? (values.get('Q') ?? 1) * 3 - 2;
  const weekday = values.get('E') ?? week.firstDay + (values.get('e') ?? 1) - 1;
  const weekdayFrom = (start: number): number => start + modulo(weekday - weekdayOf(start), 7);
  const unit = latest(values, 'yuY') === 'Y' ? 'w' : (dayUnit(values) ?? 'd');
  const value = values.get(unit) ?? 1;
  if (unit === 'd') return dayNumberOf(year, month, value);
  if (unit === 'g') return value - JULIAN_DAY_OF_EPOCH;
  if (unit === 'D') return dayNumberOf(year) + value - 1;
  // A negative F counts from the end of the month.
  if (unit === 'F') return weekdayFrom(dayNumberOf(year, month + +(value < 0))) + 7 * (value - +(value >= 0));
  return weekdayFrom(firstWeekStart(dayNumberOf(year, unit === 'W' ? month : 1), week)) + 7 * (value - 1);
}

function resolveHour(values: Values): number {
  const hourIn = (letters: string, cycle: number): number | undefined => {
    const unit = latest(values, letters);
    const value = unit && values.get(unit);
    return value === cycle && unit === letters[0] ? 0 : value;
  };
  const ofDay = hourIn('kH', 24);
  const ofHalfDay = hourIn('hK', 12);
  const isHalfDayWhole = ofHalfDay !== undefined && values.has('a');
  if (ofDay !== undefined && !(isHalfDayWhole && !/[kH]/.test(latest(values, 'kHhKa') as string))) return ofDay;
  const middle = values.get('B');
  if (middle === undefined) return (ofHalfDay ?? 0) + 12 * (values.get('a') ?? 0);
  // Of the two hours that a clock face can mean, the one nearer to the middle of the period.
  return modulo(middle - 6 + modulo((ofHalfDay ?? middle) - middle + 6, 12), 24);
}

export function resolve({ values, isShortYear, toInstant }: Scanner, { week, zone }: Context): number {
  const sum = (unit: Unit, size: number): number => (values.get(unit) ?? 0) * size;
  const milliseconds = values.get('A') ?? resolveHour(values) * HOUR + sum('m', 60_000) + sum('s', 1000) + sum('S', 1);
  const yearUnit = latest(values, 'yuY') ?? 'y';
  const instantIn = (year: number): number => {
    const isBeforeChrist = yearUnit === 'y' && values.get('G') === 0;
    const wallTime = resolveDay(values, isBeforeChrist ? 1 - year : year, week) * DAY + milliseconds;
    if (!Number.isSafeInteger(wallTime)) return NaN;
    return toInstant?.(wallTime) ?? instantOf(wallTime, zone);
  };
  const year = values.get(yearUnit) ?? 1970;
  if (!isShortYear) return instantIn(year);
  // Two digits name a year in the century that started 80 years ago.
  const start = new Date();
  const startYear = start.getUTCFullYear() - 80;
  const fullYear = startYear + modulo(year - startYear, 100);
  const time = instantIn(fullYear);
  return fullYear === startYear && time < start.setUTCFullYear(startYear) ? instantIn(fullYear + 100) : time;
}
