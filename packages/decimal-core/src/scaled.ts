// The value behind a Decimal, and the operations that lose no digit.
import { checkDigits } from '@isoform/support';
import { digitCount, type Integer, log10, powerOfTen, removeFactor, SMALL_POWERS, toBig } from './integer.ts';

/** `units × 10^-scale`. */
export interface Scaled {
  readonly units: Integer;
  readonly scale: number;
}

const MAX_SAFE = 2 ** 53 - 1;

/** The power of ten just above the magnitude of a nonzero value. */
export function pointOf({ units, scale }: Scaled): number {
  return digitCount(units) - scale;
}

export function signOf(units: Integer): -1 | 0 | 1 {
  if (!units) return 0;
  return (typeof units === 'number' ? units < 0 : units < 0n) ? -1 : 1;
}

function times(a: Integer, b: Integer): Integer {
  // A double that comes out in the safe range was not rounded.
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= MAX_SAFE) return a * b;
  return toBig(a) * toBig(b);
}

/** The units of a value at a scale that is at least its own. */
export function unitsAt({ units, scale }: Scaled, finerScale: number): Integer {
  const zeros = finerScale - scale;
  if (!zeros || !units) return units;
  if (zeros < 16) return times(units, typeof units === 'number' ? (SMALL_POWERS[zeros] as number) : powerOfTen(zeros));
  checkDigits(log10(units) + zeros);
  return toBig(units) * powerOfTen(zeros);
}

export function add(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  const x = unitsAt(a, scale);
  const y = unitsAt(b, scale);
  const small = typeof x === 'number' && typeof y === 'number' && Math.abs(x + y) <= MAX_SAFE;
  return { units: small ? x + y : toBig(x) + toBig(y), scale };
}

export function negate({ units, scale }: Scaled): Scaled {
  return { units: -units, scale };
}

export function multiply(a: Scaled, b: Scaled): Scaled {
  return { units: times(a.units, b.units), scale: a.scale + b.scale };
}

export function compare(a: Scaled, b: Scaled): -1 | 0 | 1 {
  const sign = signOf(a.units);
  if (!sign || sign !== signOf(b.units)) return signOf(sign - signOf(b.units));
  // Far-apart values are told apart by size, without writing out their zeros.
  const apart = Math.abs(a.scale - b.scale) > 15 && pointOf(a) - pointOf(b);
  return signOf(apart ? apart * sign : add(a, negate(b)).units);
}

/** Drops the trailing zeros of a nonzero value, down to `leastScale`. */
export function stripZeros({ units, scale }: Scaled, leastScale = -Infinity): Scaled {
  const [rest, zeros] = removeFactor(toBig(units), 10n, scale - leastScale);
  return { units: rest, scale: scale - zeros };
}
