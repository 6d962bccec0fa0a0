// Offsets from UTC as text: ISO 8601's forms, and the locale's GMT format.
import type { Context } from './context.ts';
import { inLocalDigits, pad } from './fields.ts';
import { type Scanner, skipBlanks } from './scanner.ts';
import { offsetOf } from './time-zone.ts';

/** Hours, minutes and seconds, cut to `most` numbers and then without trailing zeros down to `least`. */
function offsetNumbers(offset: number, least: number, most: number): string[] {
  const seconds = Math.abs(offset) / 1000;
  const numbers = [seconds / 3600, (seconds / 60) % 60, seconds % 60].slice(0, most).map(Math.floor);
  while (numbers.length > least && !numbers.at(-1)) numbers.pop();
  return numbers.map((number) => pad(number, 2));
}

export function isoOffset(offset: number, least: number, most: number, separator = ''): string {
  // An offset of under a minute has no sign unless its seconds are shown.
  return (offset <= (most > 2 ? -1 : -60_000) ? '-' : '+') + offsetNumbers(offset, least, most).join(separator);
}

/** `GMT-08:00`, or `GMT-8` if not `isLong`. */
export function gmtOffset(offset: number, context: Context, isLong: boolean): string {
  const { gmtFormat, hourFormat } = context.dates;
  const numbers = offsetNumbers(offset, isLong ? 2 : 1, 3);
  if (!isLong) numbers[0] = `${Number(numbers[0])}`;
  const text = (hourFormat.split(';')[+(offset < 0)] as string).replace(
    /H+(.*)mm(.*)/,
    (_, separator, suffix) => inLocalDigits(numbers.join(separator), context) + (numbers[1] ? suffix : ''),
  );
  return gmtFormat.replace('{0}', text);
}

export const ANY_OFFSET = /^(?:GMT|UTC)?([+-])([01]\d|2[0-3]|\d)(?::?([0-5]\d))?(?::?([0-5]\d))?|^(?:Z|GMT|UTC)/;

/** No offset is longer in any locale. */
const LONGEST_OFFSET = 60;

/** Reads an offset in the locale's GMT format, or in ASCII by `syntax`. */
export function readOffset(scanner: Scanner, context: Context, syntax: RegExp, isLocal?: boolean): boolean {
  skipBlanks(scanner);
  const text = scanner.text.substr(scanner.index, LONGEST_OFFSET);
  const match = syntax.exec(text);
  let length = match?.[0].length ?? 0;
  let offset = offsetOf(match ?? []);
  for (const candidate of isLocal ? localOffsets(text, context) : []) {
    for (const isLong of [true, false]) {
      const printed = gmtOffset(candidate, context, isLong);
      if (printed.length > length && text.startsWith(printed)) [length, offset] = [printed.length, candidate];
    }
  }
  scanner.index += length;
  scanner.toInstant = (wallTime) => wallTime - offset;
  return length > 0;
}

/** The offsets that the first one, two or three numbers of a text could stand for. */
function localOffsets(text: string, { digits = [] }: Context): number[] {
  const ascii = digits.reduce((result, digit, value) => result.replaceAll(digit, `${value}`), text);
  const numbers = ascii.match(/\d\d?/g) ?? [];
  return [1, 2, 3].flatMap((count) => [...'+-'].map((sign) => offsetOf(['', sign, ...numbers.slice(0, count)])));
}
