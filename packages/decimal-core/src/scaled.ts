// The value behind a Decimal, and the operations that lose no digit.
import { checkDigits } from '@isoform/support/internal';
import { digitCount, type Integer, powerOfTen, SMALL_POWERS, toBig } from './integer.ts';

/** `units × 10^-scale`. */
export interface Scaled {
  readonly units: Integer;
  readonly scale: number;
}

/** The power of ten just above the magnitude of a nonzero value. */
export function pointOf({ units, scale }: Scaled): number {
  return digitCount(units) - scale;
}

export function signOf(units: Integer): -1 | 0 | 1 {
  if (!units) return 0;
  return units < 0 ? -1 : 1;
}

/** The units of a sum at the finer of its scales, or Infinity if doubles might not hold every digit. */
export function smallSum(a: Scaled, b: Scaled, scale: number): number {
  if (typeof a.units !== 'number' || typeof b.units !== 'number') return Infinity;
  // Beyond the table the product is NaN, which fails the test. One that passes was not rounded.
  const x = a.units * (SMALL_POWERS[scale - a.scale] as number);
  const y = b.units * (SMALL_POWERS[scale - b.scale] as number);
  return Math.abs(x) + Math.abs(y) < 2 ** 53 ? x + y : Infinity;
}

/** The product of two safe integers, as a number if it is safe. It is never -0. */
export function smallProduct(x: number, y: number): Integer {
  if (Math.abs(x * y) < 2 ** 53) return x * y + 0;
  // Engines multiply in a register where they are told that 64 bits are enough.
  return Math.abs(x * y) < 2 ** 63 ? BigInt.asIntN(64, toBig(x) * toBig(y)) : toBig(x) * toBig(y);
}

function bigUnits({ units, scale }: Scaled, finerScale: number): bigint {
  const zeros = finerScale - scale;
  if (!zeros || !units) return toBig(units);
  checkDigits(zeros + 1);
  return toBig(units) * powerOfTen(zeros);
}

export function add(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  const units = smallSum(a, b, scale);
  return { units: units < Infinity ? units : bigUnits(a, scale) + bigUnits(b, scale), scale };
}

/** Drops the trailing zeros down to `leastScale`. A zero has as many as that takes. */
export function stripZeros({ units, scale }: Scaled, leastScale: number): Scaled {
  if (!units) return { units, scale: leastScale };
  const digits = `${units}`;
  let end = digits.length;
  for (; digits[end - 1] === '0' && scale > leastScale; end--) scale--;
  return { units: BigInt(digits.slice(0, end)), scale };
}
