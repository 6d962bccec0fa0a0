// Exact fractions, since a third of a foot has no decimal.
import type { Numeric } from '@isoform/decimal-core';
import {
  appendZeros,
  digitCount,
  divideRounded,
  narrow,
  pointOf,
  type Scaled,
  signOf,
  toBig,
  toScaled,
} from '@isoform/decimal-core/internal';

/** Not in lowest terms. With the denominator 0 it is infinite, or NaN if the numerator is 0 too. */
export interface Ratio {
  readonly numerator: bigint;
  /** Never negative. */
  readonly denominator: bigint;
}

export const ratio = (numerator: bigint, denominator = 1n): Ratio => ({ numerator, denominator });

/** Reads `381/1250` or `60`. */
export function readRatio(text: string): Ratio {
  const [numerator = '', denominator = 1] = text.split('/');
  return ratio(BigInt(numerator), BigInt(denominator));
}

export function fromScaled({ units, scale }: Scaled): Ratio {
  return ratio(toBig(appendZeros(units, Math.max(-scale, 0))), toBig(appendZeros(1, Math.max(scale, 0))));
}

export function toRatio(value: Numeric): Ratio {
  const isSpecial = typeof value === 'number' && !Number.isFinite(value);
  return isSpecial ? ratio(BigInt(Math.sign(value) || 0), 0n) : fromScaled(toScaled(value));
}

export const times = (a: Ratio, b: Ratio): Ratio => ratio(a.numerator * b.numerator, a.denominator * b.denominator);

export const plus = (a: Ratio, b: Ratio): Ratio =>
  ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);

export const negated = ({ numerator, denominator }: Ratio): Ratio => ratio(-numerator, denominator);

export const magnitude = (value: Ratio): Ratio => (value.numerator < 0n ? negated(value) : value);

export const reciprocal = ({ numerator, denominator }: Ratio): Ratio =>
  numerator < 0n ? ratio(-denominator, -numerator) : ratio(denominator, numerator);

export function raised(value: Ratio, power: number): Ratio {
  const { numerator, denominator } = power < 0 ? reciprocal(value) : value;
  const exponent = BigInt(Math.abs(power));
  return ratio(numerator ** exponent, denominator ** exponent);
}

/** False for NaN. */
export function isAtLeast(a: Ratio, b: Ratio): boolean {
  return (a.numerator || a.denominator) !== 0n && a.numerator * b.denominator >= b.numerator * a.denominator;
}

/** What is shown of a fraction without end if the precision is unlimited: the digits of IEEE's decimal128. */
const UNLIMITED_DIGITS = 34;

/**
 * A decimal that rounds as the fraction does, to any precision of at most `digits` fraction digits or significant ones.
 * It has more digits than that, and a last 1 if any are left over.
 */
export function toDecimal({ numerator, denominator }: Ratio, digits: number): Scaled {
  if (!denominator) return { units: signOf(numerator) / 0, scale: 0 };
  const point = digitCount(numerator) - digitCount(denominator);
  const isUnlimited = digits === Number.POSITIVE_INFINITY;
  // A fraction that ends has fewer places than its denominator has bits.
  const scale = isUnlimited ? 4 * digitCount(denominator) : digits + 1 + Math.max(-point, 0);
  const shifted = toBig(appendZeros(numerator, scale));
  const units = shifted / denominator;
  if (units * denominator === shifted) return { units: narrow(units), scale };
  if (!isUnlimited) return { units: narrow(units * 10n + (numerator < 0n ? -1n : 1n)), scale: scale + 1 };
  const places = Math.max(UNLIMITED_DIGITS - pointOf({ units, scale }), 0);
  return { units: divideRounded(appendZeros(numerator, places), denominator, 'halfEven'), scale: places };
}
