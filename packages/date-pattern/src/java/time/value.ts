// The values of java.time that a formatter takes, from a `Date` or an ISO 8601 string.
import { quote, rangeError, wrongType } from '@isoform/support/internal';
import { type CalendarDate, DAY, HOUR, MINUTE, SECOND } from '../../calendar/calendar.ts';
import { PROLEPTIC_GREGORIAN } from '../../calendar/gregorian.ts';
import { timeOf } from '../../engine/format.ts';
import { type TimeZone, timeZoneOf } from '../../zone/time-zone.ts';

/**
 * A `Date` is a `ZonedDateTime` in the formatter's zone. A string is a `LocalDate` (`2024-03-09`), a `LocalTime`
 * (`15:04`), a `LocalDateTime` (`2024-03-09T15:04:05.123456789`), an `OffsetDateTime` (that with `Z` or `+01:00`) or a
 * `ZonedDateTime` (that with `[Europe/Berlin]`).
 */
export type DateTimeValue = Date | string;

/** What a value can have, as bits. */
export const HAS_DATE = 1;
export const HAS_TIME = 2;
export const HAS_OFFSET = 4;
export const HAS_ZONE = 8;

/** All values have one shape, in which what `has` does not name means nothing. */
export interface Temporal {
  readonly has: number;
  readonly dayNumber: number;
  readonly date: CalendarDate;
  readonly secondOfDay: number;
  readonly nanosecond: number;
  /** The milliseconds by which the value is ahead of UTC. */
  readonly offset: number;
  readonly zone: TimeZone;
}

const SECONDS_IN_DAY = DAY / SECOND;
/** About as far as a `Date` reaches, and the calendar's arithmetic with it. */
const MOST_YEARS = 270_000;
const MOST_OFFSET = 18 * HOUR;

/** The milliseconds since 1970, to the second, of a value that has an offset. */
export const instantOf = ({ dayNumber, secondOfDay, offset }: Temporal): number =>
  dayNumber * DAY + secondOfDay * SECOND - offset;

/** `seconds` may lie outside the day. */
function temporal(
  has: number,
  day: number,
  seconds: number,
  nanosecond: number,
  offset: number,
  zone: TimeZone,
): Temporal {
  const carried = Math.floor(seconds / SECONDS_IN_DAY);
  const dayNumber = day + carried;
  // `| 0` tells the engine that this is a small integer, which it need not box.
  const secondOfDay = (seconds - carried * SECONDS_IN_DAY) | 0;
  return { has, dayNumber, date: PROLEPTIC_GREGORIAN.dateOf(dayNumber), secondOfDay, nanosecond, offset, zone };
}

/** The same instant on the clocks of a zone. */
export function inZone(value: Temporal, zone: TimeZone): Temporal {
  const offset = zone.offsetAt(instantOf(value));
  const seconds = value.secondOfDay + (offset - value.offset) / SECOND;
  return temporal(value.has | HAS_ZONE, value.dayNumber, seconds, value.nanosecond, offset, zone);
}

function fromDate(date: Date, zone: TimeZone): Temporal {
  const time = timeOf(date);
  const offset = zone.offsetAt(time);
  const seconds = Math.floor((time + offset) / SECOND);
  const nanosecond = ((time + offset - seconds * SECOND) * 1_000_000) | 0;
  return temporal(HAS_DATE | HAS_TIME | HAS_OFFSET | HAS_ZONE, 0, seconds, nanosecond, offset, zone);
}

/** The texts of values with a date and of a time alone, with the same groups. */
function isoShapes(): Record<'withDate' | 'timeAlone', RegExp> {
  const date = /(\d{4}|\+\d{5,9}|-(?!0+-)\d{4,9})-(\d\d)-(\d\d)/.source;
  const time = /([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{0,9}))?)?/.source;
  const offset = /(Z|[+-]\d\d(?::[0-5]\d){0,2})/.source;
  return {
    withDate: new RegExp(`^${date}(?:T${time}(?:${offset}(?:\\[([\\w/+:-]{1,64})\\])?)?)?$`),
    timeAlone: new RegExp(`^()()()${time}$`),
  };
}

const ISO_SHAPES = /* @__PURE__ */ isoShapes();

function offsetOf(text: string): number {
  if (text === 'Z') return 0;
  const size = Number(text.slice(1, 3)) * HOUR + Number(text.slice(4, 6)) * MINUTE + Number(text.slice(7)) * SECOND;
  return text[0] === '-' ? 0 - size : size;
}

function zoneIn(text: string, id: string): TimeZone {
  try {
    if (id !== 'local') return timeZoneOf(id);
  } catch (error) {
    if ((error as { code?: string }).code !== 'invalid-option') throw error;
  }
  throw rangeError(`${quote(text)} has an unknown time zone; use a name such as Europe/Paris`);
}

function fromText(text: string, someZone: TimeZone): Temporal {
  const match = (text[2] === ':' ? ISO_SHAPES.timeAlone : ISO_SHAPES.withDate).exec(text);
  if (!match) {
    throw rangeError(
      `${quote(text)} is no date or time; write 2024-03-09, 15:04:05, or both with T between, then Z or +01:00, then [Europe/Paris]`,
    );
  }
  const [, year, month, day, hour, minute, second = 0, fraction, offsetText, zoneId] = match;
  if (Math.abs(Number(year)) > MOST_YEARS) throw rangeError(`${quote(text)} has a year beyond ±${MOST_YEARS}`, 'limit');
  const has = (year ? HAS_DATE : 0) | (hour ? HAS_TIME : 0) | (offsetText ? HAS_OFFSET : 0);
  const dayNumber = year ? PROLEPTIC_GREGORIAN.dayNumberOf(Number(year), Number(month), Number(day)) : 0;
  const seconds = hour ? (Number(hour) * 60 + Number(minute)) * 60 + Number(second) : 0;
  const nanosecond = fraction ? Number(fraction.padEnd(9, '0')) : 0;
  const value = temporal(has, dayNumber, seconds, nanosecond, offsetText ? offsetOf(offsetText) : 0, someZone);
  if (year && (value.date.month !== Number(month) || value.date.day !== Number(day))) {
    throw rangeError(`${quote(text)} names a day that does not exist`);
  }
  if (Math.abs(value.offset) > MOST_OFFSET) throw rangeError(`${quote(text)} has an offset of more than 18 hours`);
  return zoneId ? inZone(value, zoneIn(text, zoneId)) : value;
}

/** `zone` serves a `Date` alone. */
export function temporalOf(value: DateTimeValue, zone: TimeZone): Temporal {
  if (typeof value === 'string') return fromText(value, zone);
  if (typeof value === 'object' && value !== null) return fromDate(value, zone);
  throw wrongType('The value', 'a Date or an ISO 8601 string', value);
}
