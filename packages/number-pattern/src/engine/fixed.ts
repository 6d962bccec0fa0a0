// The commonest work, a double rounded to fixed places in a half mode, with all stages in one.
import { powerOfTen } from '@isoform/decimal-core/internal';
import { MAX_CHUNKED_DIGITS, type Writer, writeFraction, writeInteger } from './write.ts';

/**
 * A bound on the relative gap between a scaled double and any dialect's scaled digits of it: each step on the way is
 * off by at most 2^-53. A value that is further than this from a tie is rounded alike in every half mode and dialect.
 */
const RELATIVE_ERROR = 1e-15;

export interface FixedSettings {
  /** Positive. */
  readonly multiplier: number;
  readonly minimumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  readonly prefix: string;
  readonly suffix: string;
  readonly negativePrefix: string;
  readonly negativeSuffix: string;
}

/** Settings, ready for `writeFixed`. They are data, so that one compiled function serves every formatter alike. */
export interface FixedPath {
  readonly writer: Writer;
  readonly multiplier: number;
  /** Ten to the power of the places. */
  readonly unit: number;
  /** Fraction digits are held behind a leading 1, which keeps their width. This is the zeros that are always shown. */
  readonly noFraction: number;
  /** Smaller integer parts have zeros added, or are left out. */
  readonly lowest: number;
  readonly hasAffixes: boolean;
  readonly affixes: Pick<FixedSettings, 'prefix' | 'suffix' | 'negativePrefix' | 'negativeSuffix'>;
}

export function createFixedPath(writer: Writer, settings: FixedSettings): FixedPath | undefined {
  const { multiplier, minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits, prefix, suffix } = settings;
  if (maximumFractionDigits >= MAX_CHUNKED_DIGITS) return undefined;
  return {
    writer,
    multiplier,
    unit: powerOfTen(maximumFractionDigits),
    noFraction: powerOfTen(minimumFractionDigits),
    lowest: minimumIntegerDigits === 1 ? 0 : 10 ** Math.max(minimumIntegerDigits - 1, 0),
    hasAffixes: prefix !== '' || suffix !== '',
    affixes: settings,
  };
}

/** Gives the whole text of a double, or `undefined` where the separate stages must decide. */
export function writeFixed(path: FixedPath, value: number): string | undefined {
  const { writer, unit, noFraction, affixes } = path;
  const size = Math.abs(value) * path.multiplier;
  const whole = Math.floor(size);
  const rest = (size - whole) * unit;
  const fraction = Math.floor(rest + 0.5);
  const isClearOfTie = 0.5 - Math.abs(rest - fraction) > (size + 1) * unit * RELATIVE_ERROR;
  const integer = fraction === unit ? whole + 1 : whole;
  if (!isClearOfTie || integer < path.lowest || integer >= writer.limit) return undefined;

  let marked = fraction === 0 || fraction === unit ? noFraction : unit + fraction;
  while (marked >= 10 * noFraction && Number.isInteger(marked / 10)) marked /= 10;
  const digits = writeInteger(writer, integer, marked > 1 ? writeFraction(writer, marked) : '');
  if (value > 0 || Object.is(value, 0))
    return path.hasAffixes ? between(affixes.prefix, digits, affixes.suffix) : digits;
  return between(affixes.negativePrefix, digits, affixes.negativeSuffix);
}

/** Joins three texts. Engines do not make joining an empty one free. */
export function between(prefix: string, text: string, suffix: string): string {
  const prefixed = prefix ? prefix + text : text;
  return suffix ? prefixed + suffix : prefixed;
}
