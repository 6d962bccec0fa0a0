// How ICU settles the digit limits of a pattern and its options.
import { type Scaled, toDouble, toScaled } from '@isoform/decimal-core/internal';
import { engineeringExponent, type Notation } from '../engine/precision.ts';
import { asPlaces } from '../engine/round.ts';
import type { Bounds, Precision } from '../engine/types.ts';
import type { CurrencyRounding } from '../locale/currency-rounding.ts';
import type { IcuProperties } from './options.ts';

/** The digit limits of a format, once defaults are filled in and conflicts settled. */
export interface DigitLimits {
  readonly integer: Bounds;
  readonly fraction: Bounds;
  /** Takes the place of the maximum of fraction digits. */
  readonly increment: Scaled | undefined;
  /** Takes the place of both limits of fraction digits. */
  readonly significant: Bounds | undefined;
}

/** What ICU shows where nothing sets the precision, as in an empty pattern. */
const DEFAULT_FRACTION_DIGITS = 6;

/** With more integer places than this, a scientific pattern is no longer an engineering one. */
const MAX_ENGINEERING_INTERVAL = 8;

/** The increment, unless it is so fine that it has no effect on the last digit shown. */
export function effectiveIncrement(written: number | string = 0, maximumFractionDigits = Infinity): Scaled | undefined {
  const increment = toScaled(written);
  return 2 * toDouble(increment) * 10 ** maximumFractionDigits > 1 ? increment : undefined;
}

function fractionBounds(properties: IcuProperties, currency: CurrencyRounding | undefined): Bounds {
  const { minimumFractionDigits: minimum, maximumFractionDigits: maximum } = properties;
  if (currency) {
    return [
      minimum ?? Math.min(currency.digits, maximum ?? Infinity),
      maximum ?? Math.max(currency.digits, minimum ?? 0),
    ];
  }
  return [minimum ?? 0, maximum ?? (minimum === undefined ? DEFAULT_FRACTION_DIGITS : Infinity)];
}

/** A number may have no integer digit, and nothing else says what follows the point, as in `@.0` with an increment. */
function needsFractionDigit(properties: IcuProperties, currency: CurrencyRounding | undefined): boolean {
  const { minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits, roundingIncrement = 0 } = properties;
  const isOpen = minimumFractionDigits === undefined && !currency && Number(roundingIncrement) !== 0;
  return maximumIntegerDigits === 0 || (minimumIntegerDigits === 0 && isOpen);
}

function integerBounds(properties: IcuProperties, hasFractionDigits: boolean): Bounds {
  // Some digit is always shown.
  const minimum = Math.max(properties.minimumIntegerDigits ?? 1, hasFractionDigits ? 0 : 1);
  const maximum = Math.max(properties.maximumIntegerDigits ?? Infinity, minimum);
  if (!properties.minimumExponentDigits || maximum === Infinity) return [minimum, maximum];
  const isEngineering = maximum > minimum && maximum <= MAX_ENGINEERING_INTERVAL;
  return isEngineering ? [Math.min(minimum, 1), maximum] : [minimum, minimum];
}

/** In scientific notation, the digits on both sides of the point count together. */
function mantissaDigits(properties: IcuProperties): Bounds {
  const { minimumIntegerDigits: integer = 0, maximumIntegerDigits = 0 } = properties;
  const { minimumFractionDigits: minimum = 0, maximumFractionDigits: maximum = Infinity } = properties;
  if (integer === 0 && maximum === 0) return [1, Infinity];
  if (integer === 0 && minimum === 0) return [1, maximum + 1];
  const isEngineering = maximumIntegerDigits > integer;
  return [(isEngineering ? Math.min(integer, 1) : integer) + minimum, integer + maximum];
}

/** The precision comes from the first of these that is set: currency usage, increment, significant digits, fraction. */
export function resolveDigitLimits(properties: IcuProperties, currency: CurrencyRounding | undefined): DigitLimits {
  const { minimumSignificantDigits, maximumSignificantDigits, roundingIncrement = 0 } = properties;
  let fraction = fractionBounds(properties, currency);
  if (fraction[1] > 0 && needsFractionDigit(properties, currency)) fraction = [Math.max(fraction[0], 1), fraction[1]];
  const integer = integerBounds(properties, fraction[1] > 0);

  const setsFraction = (properties.minimumFractionDigits ?? properties.maximumFractionDigits) !== undefined;
  const setsSignificant = (minimumSignificantDigits ?? maximumSignificantDigits) !== undefined;
  let increment = effectiveIncrement(roundingIncrement, currency || setsFraction ? fraction[1] : Infinity);
  let significant: Bounds | undefined;
  if (currency && properties.currencyUsage) {
    increment = currency.increment;
    fraction = [currency.digits, currency.digits];
  } else if (setsSignificant && Number(roundingIncrement) === 0) {
    significant = [Math.max(minimumSignificantDigits ?? 1, 1), Math.max(maximumSignificantDigits ?? Infinity, 1)];
  }
  if (properties.minimumExponentDigits && setsFraction && !increment) significant ??= mantissaDigits(properties);
  return { integer, fraction, increment, significant };
}

export function precisionOf({ fraction, increment, significant }: DigitLimits): Precision {
  return significant ? { significant } : { fraction, increment };
}

/** A mantissa has a fixed number of integer digits, or else the exponent is a multiple of their maximum. */
export function scientificNotation([minimum, maximum]: Bounds): Notation {
  const interval = maximum < Infinity ? asPlaces(maximum) : 1;
  if (minimum === maximum) return { exponentAt: (point) => point - interval, pointOfZero: interval };
  return { exponentAt: (point) => engineeringExponent(point, interval) };
}
