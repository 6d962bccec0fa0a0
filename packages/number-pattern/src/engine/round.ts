// Rounding to a place. Every kind of value and every notation comes through here.
import type { Numeric } from '@isoform/decimal-core';
import {
  type AnyRoundingMode,
  checkScale,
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
export function readValue(value: Numeric, exponent: number): Unrounded {
  if (typeof value === 'number') return { units: value, scale: 0 - exponent };
  const { units, scale } = toScaled(value);
  return { units, scale: checkScale(scale - exponent) };
}

/** Multiplies by `10^exponent`. */
export function shift({ units, scale }: Scaled, exponent: number): Scaled {
  return { units, scale: scale - exponent };
}

/** Divides by `10^exponent`. A `shift` by a negated 0 would turn the engines' integer arithmetic into that of doubles. */
export function unshift({ units, scale }: Scaled, exponent: number): Scaled {
  return { units, scale: scale + exponent };
}

/** Works out the digits of a finite double. */
export function withDigits(value: Unrounded): Scaled {
  return typeof value.units === 'number' ? unshift(toScaled(value.units), value.scale) : value;
}

/** Correctly rounded, for an exponent within `MAX_EXACT_POWER` of 0. */
export function overPowerOfTen(value: number, exponent: number): number {
  return exponent > 0 ? value / powerOfTen(exponent) : value * powerOfTen(Math.abs(exponent));
}

/**
 * A count of digits as a 32-bit integer, which no scale exceeds. Engines hold infinity, and any count that has shared an
 * array with it, as a double; one double in a field makes them box that field in every object of the same shape.
 */
export function asPlaces(count: number): number {
  return Math.min(count, 2147483647) | 0;
}

/** A zero with the sign of `units`. */
export function zeroLike(units: Integer): number {
  return isNegative(units) ? -0 : 0;
}

/**
 * Rounds the shortest digits of a double to a multiple of `step × 10^-places`, without working them out, and returns
 * the result's units. It returns `undefined` for a tie, and where more than 15 digits are kept.
 *
 * The estimate below may be a little off, but it tells the one decimal at which rounding could turn. That decimal is
 * converted with correct rounding, which keeps order: the shortest digits lie on the same side of it as the double.
 */
export function roundDouble(value: number, places: number, mode: AnyRoundingMode, step = 1): number | undefined {
  if (Math.abs(places) > MAX_EXACT_POWER) return undefined;
  const size = Math.abs(value);
  const estimate = overPowerOfTen(size, 0 - places);
  if (!(estimate + step < SHORT_LIMIT)) return undefined;
  const steps = step === 1 ? estimate : estimate / step;
  const isHalf = isHalfMode(mode);
  const turn = isHalf ? Math.floor(steps) + 0.5 : Math.floor(steps + 0.5);
  const pastTurn = size - overPowerOfTen(turn * step, places);
  let rounded = turn;
  if (isHalf) {
    if (pastTurn === 0) return undefined;
    rounded = turn - 0.5 + Number(pastTurn > 0);
  } else if (pastTurn !== 0) {
    rounded = turn - Number(pastTurn < 0) + Number(roundsAway(mode, value < 0, 1, false));
  }
  return (isNegative(value) ? -rounded : rounded) * step;
}

/** Rounds to `places` fraction digits, which may be negative. A zero keeps the sign. */
export function roundTo(value: Unrounded, places: number, mode: AnyRoundingMode): Scaled {
  const { units, scale } = value;
  const hasWholeUnits = typeof units === 'bigint' || Number.isSafeInteger(units);
  if (hasWholeUnits && scale <= places) return value;
  const rounded = typeof units === 'number' ? roundDouble(units, places - scale, mode) : undefined;
  if (rounded !== undefined) return { units: rounded, scale: places };
  if (hasWholeUnits) {
    const kept = dropDigits(units, scale - places, mode);
    return { units: (typeof kept === 'bigint' ? narrow(kept) : kept) || zeroLike(units), scale: places };
  }
  return Number.isFinite(units) ? roundTo(withDigits(value), places, mode) : { units, scale: 0 };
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
