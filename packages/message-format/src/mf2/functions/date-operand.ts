import { isDate } from '../../formats/values.ts';
import { badOperand, unwrap } from './operands.ts';

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,3}))?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?)?$/;

/** The range of a `Date`. */
const MAX_TIME = 8.64e15;
const MINUTE = 60_000;

export interface DateOperand {
  /** As it was given, for the next function to take. */
  readonly given: unknown;
  /** Milliseconds since 1970. For a wall-clock time, they are those at which UTC shows it. */
  readonly time: number;
  readonly isWallClock: boolean;
  /** The offset that a string has, as a time zone. */
  readonly zone: string | undefined;
}

function minutesOf(zone: string): number {
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone.startsWith('-') ? -minutes : minutes;
}

/** Runtimes differ in what `Date.parse` takes, so this does not use it. */
function readIso(text: string): DateOperand | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((field) => Number(field ?? 0));
  const [fraction = '', zone] = match.slice(7);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (year === 0 || date.getUTCMonth() !== month - 1) return undefined;
  const wallTime = date.setUTCHours(hour, minute, second, Number(fraction.padEnd(3, '0')));
  return { given: text, time: wallTime - minutesOf(zone ?? 'Z') * MINUTE, isWallClock: zone === undefined, zone };
}

function readInstant(given: unknown): DateOperand | undefined {
  const time = isDate(given) ? given.getTime() : given;
  const isValid = typeof time === 'number' && Math.abs(time) <= MAX_TIME;
  return isValid ? { given, time, isWallClock: false, zone: undefined } : undefined;
}

export function dateOperand(operand: unknown): DateOperand {
  const given = unwrap(operand);
  const read = typeof given === 'string' ? readIso(given) : readInstant(given);
  if (!read) throw badOperand('a valid Date, milliseconds since 1970, or a string such as 2025-07-04T19:30:00Z', given);
  return read;
}
