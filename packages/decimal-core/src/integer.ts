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
export const BIG_UNSAFE = 9007199254740992n;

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

/** One 64-bit integer that is also two of 32 bits. `upper` is the index of the upper one, which depends on the byte order. */
function createRegister(): { wide: BigInt64Array; halves: Int32Array; upper: number } {
  const wide = BigInt64Array.of(1n);
  const halves = new Int32Array(wide.buffer);
  return { wide, halves, upper: halves.indexOf(0) };
}

const register = /* @__PURE__ */ createRegister();

/** Engines turn a number into a bigint twice as fast through memory as through `BigInt()`. */
export function toBig(value: Integer): bigint {
  if (typeof value === 'bigint') return value;
  const { wide, halves, upper } = register;
  halves[upper] = Math.floor(value / 2 ** 32);
  halves[1 - upper] = value;
  return wide[0] as bigint;
}

/** From 2^63 up, Hermes 0.12 converts a bigint to a wrong number, or crashes. This first such value is harmless. */
function convertsBigInts(): boolean {
  return Number(9223372036854775808n) > 0;
}

const CONVERTS_BIGINTS = /* @__PURE__ */ convertsBigInts();

/** The same integer as a `number` if it is safe. */
export function narrow(value: bigint): Integer {
  if (!CONVERTS_BIGINTS && magnitude(value) >= BIG_UNSAFE) return value;
  const nearest = Number(value);
  return Number.isSafeInteger(nearest) ? nearest : value;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: Integer): -1 | 0 | 1 {
  if (!value) return 0;
  return (typeof value === 'number' ? value < 0 : value < 0n) ? -1 : 1;
}

export function multiplyIntegers(x: Integer, y: Integer): Integer {
  if (typeof x === 'bigint' || typeof y === 'bigint') return toBig(x) * toBig(y);
  const size = Math.abs(x * y);
  if (size < UNSAFE) return x * y;
  // Engines multiply in a register where they are told that 64 bits are enough.
  return size < 2 ** 63 ? BigInt.asIntN(64, toBig(x) * toBig(y)) : toBig(x) * toBig(y);
}

/** Multiplies by `10^zeros`, within the limit on digits. */
export function appendZeros(value: Integer, zeros: number): Integer {
  if (typeof value === 'number' && zeros <= MAX_EXACT_POWER) {
    const product = value * powerOfTen(zeros);
    if (Math.abs(product) < UNSAFE) return product;
  }
  if (zeros === 0 || !value) return value;
  checkDigits(zeros + 1);
  return (typeof value === 'bigint' ? value : BigInt(value)) * bigPowerOfTen(zeros);
}

/** The logarithm of the magnitude, in linear time at any size. */
export function log10(value: Integer): number {
  const size = typeof value === 'number' || CONVERTS_BIGINTS ? Math.abs(Number(value)) : Infinity;
  if (size < Infinity) return Math.log10(size);
  const hex = magnitude(value as bigint).toString(16);
  const head = hex.slice(0, 13);
  return Math.log10(Number.parseInt(head, 16)) + (hex.length - head.length) * Math.log10(16);
}

/** Zero has one digit. */
export function digitCount(value: Integer): number {
  if (typeof value === 'number') {
    const size = Math.abs(value);
    const bits = size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
    // Ten bits make about three digits, so this guess is right or one too few for all that fit in 64 bits.
    let count = (bits * 1233) >> 12 || 1;
    count += Number(size >= powerOfTen(count));
    while (size >= powerOfTen(count)) count++;
    return count;
  }
  if (value === 0n) return 1;
  const log = log10(value);
  const nearest = Math.round(log);
  if (Math.abs(log - nearest) > LOG_ERROR) return Math.ceil(log);
  return magnitude(value) < bigPowerOfTen(nearest) ? nearest : nearest + 1;
}

/** The floor of the square root, by Newton's step from the root of the upper half. */
export function integerRoot(value: bigint): bigint {
  if (value < bigPowerOfTen(15)) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarterOfBits = BigInt(value.toString(16).length - 2);
  const guess = integerRoot(value >> (2n * quarterOfBits)) << quarterOfBits;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}
