// What ICU's calendar demands when it is not lenient. It checks each value alone, and not that they agree.
import { DAY } from '../../calendar/calendar.ts';
import { GREGORIAN } from '../../calendar/gregorian.ts';
import type { Context } from '../../engine/context.ts';
import { weekIn } from '../../engine/rare-units.ts';
import { wallTimeFrom } from '../../parse/instant.ts';
import type { Scanner, Told } from '../../parse/scanner.ts';

type Ranges = Partial<Record<Told, readonly [least: number, most: number] | undefined>>;

/** `h12` and `h24` take their last hour for 0, and 0 too. */
const RANGES: Ranges = {
  year: [1, 144_683],
  weekYear: [-140_742, 140_742],
  quarter: [1, 4],
  weekOfYear: [1, 53],
  weekdayInMonth: [-1, 5],
  localWeekday: [1, 7],
  h11: [0, 11],
  h12: [0, 12],
  h23: [0, 23],
  millisecond: [0, 999],
  millisecondOfDay: [0, DAY - 1],
};

/** The Persian calendar has no limit of years that a `Date` could reach, and counts no weekday from a month's end. */
const PERSIAN_RANGES: Ranges = { ...RANGES, year: undefined, weekYear: undefined, weekdayInMonth: [1, 5] };

/** Whether the values that were read are a date, given the instant that they carry over to. */
export function isValidDate(scanner: Scanner, time: number, context: Context): boolean {
  const wallTime = wallTimeFrom(scanner, context);
  const isPersian = context.settings.calendar?.earlyYears !== undefined;
  // The other calendars have the Gregorian days, which reach further back than their eras.
  const calendar = isPersian ? context.calendar : GREGORIAN;
  const dayNumber = Math.floor(wallTime / DAY);
  /** The year as it was before a day that is out of range carried over. */
  const yearBefore = (day: number): number => calendar.dateOf(dayNumber - day + 1).year;

  function isInRange(unit: Told, value: number): boolean {
    const [least, most] = (isPersian ? PERSIAN_RANGES : RANGES)[unit] ?? [value, value];
    return value >= least && value <= most;
  }

  function isValid(unit: Told, value: number): boolean {
    switch (unit) {
      case 'year':
        return scanner.isShortYear === true || isInRange(unit, value);
      case 'day': {
        const year = yearBefore(value);
        const month = scanner.values.get('month') ?? 1;
        return calendar.dayNumberOf(year, month, value) < calendar.dayNumberOf(year, month + 1, 1);
      }
      case 'dayOfYear':
        return value >= 1 && calendar.dateOf(dayNumber).year === yearBefore(value);
      case 'weekOfMonth':
        return value >= (weekIn(context).minimalDays === 1 ? 1 : 0) && value <= 6;
      case 'weekdayInMonth':
        return value !== 0 && isInRange(unit, value);
      default:
        return isInRange(unit, value);
    }
  }

  const isSkipped = !scanner.toInstant && time + context.zone.offsetAt(time) !== wallTime;
  return !isSkipped && [...scanner.values].every(([unit, value]) => isValid(unit, value));
}
