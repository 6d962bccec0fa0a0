// The value behind a Decimal, and the operations that lose no digit.
import { checkDigits } from '@isoform/support';
import { digitCount, type Integer, powerOfTen, removeFactor, SMALL_POWERS, toBig } from './integer.ts';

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
  return (typeof units === 'number' ? units < 0 : units < 0n) ? -1 : 1;
}

/** The units at a finer scale as a double. One that comes out in the safe range was not rounded. */
function smallUnits({ units, scale }: Scaled, finerScale: number): number {
  const zeros = finerScale - scale;
  return typeof units === 'number' && zeros < 16 ? units * (SMALL_POWERS[zeros] as number) : Infinity;
}

function bigUnits({ units, scale }: Scaled, finerScale: number): bigint {
  const zeros = finerScale - scale;
  if (!zeros || !units) return toBig(units);
  checkDigits(zeros + 1);
  return toBig(units) * powerOfTen(zeros);
}

export function add(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  const x = smallUnits(a, scale);
  const y = smallUnits(b, scale);
  return { units: Math.abs(x) + Math.abs(y) < 2 ** 53 ? x + y : bigUnits(a, scale) + bigUnits(b, scale), scale };
}

export function negate({ units, scale }: Scaled): Scaled {
  return { units: -units, scale };
}

export function multiply(a: Scaled, b: Scaled): Scaled {
  const x = a.units;
  const y = b.units;
  const small = typeof x === 'number' && typeof y === 'number' && Math.abs(x * y) < 2 ** 53;
  return { units: small ? x * y : toBig(x) * toBig(y), scale: a.scale + b.scale };
}

/** Drops the trailing zeros down to `leastScale`, which must be finite for zero. */
export function stripZeros({ units, scale }: Scaled, leastScale = -Infinity): Scaled {
  const [rest, zeros] = removeFactor(toBig(units), 10n, scale - leastScale);
  return { units: rest, scale: scale - zeros };
}
