import type { RoundingContext } from './context.ts';
import {
  appendZeros,
  bigPowerOfTen,
  digitCount,
  type Integer,
  MAX_EXACT_POWER,
  magnitude,
  powerOfTen,
  signOf,
  toBig,
} from './integer.ts';
import { type AnyRoundingMode, roundsAway } from './rounding.ts';
import { add, pointOf, type Scaled } from './scaled.ts';

function divideNumbers(dividend: number, divisor: number, mode: AnyRoundingMode): number {
  // The quotient of a safe integer is never rounded up to a whole number, so all of this is exact.
  const kept = Math.trunc(dividend / divisor);
  const rest = Math.abs(dividend - kept * divisor);
  const isAway = rest > 0 && roundsAway(mode, dividend < 0, 2 * rest - divisor, (kept & 1) === 1);
  // A product rather than a choice, which processors cannot predict. Adding 0 turns -0 into 0.
  return kept + Number(isAway) * Math.sign(dividend) + 0;
}

function divideBigInts(dividend: bigint, divisor: bigint, mode: AnyRoundingMode): bigint {
  const kept = dividend / divisor;
  const rest = magnitude(dividend - kept * divisor);
  const isAway = rest > 0n && roundsAway(mode, dividend < 0n, signOf(2n * rest - divisor), (kept & 1n) === 1n);
  if (!isAway) return kept;
  return dividend < 0n ? kept - 1n : kept + 1n;
}

/** The quotient, rounded to an integer that is never -0. `divisor` is positive. */
export function divideRounded(dividend: Integer, divisor: Integer, mode: AnyRoundingMode): Integer {
  return typeof dividend === 'number' && typeof divisor === 'number'
    ? divideNumbers(dividend, divisor, mode)
    : divideBigInts(toBig(dividend), toBig(divisor), mode);
}

/** Rounds off the last `count` digits. */
function dropBigDigits(units: bigint, count: number, mode: AnyRoundingMode): bigint {
  // Dropping many more digits than there are rounds as dropping a few more does. A hexadecimal digit is less than two.
  const enough = count > 100 ? Math.min(count, 2 * units.toString(16).length + 1) : count;
  return divideBigInts(units, bigPowerOfTen(enough), mode);
}

/** The same for any integer. The result is never -0. */
export function dropDigits(units: Integer, count: number, mode: AnyRoundingMode = 'halfEven'): Integer {
  const isSmall = typeof units === 'number' && count <= MAX_EXACT_POWER;
  return isSmall ? divideNumbers(units, powerOfTen(count), mode) : dropBigDigits(toBig(units), count, mode);
}

export function toScale({ units, scale }: Scaled, newScale: number, mode?: AnyRoundingMode): Scaled {
  const count = scale - newScale;
  return { units: count > 0 ? dropDigits(units, count, mode) : appendZeros(units, newScale - scale), scale: newScale };
}

export function round(value: Scaled, context: RoundingContext): Scaled {
  const { precision, scale, roundingMode } = context;
  if (scale !== undefined) return toScale(value, scale, roundingMode);
  if (precision === 0) return value;
  const excess = digitCount(value.units) - precision;
  if (excess <= 0) return value;
  const rounded = toScale(value, value.scale - excess, roundingMode);
  // A carry, as from 999 to 1000, leaves one more zero to drop.
  const hasCarried = digitCount(rounded.units) > precision;
  return hasCarried ? toScale(rounded, rounded.scale - 1) : rounded;
}

/** Scales that are closer than this are simply aligned. */
const NEAR_SCALES = 16;

/**
 * Stands in for an addend that lies wholly below the digits of `other` and below those that the context keeps.
 * Only its sign can affect the rounded sum, so 1E+999999999 + 1 needs no billion zeros.
 */
function significantPart(addend: Scaled, other: Scaled, context: RoundingContext): Scaled {
  if (addend.scale - other.scale < NEAR_SCALES || !other.units || context.precision === 0) return addend;
  const keptScale = context.scale === undefined ? context.precision - pointOf(other) : context.scale;
  // A difference can lose a digit in front, and one more place tells it from a tie.
  const lastPlace = Math.max(other.scale, keptScale) + 2;
  return pointOf(addend) < -lastPlace ? { units: signOf(addend.units), scale: lastPlace + 1 } : addend;
}

/** A value that has the sign of `a + b` and rounds as it does. */
export function sumToRound(a: Scaled, b: Scaled, context: RoundingContext): Scaled {
  return add(significantPart(a, b, context), significantPart(b, a, context));
}

/** Orders two numbers by value. */
export function compare(a: Scaled, b: Scaled): -1 | 0 | 1 {
  return signOf(sumToRound(a, { units: -b.units, scale: b.scale }, { precision: 1 }).units);
}
