// The one form of a number in all of Isoform, and the operations on it that lose no digit.
import {
  appendZeros,
  bigPowerOfTen,
  digitCount,
  type Integer,
  MAX_EXACT_POWER,
  multiplyIntegers,
  powerOfTen,
  toBig,
  UNSAFE,
} from './integer.ts';

/** `units × 10^-scale`. A `Decimal` is one, and formatters hold every kind of value as one. */
export interface Scaled {
  /** Has the sign, and the trailing zeros: 1.50 has 150. It is -0 for a negative zero, which a `Decimal` never is. */
  readonly units: Integer;
  /** The number of digits after the point; negative for a multiple of a power of ten. */
  readonly scale: number;
}

/**
 * A number as a reader sees it: rounded, and with the zeros that pad it. In `1.20K` it is 1.20, with the exponent 3.
 * Its `units` are `NaN` or `±Infinity` where the number is.
 */
export interface Shown extends Scaled {
  /** How many digits follow the point. It is never less than `scale` or 0. */
  readonly fractionDigits: number;
  /** Zeros are put in front until the integer part has this many digits. */
  readonly integerDigits: number;
  /** The power of ten that scientific or compact notation has taken out. */
  readonly exponent: number;
}

/** True for -0 too. */
export function isNegative(units: Integer): boolean {
  return typeof units === 'number' ? units < 0 || Object.is(units, -0) : units < 0n;
}

/** False for `NaN` and `±Infinity`. */
export function hasDigits({ units }: Scaled): boolean {
  return typeof units === 'bigint' || Number.isFinite(units);
}

/** The power of ten just above the magnitude of a value that is not zero: 3 for 999, and -1 for 0.05. */
export function pointOf({ units, scale }: Scaled): number {
  return digitCount(units) - scale;
}

/** The units of a sum at the finer of its scales, if doubles hold every digit on the way. */
export function smallSum(a: Scaled, b: Scaled, scale: number): number | undefined {
  if (typeof a.units !== 'number' || typeof b.units !== 'number') return undefined;
  if (Math.abs(a.scale - b.scale) > MAX_EXACT_POWER) return undefined;
  const x = a.units * powerOfTen(scale - a.scale);
  const y = b.units * powerOfTen(scale - b.scale);
  return Math.abs(x) + Math.abs(y) < UNSAFE ? x + y : undefined;
}

function bigUnitsAt({ units, scale }: Scaled, finerScale: number): bigint {
  return finerScale === scale ? toBig(units) : toBig(appendZeros(toBig(units), finerScale - scale));
}

/** The units of any sum at the finer of its scales. */
export function bigSum(a: Scaled, b: Scaled, scale: number): bigint {
  return bigUnitsAt(a, scale) + bigUnitsAt(b, scale);
}

export function add(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  return { units: smallSum(a, b, scale) ?? bigSum(a, b, scale), scale };
}

export function multiply(a: Scaled, b: Scaled): Scaled {
  return { units: multiplyIntegers(a.units, b.units), scale: a.scale + b.scale };
}

/** Drops the trailing zeros down to `leastScale`. A zero has as many as that takes. */
export function stripZeros(value: Scaled, leastScale: number): Scaled {
  let { units, scale } = value;
  if (!units) return { units, scale: leastScale };
  if (typeof units === 'number') {
    for (; scale > leastScale && Number.isInteger(units / 10); scale--) units /= 10;
    return { units, scale };
  }
  // Doubling and then halving the step drops any run of zeros in few divisions.
  let step = 1;
  for (let isGrowing = true; step >= 1; step = isGrowing ? step * 2 : step >> 1) {
    if (scale - step >= leastScale && units % bigPowerOfTen(step) === 0n) {
      units /= bigPowerOfTen(step);
      scale -= step;
    } else {
      isGrowing = false;
    }
  }
  return { units, scale };
}
