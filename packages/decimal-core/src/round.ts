import type { RoundingContext } from './context.ts';
import { digitCount, type Integer, log10, magnitude, powerOfTen, SMALL_POWERS, toBig } from './integer.ts';
import { type RoundingMode, roundsAway } from './rounding.ts';
import { pointOf, type Scaled, signOf, unitsAt } from './scaled.ts';

/** Rounds `dividend / divisor`, given the remainder of the division. The divisor is positive. */
export function roundQuotient(quotient: bigint, remainder: bigint, divisor: bigint, mode: RoundingMode): bigint {
  if (!remainder) return quotient;
  const negative = remainder < 0n;
  const twice = magnitude(remainder + remainder);
  const pastHalf = twice > divisor ? 1 : -(twice < divisor);
  if (!roundsAway(mode, negative, pastHalf, !pastHalf && !!(quotient & 1n))) return quotient;
  return negative ? quotient - 1n : quotient + 1n;
}

function dropDigits(units: Integer, count: number, mode: RoundingMode): Integer {
  if (typeof units === 'number' && count < 16) {
    // The quotient of safe integers is never rounded up to a whole number, so all of this is exact.
    const divisor = SMALL_POWERS[count] as number;
    const size = Math.abs(units);
    const kept = Math.floor(size / divisor);
    const rest = size - kept * divisor;
    const rounded = rest && roundsAway(mode, units < 0, 2 * rest - divisor, !!(kept & 1)) ? kept + 1 : kept;
    return units < 0 ? -rounded : rounded;
  }
  // Dropping many more digits than there are rounds as dropping a few more does.
  const divisor = powerOfTen(count < 16 ? count : Math.min(count, Math.ceil(log10(units || 1)) + 2));
  return roundQuotient(toBig(units) / divisor, toBig(units) % divisor, divisor, mode);
}

export function toScale(value: Scaled, scale: number, mode: RoundingMode): Scaled {
  return {
    units: scale < value.scale ? dropDigits(value.units, value.scale - scale, mode) : unitsAt(value, scale),
    scale,
  };
}

export function toPrecision(value: Scaled, precision: number, mode: RoundingMode): Scaled {
  const excess = precision && digitCount(value.units) - precision;
  // A carry, as from 999 to 1000, leaves one more zero to drop.
  return excess > 0 ? toPrecision(toScale(value, value.scale - excess, mode), precision, mode) : value;
}

export function round(value: Scaled, { precision, scale }: RoundingContext, mode: RoundingMode): Scaled {
  return scale === undefined ? toPrecision(value, precision, mode) : toScale(value, scale, mode);
}

/**
 * Stands in for an addend that lies wholly below the digits of `other` and below those that the context keeps.
 * Only its sign can affect the rounded sum, so 1E+999999999 + 1 needs no billion zeros.
 */
export function significantPart(addend: Scaled, other: Scaled, context: RoundingContext): Scaled {
  if (addend.scale - other.scale < 16 || !other.units) return addend;
  const below = Math.max(other.scale, context.scale ?? (context.precision || Infinity) - pointOf(other)) + 2;
  return pointOf(addend) < -below ? { units: signOf(addend.units), scale: below + 1 } : addend;
}
