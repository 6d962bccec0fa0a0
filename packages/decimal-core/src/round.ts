import type { RoundingContext } from './context.ts';
import { digitCount, type Integer, magnitude, powerOfTen, SMALL_POWERS, toBig } from './integer.ts';
import { type RoundingMode, roundsAway } from './rounding.ts';
import { add, pointOf, type Scaled, signOf } from './scaled.ts';

/** Rounds off fewer than 16 digits. The result is never -0. */
export function dropSmall(units: number, count: number, mode?: RoundingMode): number {
  // The quotient of safe integers is never rounded up to a whole number, so all of this is exact.
  const divisor = SMALL_POWERS[count] as number;
  const kept = Math.trunc(units / divisor);
  const rest = Math.abs(units - kept * divisor);
  const away = rest && roundsAway(mode, units < 0, 2 * rest - divisor, !!(kept & 1));
  return kept + (away ? signOf(units) : 0);
}

function dropBig(units: bigint, count: number, mode?: RoundingMode): Integer {
  // Dropping many more digits than there are rounds as dropping a few more does.
  const divisor = powerOfTen(count < 16 ? count : Math.min(count, digitCount(units) + 1));
  const kept = units / divisor;
  const rest = magnitude(units - kept * divisor);
  const away = rest && roundsAway(mode, units < 0n, signOf(2n * rest - divisor), !!(kept & 1n));
  return away ? kept + toBig(signOf(units)) : kept;
}

export function toScale(value: Scaled, scale: number, mode?: RoundingMode): Scaled {
  const { units } = value;
  const count = value.scale - scale;
  if (count < 0) return add(value, { units: 0, scale });
  const small = typeof units === 'number' && count < 16;
  return { units: small ? dropSmall(units, count, mode) : dropBig(toBig(units), count, mode), scale };
}

export function round(value: Scaled, context: RoundingContext): Scaled {
  const { precision, scale, roundingMode } = context;
  if (scale !== undefined) return toScale(value, scale, roundingMode);
  const excess = precision && digitCount(value.units) - precision;
  // A carry, as from 999 to 1000, leaves one more zero to drop.
  return excess > 0 ? round(toScale(value, value.scale - excess, roundingMode), context) : value;
}

/**
 * Stands in for an addend that lies wholly below the digits of `other` and below those that the context keeps.
 * Only its sign can affect the rounded sum, so 1E+999999999 + 1 needs no billion zeros.
 */
function significantPart(addend: Scaled, other: Scaled, context: RoundingContext): Scaled {
  if (addend.scale - other.scale < 16 || !other.units) return addend;
  const below = Math.max(other.scale, context.scale ?? (context.precision || Infinity) - pointOf(other)) + 2;
  return pointOf(addend) < -below ? { units: signOf(addend.units), scale: below + 1 } : addend;
}

/** A value that has the sign of `a + b` and rounds as it does. */
export function sumToRound(a: Scaled, b: Scaled, context: RoundingContext): Scaled {
  return add(significantPart(a, b, context), significantPart(b, a, context));
}
