// Rounding to a place. Every kind of value and every notation comes through here.
import type { Numeric } from '@isoform/decimal-core';
import {
  type AnyRoundingMode,
  dropDigits,
  type Integer,
  isHalfMode,
  isNegative,
  MAX_EXACT_POWER,
  narrow,
  powerOfTen,
  roundsAway,
  type Scaled,
  SHORT_LIMIT,
  type Shown,
  stripZeros,
  toScaled,
} from '@isoform/decimal-core/internal';

/**
 * A `Scaled` whose `units` may also be any double. That stands for its shortest digits, which are dear to work out and
 * seldom needed, or for `NaN` or an infinity.
 */
export type Unrounded = Scaled;

/** A value times `10^exponent`. */
export function readValue(value: Numeric, exponent = 0): Unrounded {
  return typeof value === 'number' ? { units: value, scale: 0 - exponent } : shift(toScaled(value), exponent);
}

/** Multiplies by `10^exponent`. */
export function shift({ units, scale }: Scaled, exponent: number): Scaled {
  return { units, scale: scale - exponent };
}

/** Works out the digits of a finite double. */
export function withDigits(value: Unrounded): Scaled {
  return typeof value.units === 'number' ? shift(toScaled(value.units), -value.scale) : value;
}

/** Correctly rounded, for an exponent within `MAX_EXACT_POWER` of 0. */
export function timesPowerOfTen(value: number, exponent: number): number {
  return exponent < 0 ? value / powerOfTen(-exponent) : value * powerOfTen(exponent);
}

/** A zero with the sign of `units`. */
export function zeroLike(units: Integer): number {
  return isNegative(units) ? -0 : 0;
}

/**
 * Rounds the shortest digits of a double to `places`, without working them out, and returns them as an integer. It
 * returns `undefined` for a tie, and where more than 15 digits are kept.
 *
 * The product below may be a little off, but it tells the one decimal at which rounding could turn. That decimal is
 * converted with correct rounding, which keeps order: the shortest digits lie on the same side of it as the double.
 */
export function roundDouble(value: number, places: number, mode: AnyRoundingMode): number | undefined {
  if (Math.abs(places) > MAX_EXACT_POWER) return undefined;
  const size = Math.abs(value);
  const estimate = timesPowerOfTen(size, places);
  if (!(estimate < SHORT_LIMIT)) return undefined;
  const isHalf = isHalfMode(mode);
  const turn = isHalf ? Math.floor(estimate) + 0.5 : Math.round(estimate);
  const pastTurn = size - timesPowerOfTen(turn, -places);
  let rounded = turn;
  if (isHalf) {
    if (pastTurn === 0) return undefined;
    rounded = turn - 0.5 + Number(pastTurn > 0);
  } else if (pastTurn !== 0) {
    rounded = turn - Number(pastTurn < 0) + Number(roundsAway(mode, value < 0, 1, false));
  }
  return isNegative(value) ? -rounded : rounded;
}

/** Rounds to `places` fraction digits, which may be negative or infinite. A zero keeps the sign. */
export function roundTo(value: Unrounded, places: number, mode: AnyRoundingMode): Scaled {
  const { units, scale } = value;
  if (typeof units === 'number' && !Number.isSafeInteger(units)) {
    const rounded = roundDouble(units, places - scale, mode);
    if (rounded !== undefined) return { units: rounded, scale: places };
    return Number.isFinite(units) ? roundTo(withDigits(value), places, mode) : { units, scale: 0 };
  }
  if (scale <= places) return value;
  const kept = dropDigits(units, scale - places, mode);
  return { units: (typeof kept === 'bigint' ? narrow(kept) : kept) || zeroLike(units), scale: places };
}

/** Gives a rounded number its zeros: no more of them at the end than `minimumFraction` asks for. */
export function show(rounded: Scaled, minimumFraction: number, integerDigits: number, exponent: number): Shown {
  const { units, scale } = rounded.scale > minimumFraction ? stripZeros(rounded, minimumFraction) : rounded;
  return { units, scale, fractionDigits: Math.max(scale, minimumFraction), integerDigits, exponent };
}

/** A factor as `Rounding` holds it. */
export function toMultiplier(factor: Scaled): Scaled {
  return stripZeros(factor, factor.units ? -Infinity : 0);
}
