import type { Numeric } from '@isoform/decimal-core';
import {
  type AnyRoundingMode,
  hasDigits,
  isHalfMode,
  multiply,
  pointOf,
  type Scaled,
  type Shown,
  toScaled,
} from '@isoform/decimal-core/internal';
import { engineeringExponent, pointOfUnrounded } from '../engine/precision.ts';
import { asPlaces, roundTo, show, type Unrounded, unshift, zeroLike } from '../engine/round.ts';
import { roundHalfAsJava } from './ties.ts';

/** The settings of Java's formats that decide the digits. */
export interface JavaDigits {
  readonly multiplier: number;
  readonly roundingMode?: AnyRoundingMode | undefined;
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
}

/** A double is multiplied as a double, so 0.285 is 28.499999999999996%. Only a double has a negative zero. */
export function readAsJava(value: Numeric, multiplier: number): Unrounded {
  if (typeof value === 'number') return { units: value * multiplier, scale: 0 };
  const given = toScaled(value);
  const product = multiplier === 1 ? given : multiply(given, toScaled(multiplier));
  return product.units ? product : { units: 0, scale: 0 };
}

/** Rounds to `places` fraction digits. `isDouble` says that the value is one, and it then has the scale 0. */
export function roundAsJava(value: Unrounded, isDouble: boolean, places: number, mode: AnyRoundingMode): Scaled {
  if (isHalfMode(mode))
    return isDouble ? roundHalfAsJava(value.units as number, places, mode) : roundTo(value, places, mode);
  // What lies two or more places past the last digit shown is zero, in every mode.
  const isFarPast = value.units && hasDigits(value) && pointOfUnrounded(value) + places < 0;
  return isFarPast ? { units: zeroLike(value.units), scale: 0 } : roundTo(value, places, mode);
}

export function createFixedRounder(digits: JavaDigits): (value: Numeric) => Shown {
  const {
    multiplier,
    roundingMode = 'halfEven',
    minimumIntegerDigits,
    minimumFractionDigits,
    maximumFractionDigits,
  } = digits;
  const places = asPlaces(maximumFractionDigits);
  return (value) => {
    const rounded = roundAsJava(readAsJava(value, multiplier), typeof value === 'number', places, roundingMode);
    return show(rounded, minimumFractionDigits, minimumIntegerDigits, 0);
  };
}

export function createScientificRounder(digits: JavaDigits): (value: Numeric) => Shown {
  const { multiplier, roundingMode = 'halfEven', minimumIntegerDigits, maximumIntegerDigits } = digits;
  const isEngineering = maximumIntegerDigits > Math.max(minimumIntegerDigits, 1);
  // The digits on both sides of the point count together, for the minimum and for the maximum.
  const fewest = minimumIntegerDigits + digits.minimumFractionDigits;
  const most = asPlaces(maximumIntegerDigits + digits.maximumFractionDigits || Infinity);
  const showMantissa = (mantissa: Scaled, integerDigits: number, exponent: number): Shown =>
    show(mantissa, Math.max(fewest - integerDigits, 0), integerDigits, exponent);

  return (value) => {
    const exact = readAsJava(value, multiplier);
    if (!exact.units || !hasDigits(exact)) return showMantissa(exact, isEngineering ? 1 : minimumIntegerDigits, 0);
    const rounded = roundAsJava(exact, typeof value === 'number', most - pointOfUnrounded(exact), roundingMode);
    const point = pointOf(rounded);
    const exponent = isEngineering ? engineeringExponent(point, maximumIntegerDigits) : point - minimumIntegerDigits;
    return showMantissa(unshift(rounded, exponent), point - exponent, exponent);
  };
}
