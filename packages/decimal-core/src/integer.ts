// What decimal arithmetic needs to know about integers.
import { checkDigits } from '@isoform/support/internal';

/** An integer: a `number` when it is safe, so that everyday values never pay for BigInt. */
export type Integer = number | bigint;

/** A table because `10 ** n` is slow, and read from text because it is not exact on every engine. */
export const SMALL_POWERS = Array.from({ length: 16 }, (_, exponent) => +`1e${exponent}`);

const UNSAFE = 2n ** 53n;
/** Below this, digits are not worth counting against the limit. */
const HUGE = 2n ** 9999n;

const CACHED_POWERS = 2048;
const powers: bigint[] = [];

/** Far more than the error of `log10` on a million digits. */
const LOG_ERROR = 1e-7;

// Engines turn a number into a bigint twice as fast through memory as through `BigInt()`.
const wide = new BigInt64Array([1n]);
const halves = new Int32Array(wide.buffer);
/** The index of the upper half, which depends on the byte order. */
const UPPER = halves[0] as number;

export function powerOfTen(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return 10n ** BigInt(exponent);
  powers[exponent] ??= 10n ** BigInt(exponent);
  return powers[exponent];
}

export function toBig(value: Integer): bigint {
  if (typeof value === 'bigint') return value;
  halves[UPPER] = Math.floor(value / 2 ** 32);
  halves[1 - UPPER] = value;
  return wide[0] as bigint;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The logarithm of the magnitude, in linear time at any size. */
export function log10(value: Integer): number {
  const size = Math.abs(Number(value));
  if (size < Infinity) return Math.log10(size);
  const hex = magnitude(value as bigint).toString(16);
  return Math.log10(+`0x${hex.slice(0, 14)}`) + (hex.length - 14) * Math.log10(16);
}

/** Zero has one digit. */
export function digitCount(value: Integer): number {
  if (!value) return 1;
  const log = log10(value);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > LOG_ERROR) return Math.ceil(log);
  return magnitude(toBig(value)) < powerOfTen(nearest) ? nearest : nearest + 1;
}

/** The one form that a Decimal holds for a value, within the limit on digits. */
export function narrow(value: bigint): Integer {
  const size = magnitude(value);
  if (size < UNSAFE) return Number(value);
  if (size > HUGE) checkDigits(digitCount(size));
  return value;
}

/** The floor of the square root, by Newton's step from the root of the upper half. */
export function integerRoot(value: bigint): bigint {
  if (value < 1e15) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarter = BigInt(value.toString(16).length - 2);
  const guess = integerRoot(value >> (2n * quarter)) << quarter;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}
