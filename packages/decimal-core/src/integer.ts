// What decimal arithmetic needs to know about integers.

/** An integer: a `number` when it is safe, so that everyday values never pay for BigInt. */
export type Integer = number | bigint;

/** Written out because `10 ** n` is slow, and not exact on every engine. */
export const SMALL_POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const CACHED_POWERS = 2048;
const powers: bigint[] = [];

/** Far more than the error of `log10` on a million digits. */
export const LOG_ERROR = 1e-7;

export function powerOfTen(exponent: number): bigint {
  const power = powers[exponent] ?? 10n ** BigInt(exponent);
  if (exponent < CACHED_POWERS) powers[exponent] = power;
  return power;
}

export function toBig(value: Integer): bigint {
  return typeof value === 'bigint' ? value : BigInt(value);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The logarithm of the magnitude, in linear time at any size. */
export function log10(value: Integer): number {
  const size = Math.abs(Number(value));
  if (size < Infinity) return Math.log10(size);
  const hex = magnitude(value as bigint).toString(16);
  return Math.log10(Number.parseInt(hex.slice(0, 14), 16)) + (hex.length - 14) * Math.log10(16);
}

/** Zero has one digit. */
export function digitCount(value: Integer): number {
  if (!value) return 1;
  const log = log10(value);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > LOG_ERROR) return Math.ceil(log);
  return magnitude(toBig(value)) < powerOfTen(nearest) ? nearest : nearest + 1;
}

/** Divides a nonzero value by `factor` while that is exact, at most `most` times. Squaring keeps the steps few. */
export function removeFactor(value: bigint, factor: bigint, most = Infinity): [rest: bigint, times: number] {
  if (most < 1 || value % factor) return [value, 0];
  const [rest, squares] = removeFactor(value / factor, factor * factor, (most - 1) / 2);
  const times = 2 * squares + 1;
  return times + 1 > most || rest % factor ? [rest, times] : [rest / factor, times + 1];
}

/** The floor of the square root, by Newton's step from the root of the upper half. */
export function integerRoot(value: bigint): bigint {
  if (value < 1e15) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarter = BigInt(value.toString(16).length - 2);
  const guess = integerRoot(value >> (2n * quarter)) << quarter;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}
