// Prints numbers from the settings that a style was resolved to when its catalog was compiled. Every application
// carries this, so it works on the text of the digits, in a fraction of the code that the engine of number-pattern takes
// for all its modes and notations. A property test holds the two equal.
import type { Numeric } from '@isoform/decimal-core';
import type { PlainSettings } from '@isoform/number-pattern/internal';
import type { PluralOperands } from '@isoform/plural-rules/internal';
import { checkDigits } from '@isoform/support/internal';
import type { ValueFormat } from '../formats/value-format.ts';
import { isCount } from '../formats/values.ts';

/** A format for values that are known to be numbers. Callers only pass these on; their members may change. */
export interface StoredNumberFormat extends ValueFormat {
  /** The digits that it shows of a finite value. */
  readonly digitsOf: (value: Numeric) => PluralOperands;
  /** Whether it shows a count as its own digits, with no others. */
  readonly keepsCounts?: boolean;
}

/** A numeral's size as `digits × 10^-scale`. There are no zeros in front, so 0 has no digits. */
function split(numeral: string): { digits: string; scale: number } {
  const [mantissa = '', exponent = '0'] = numeral.split(/e/i);
  const [integer = '', fraction = ''] = mantissa.split('.');
  return { digits: (integer + fraction).replace(/^[-+]?0*/, ''), scale: fraction.length - Number(exponent) };
}

/** The digits of a numeral's size times `10^power`, rounded half-even. A tie is settled by `exact`, if there is one. */
function roundedDigits(numeral: string, power: number, exact?: () => string): string {
  const { digits, scale } = split(numeral);
  const keptCount = digits.length - scale + power;
  if (digits === '' || keptCount < 0) return '';
  checkDigits(keptCount);
  const kept = digits.slice(0, keptCount).padEnd(keptCount, '0');
  const dropped = digits.slice(keptCount);
  const isTie = /^50*$/.test(dropped);
  if (isTie && exact) return roundedDigits(exact(), power);
  const roundsUp = isTie ? /[13579]$/.test(kept) : dropped > '5';
  return roundsUp ? String(BigInt(kept) + 1n) : kept;
}

/** Puts the point before the last `places` digits. */
function withPoint(digits: string, places: number, minimumPlaces: number): PluralOperands {
  const padded = digits.padStart(places, '0');
  const point = padded.length - places;
  let end = padded.length;
  while (end > point + minimumPlaces && padded[end - 1] === '0') end--;
  return { integer: padded.slice(0, point), fraction: padded.slice(point, end) };
}

/** What the dialects differ in. */
interface Arithmetic {
  /** The value that is printed, and the power of ten by which it has yet to be multiplied. */
  scaled(value: Numeric, powerOfTen: number): [value: Numeric, powerOfTen: number];
  /** The numeral that settles a tie in the value's own digits. */
  exact?(value: Numeric): string;
}

function createFormat(settings: PlainSettings, arithmetic?: Arithmetic): StoredNumberFormat {
  const {
    decimal = '.',
    group = ',',
    groupingSize = 3,
    secondaryGroupingSize = groupingSize,
    minimumGroupingDigits = 1,
    minimumIntegerDigits = 1,
    minimumFractionDigits = 0,
    maximumFractionDigits = 3,
    powerOfTen = 0,
    prefix = '',
    suffix = '',
    negativePrefix = `-${prefix}`,
    negativeSuffix = suffix,
    nan = `${prefix}NaN${suffix}`,
    infinity = `${prefix}∞${suffix}`,
    negativeInfinity = `${negativePrefix}∞${negativeSuffix}`,
  } = settings;
  const ownDigits = settings.digits && [...settings.digits];
  const localized = (ascii: string): string =>
    ownDigits ? ascii.replace(/\d/g, (digit) => ownDigits[Number(digit)] as string) : ascii;

  function digitsOf(value: Numeric, power = powerOfTen): PluralOperands {
    const exact = arithmetic?.exact?.bind(undefined, value);
    const digits = roundedDigits(String(value), power + maximumFractionDigits, exact);
    return withPoint(digits, maximumFractionDigits, minimumFractionDigits);
  }

  function grouped(integer: string): string {
    if (groupingSize === 0 || integer.length < groupingSize + minimumGroupingDigits) return localized(integer);
    let text = '';
    let end = integer.length;
    for (let size = groupingSize; end > size; size = secondaryGroupingSize) {
      text = group + localized(integer.slice(end - size, end)) + text;
      end -= size;
    }
    return localized(integer.slice(0, end)) + text;
  }

  function formatAny(given: Numeric): string {
    const [value, power] = arithmetic?.scaled(given, powerOfTen) ?? [given, powerOfTen];
    const isNegative = typeof value === 'number' ? value < 0 || Object.is(value, -0) : String(value).startsWith('-');
    if (Number.isNaN(value)) return nan;
    if (value === Infinity || value === -Infinity) return isNegative ? negativeInfinity : infinity;
    const { integer, fraction } = digitsOf(value, power);
    const padded = integer.padStart(minimumIntegerDigits, '0');
    const text = fraction ? grouped(padded) + decimal + localized(fraction) : grouped(padded || '0');
    return isNegative ? negativePrefix + text + negativeSuffix : prefix + text + suffix;
  }

  const keepsCounts = powerOfTen === 0 && minimumFractionDigits === 0 && minimumIntegerDigits <= 1;
  function format(value: unknown): string {
    return keepsCounts && isCount(value) ? prefix + grouped(`${value}`) + suffix : formatAny(value as Numeric);
  }

  return { format, digitsOf, keepsCounts };
}

/** With ICU's rounding, in which a double counts as its shortest digits. */
export function storedNumber(settings: PlainSettings): StoredNumberFormat {
  return createFormat(settings);
}

/** Java multiplies a double as a double, and settles a tie by its binary value. Nothing else has a negative zero. */
const JAVA_ARITHMETIC: Arithmetic = {
  scaled(value, powerOfTen) {
    if (typeof value === 'number') return [value * 10 ** powerOfTen, 0];
    return [split(String(value)).digits ? value : 0, powerOfTen];
  },
  exact: (value) => (typeof value === 'number' ? value.toFixed(100) : String(value)),
};

/** With Java's rounding. */
export function storedJavaNumber(settings: PlainSettings): StoredNumberFormat {
  return createFormat(settings, JAVA_ARITHMETIC);
}

/** The format of `bareNumbers: 'plain'`, which shows every digit that a value has. */
export function storedUnformatted(): StoredNumberFormat {
  function digitsOf(value: Numeric): PluralOperands {
    const places = Math.max(split(String(value)).scale, 0);
    checkDigits(places);
    return withPoint(roundedDigits(String(value), places), places, places);
  }
  return { format: String, digitsOf, keepsCounts: true };
}
