// Values as they are typed on a command line.
import { Decimal } from '@isoform/decimal-core';
import { Failure } from './failure.ts';
import type { JdkFlags } from './jdk/loader.ts';

export interface ValueOptions extends JdkFlags {
  readonly locale?: string;
  readonly dialect?: 'icu' | 'java' | 'mf2';
  readonly double?: boolean;
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** What a Decimal cannot hold. */
const DOUBLE_ONLY = /^(?:NaN|[+-]?Infinity|-0(?:\.0*)?)$/;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** An exact decimal, so that no digit is lost, unless `double` is asked for. */
export function readNumber(text: string, { double }: ValueOptions): Decimal | number {
  if (DOUBLE_ONLY.test(text)) return Number(text);
  if (NUMBER.test(text)) return double ? Number(text) : Decimal.from(text);
  throw new Failure(`${quoted(text)} is not a plain number. Write it as -1234.5, with a point and without group signs`);
}

/** `007` and `1.10` would not come out as they went in, so they are taken for text. */
const CANONICAL_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;

/** Quotes make a text of what looks like a number. */
export function readText(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
}

/** A value whose type the message does not tell. */
export function readPlain(text: string, options: ValueOptions): Decimal | number | string {
  return CANONICAL_NUMBER.test(text) ? readNumber(text, options) : readText(text);
}

/** Without an offset a time is in UTC, so that the result does not depend on the machine. */
export function readDate(text: string): Date {
  const [, day = '', time = '00:00', offset = 'Z'] = DATE.exec(text) ?? [];
  const date = new Date(/^-?\d+$/.test(text) ? Number(text) : `${day}T${time}${offset}`);
  // `Date` rolls 30 February over into March.
  const isRealDay = !day || new Date(day).toJSON()?.startsWith(day);
  if (isRealDay && !Number.isNaN(date.getTime())) return date;
  throw new Failure(
    `${quoted(text)} is not a date. Write it as 2024-03-09 or 2024-03-09T15:04:05Z, or in milliseconds`,
  );
}

/** A `java.time` value is its ISO text, which the formatter checks. Milliseconds are an instant in the zone that is shown. */
export function readDateTime(text: string): Date | string {
  return /^-?\d+$/.test(text) ? readDate(text) : text;
}

/** Items between commas, or a JSON array for items that have commas of their own. */
export function readList(text: string): string[] {
  if (!text.startsWith('[')) return text.split(',').map((item) => item.trim());
  try {
    return (JSON.parse(text) as unknown[]).map(String);
  } catch {
    throw new Failure(`${quoted(text)} is not a list. Write it as a,b,c or as ["a, b","c"]`);
  }
}
