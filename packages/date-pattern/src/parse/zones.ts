// Reads offsets, and the names of a format's own zone.
import { DAY } from '../calendar/calendar.ts';
import type { Context } from '../engine/context.ts';
import { type GmtFormats, gmtOffset } from '../engine/offsets.ts';
import type { ZoneNamer } from '../zone/host-names.ts';
import { instantOf, offsetOf, SEASONS } from '../zone/time-zone.ts';
import { instantFrom } from './instant.ts';
import { type FieldParser, type Scanner, scanName, skipBlanks } from './scanner.ts';

/** No offset is longer in any locale. */
const LONGEST_OFFSET = 60;

/** The offsets that the first one, two or three numbers of a text could stand for. */
function candidateOffsets(text: string, { digits = [] }: Context): number[] {
  const ascii = digits.reduce((result, digit, value) => result.split(digit).join(`${value}`), text);
  const numbers = ascii.match(/\d\d?/g) ?? [];
  return [1, 2, 3].flatMap((count) => ['+', '-'].map((sign) => offsetOf(['', sign, ...numbers.slice(0, count)])));
}

/**
 * Reads an offset in ASCII, by a `syntax` that captures the sign, hours, minutes and seconds, or else in the locale's
 * own `formats`, if those are given and match more.
 */
export function offsetParser(context: Context, syntax: RegExp, formats?: GmtFormats): FieldParser {
  return (scanner) => {
    skipBlanks(scanner);
    const text = scanner.text.slice(scanner.index, scanner.index + LONGEST_OFFSET);
    const match = syntax.exec(text);
    let length = match?.[0].length ?? 0;
    let offset = offsetOf(match ?? []);
    if (formats) {
      const { gmtFormat, hourFormat } = formats;
      for (const candidate of candidateOffsets(text, context)) {
        for (const isLong of [true, false]) {
          const whole = gmtOffset(candidate, { gmtFormat, hourFormat, isLong }, context);
          // A bidi mark at the start may have been skipped as white space.
          const printed = text.startsWith(whole) ? whole : whole.replace(/^[\u200e\u200f]/, '');
          if (printed.length > length && text.startsWith(printed)) {
            length = printed.length;
            offset = candidate;
          }
        }
      }
    }
    scanner.index += length;
    scanner.toInstant = (wallTime) => wallTime - offset;
    return length > 0;
  };
}

/** The day itself, the one before a change of the clocks, and the seasons around it. */
const NEARBY_DAYS = [0, -1, 91, -91];

/** The name tells apart the two readings of a repeated hour. */
function scanOwnName(scanner: Scanner, context: Context, nameAt: ZoneNamer): boolean {
  const { zone } = context;
  // Names change over the years, so those at the date read so far come first.
  const soFar = instantFrom(scanner, context) || 0;
  const samples = [...NEARBY_DAYS.map((days) => soFar + days * DAY), ...SEASONS];
  const sample = samples[scanName(scanner, samples.map(nameAt))];
  if (sample === undefined) return false;
  scanner.toInstant = (wallTime) => {
    const time = instantOf(wallTime, zone);
    return nameAt(time) === nameAt(sample) ? time : wallTime - zone.offsetAt(sample);
  };
  return true;
}

/** Reads a name of the format's own zone or an offset, whichever is longer. */
export function zoneNameParser(context: Context, nameAt: ZoneNamer, parseOffset: FieldParser): FieldParser {
  return (scanner) => {
    skipBlanks(scanner);
    const byName = { ...scanner };
    const hasName = scanOwnName(byName, context, nameAt);
    const hasOffset = parseOffset(scanner);
    if (hasName && !(hasOffset && scanner.index >= byName.index)) Object.assign(scanner, byName);
    return hasName || hasOffset;
  };
}
