// What decimal arithmetic needs to know about integers.
import { checkDigits } from '@isoform/support/internal';

/** An integer: a `number` where it is safe, so that everyday values never pay for BigInt. */
export type Integer = number | bigint;

/** The powers of ten that a double holds exactly. It is a table because `10 ** n` is slow, and inexact on some engines. */
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

export const MAX_EXACT_POWER = 22;

/** The least integer that is not safe. */
export const UNSAFE = 9007199254740992;
const BIG_UNSAFE = 9007199254740992n;

const CACHED_POWERS = 2048;
const bigPowers: bigint[] = [];

/** Far more than the error of `log10` on a million digits. */
const LOG_ERROR = 1e-7;

/** For an exponent from 0 to `MAX_EXACT_POWER`. */
export function powerOfTen(exponent: number): number {
  return EXACT_POWERS[exponent] as number;
}

export function bigPowerOfTen(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return 10n ** BigInt(exponent);
  bigPowers[exponent] ??= 10n ** BigInt(exponent);
  return bigPowers[exponent];
}

export function toBig(value: Integer): bigint {
  return typeof value === 'bigint' ? value : BigInt(value);
}

/** The same integer as a `number` if it is safe. No other bigint may go to `Number`, which Hermes gets wrong for them. */
export function narrow(value: bigint): Integer {
  return value < BIG_UNSAFE && value > -BIG_UNSAFE ? Number(value) : value;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: Integer): -1 | 0 | 1 {
  if (!value) return 0;
  return value < 0 ? -1 : 1;
}

/** Multiplies by `10^zeros`, within the limit on digits. */
export function appendZeros(value: Integer, zeros: number): Integer {
  if (!value || zeros === 0) return value;
  if (typeof value === 'number' && zeros <= MAX_EXACT_POWER) {
    const product = value * powerOfTen(zeros);
    if (Math.abs(product) < UNSAFE) return product;
  }
  checkDigits(zeros + 1);
  return toBig(value) * bigPowerOfTen(zeros);
}

/** The logarithm of the magnitude, in linear time at any size. */
export function log10(value: Integer): number {
  if (typeof value === 'number') return Math.log10(Math.abs(value));
  const hex = magnitude(value).toString(16);
  const head = hex.slice(0, 13);
  return Math.log10(Number.parseInt(head, 16)) + (hex.length - head.length) * Math.log10(16);
}

/** Zero has one digit. */
export function digitCount(value: Integer): number {
  if (typeof value === 'number') {
    let count = 1;
    while (Math.abs(value) >= powerOfTen(count)) count++;
    return count;
  }
  const size = magnitude(value);
  if (size < bigPowerOfTen(SEARCHED_DIGITS)) return searchDigitCount(size);
  const log = log10(size);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > LOG_ERROR) return Math.ceil(log);
  return size < bigPowerOfTen(nearest) ? nearest : nearest + 1;
}

/** Up to this many digits, a binary search among the powers of ten is quicker than a logarithm. */
const SEARCHED_DIGITS = 128;

function searchDigitCount(size: bigint): number {
  let exponent = 0;
  for (let step = SEARCHED_DIGITS / 2; step >= 1; step >>= 1) {
    if (size >= bigPowerOfTen(exponent + step)) exponent += step;
  }
  return exponent + 1;
}

/** The floor of the square root, by Newton's step from the root of the upper half. */
export function integerRoot(value: bigint): bigint {
  if (value < bigPowerOfTen(15)) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarterOfBits = BigInt(value.toString(16).length - 2);
  const guess = integerRoot(value >> (2n * quarterOfBits)) << quarterOfBits;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}
