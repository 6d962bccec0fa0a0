import { type Digits, roundDigits, toDigits } from '@isoform/decimal-core/internal';
import { engineeringExponent, multiplyDigits, roundToIncrement, toScientific } from '../engine/arithmetic.ts';
import { showDigits, showSpecial } from '../engine/show.ts';
import type { FixedPrecision, Layout, Numeric, Shown } from '../engine/types.ts';
import type { CurrencyRounding } from '../locale/currency-rounding.ts';
import type { IcuProperties } from './options.ts';

/** The digit limits of a format, once defaults are filled in and conflicts settled. */
export interface Precision extends FixedPrecision {
  /** Takes the place of the maximum of fraction digits. */
  readonly increment?: number | string;
  /** Takes the place of both limits of fraction digits. */
  readonly significant?: readonly [minimum: number, maximum: number];
}

/** What ICU shows where nothing sets the precision, as in an empty pattern. */
const DEFAULT_FRACTION_DIGITS = 6;

/** With more integer places than this, a scientific pattern is no longer an engineering one. */
const MAX_ENGINEERING_INTERVAL = 8;

/** An increment that is finer than the last digit shown has no effect. */
export function effectiveIncrement(increment: number | string | undefined, maximumFractionDigits = Infinity) {
  return increment && 2 * +increment * 10 ** maximumFractionDigits > 1 ? increment : undefined;
}

function fractionLimits(properties: IcuProperties, currency?: CurrencyRounding): [minimum: number, maximum: number] {
  const { minimumFractionDigits: minimum, maximumFractionDigits: maximum } = properties;
  if (!currency) return [minimum ?? 0, maximum ?? (minimum === undefined ? DEFAULT_FRACTION_DIGITS : Infinity)];
  return [minimum ?? Math.min(currency[0], maximum ?? Infinity), maximum ?? Math.max(currency[0], minimum ?? 0)];
}

/** In scientific notation, the digits on both sides of the point count together. */
function mantissaDigits(properties: IcuProperties): [minimum: number, maximum: number] {
  const { minimumIntegerDigits: integer = 0, maximumIntegerDigits = 0 } = properties;
  const { minimumFractionDigits: minimum = 0, maximumFractionDigits: maximum = Infinity } = properties;
  if (!integer && !(minimum && maximum)) return [1, maximum ? maximum + 1 : Infinity];
  return [(maximumIntegerDigits > integer ? Math.min(integer, 1) : integer) + minimum, integer + maximum];
}

/** The precision comes from the first of these that is set: currency usage, increment, significant digits, fraction. */
export function resolvePrecision(properties: IcuProperties, currency?: CurrencyRounding): Precision {
  const { minimumSignificantDigits, maximumSignificantDigits, roundingIncrement, currencyUsage } = properties;
  const isScientific = !!properties.minimumExponentDigits;
  let { minimumIntegerDigits = 1, maximumIntegerDigits = Infinity } = properties;
  let [minimumFractionDigits, maximumFractionDigits] = fractionLimits(properties, currency);
  // Some digit is always shown.
  if (!maximumFractionDigits) minimumIntegerDigits ||= 1;
  else if (!maximumIntegerDigits) minimumFractionDigits ||= 1;
  maximumIntegerDigits = Math.max(maximumIntegerDigits, minimumIntegerDigits);
  if (isScientific && maximumIntegerDigits < Infinity) {
    if (maximumIntegerDigits > MAX_ENGINEERING_INTERVAL) maximumIntegerDigits = minimumIntegerDigits;
    if (maximumIntegerDigits > minimumIntegerDigits) minimumIntegerDigits = Math.min(minimumIntegerDigits, 1);
  }

  const hasFraction = (properties.minimumFractionDigits ?? properties.maximumFractionDigits) !== undefined;
  let increment = effectiveIncrement(roundingIncrement, currency || hasFraction ? maximumFractionDigits : Infinity);
  let significant: Precision['significant'];
  if (currency && currencyUsage) {
    increment = currency[1] || undefined;
    // An increment shows only its own places, so Danish cash is 1.5 and not 1.50.
    minimumFractionDigits = maximumFractionDigits = increment
      ? showDigits(toDigits(increment), 0, 0).fraction.length
      : currency[0];
  } else if (!+(roundingIncrement ?? 0) && (minimumSignificantDigits ?? maximumSignificantDigits) !== undefined) {
    significant = [minimumSignificantDigits || 1, Math.max(maximumSignificantDigits ?? Infinity, 1)];
  }
  if (isScientific && hasFraction && !increment) significant ??= mantissaDigits(properties);
  return {
    multiplier: properties.multiplier || 1,
    roundingMode: properties.roundingMode ?? 'halfEven',
    minimumIntegerDigits,
    maximumIntegerDigits,
    minimumFractionDigits,
    maximumFractionDigits,
    increment,
    significant,
  };
}

/** Makes the rounding step. A double counts as its shortest digits, so 2.675 is a tie. */
export function createIcuRounding(precision: Precision, layout: Layout): (value: Numeric) => Shown {
  const isScientific = !!layout.minimumExponentDigits;
  const { minimumIntegerDigits, maximumIntegerDigits, increment, significant, roundingMode } = precision;
  const round = (value: Digits): Digits => {
    if (increment) return roundToIncrement(value, increment, roundingMode);
    const places = significant ? significant[1] - value.point : precision.maximumFractionDigits;
    return roundDigits(value, places, roundingMode);
  };
  const hasFixedInteger = minimumIntegerDigits === maximumIntegerDigits;
  const interval = maximumIntegerDigits < Infinity ? maximumIntegerDigits : 1;
  const exponentAt = (point: number): number =>
    hasFixedInteger ? point - minimumIntegerDigits : engineeringExponent(point, interval);
  const pointOfZero = isScientific && hasFixedInteger ? minimumIntegerDigits : 1;

  return (value) => {
    const special = showSpecial(value);
    if (special) return special;
    const scaled = multiplyDigits(toDigits(value), precision.multiplier);
    const [rounded, exponent] = isScientific ? toScientific(scaled, exponentAt, round) : [round(scaled)];
    const point = rounded.digits ? rounded.point : pointOfZero;
    const minimumFraction = significant ? significant[0] - point : precision.minimumFractionDigits;
    const minimumInteger = significant && !rounded.digits ? minimumIntegerDigits || 1 : minimumIntegerDigits;
    const { negative, integer: whole, fraction } = showDigits(rounded, minimumInteger, minimumFraction);
    const integer =
      whole.length > maximumIntegerDigits
        ? whole
            .slice(whole.length - maximumIntegerDigits)
            .replace(/^0+/, '')
            .padStart(minimumIntegerDigits, '0')
        : whole;
    return {
      negative,
      integer: integer || (fraction || layout.decimalSeparatorAlwaysShown ? '' : '0'),
      fraction,
      exponent,
    };
  };
}
