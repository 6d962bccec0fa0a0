// The numbers that rules take apart, and the exact arithmetic that they need.
import type { Numeric } from '@isoform/decimal-core';
import {
  narrow,
  pointOf,
  type Scaled,
  splitDigits,
  stripZeros,
  toDouble,
  toScaled,
} from '@isoform/decimal-core/internal';
import { DIGITS_IN_RANGE, END_OF_RANGE } from './syntax.ts';

/** Any number that is not a count. */
export interface Exact {
  readonly negative: boolean;
  readonly whole: bigint;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;
  readonly special?: 'nan' | 'infinity';
}

/** A `number` is always a count: a safe integer from 0 up. Nearly all work is on those, and needs no `BigInt`. */
export type Amount = number | Exact;

const LARGEST_COUNT = BigInt(Number.MAX_SAFE_INTEGER);
/** Enough places for any product with a 64-bit denominator to round rightly. */
const PLACES = 40;

export function amountOf(whole: bigint, fraction = '', negative = false): Amount {
  return negative || fraction || whole > LARGEST_COUNT ? { negative, whole, fraction } : Number(whole);
}

/** Undefined for a value that lies beyond all rules. */
export function toAmount(value: Numeric): Amount | undefined {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value) && value >= 0) return Math.abs(value);
    if (!Number.isFinite(value)) {
      return { negative: value < 0, whole: 0n, fraction: '', special: Number.isNaN(value) ? 'nan' : 'infinity' };
    }
  }
  return fromScaled(toScaled(value));
}

function fromScaled(value: Scaled): Amount | undefined {
  if (value.units && pointOf(value) > DIGITS_IN_RANGE) return undefined;
  const { integer, fraction } = splitDigits(stripZeros(value, 0));
  const whole = BigInt(integer || 0);
  return whole < END_OF_RANGE ? amountOf(whole, fraction, value.units < 0) : undefined;
}

export function toNumeric(amount: Amount): Numeric {
  if (typeof amount === 'number') return amount;
  const { negative, whole, fraction, special } = amount;
  if (special) return special === 'nan' ? Number.NaN : (negative ? -1 : 1) * Number.POSITIVE_INFINITY;
  return `${negative ? '-' : ''}${whole}.${fraction}0`;
}

export const nearestDouble = (integer: bigint): number => toDouble({ units: integer, scale: 0 });

export const wholeOf = (amount: Amount): bigint => (typeof amount === 'number' ? BigInt(amount) : amount.whole);

export const fractionOf = (amount: Amount): string => (typeof amount === 'number' ? '' : amount.fraction);

export function absolute(amount: Amount): Amount {
  if (typeof amount === 'number') return amount;
  return amount.special ? { ...amount, negative: false } : amountOf(amount.whole, amount.fraction);
}

/** The integer nearest to the magnitude times `factor`. A half rounds up. */
export function roundedProduct(amount: Amount, factor = 1n): bigint {
  const fraction = fractionOf(amount).slice(0, PLACES);
  const unit = 10n ** BigInt(fraction.length);
  return (BigInt(`${wholeOf(amount)}${fraction}`) * factor + unit / 2n) / unit;
}

/** The quotient with its fraction. */
export function dividedBy(amount: Amount, divisor: bigint): Amount {
  const places = fractionOf(amount).length + PLACES;
  const units = BigInt(`${wholeOf(amount)}${fractionOf(amount).padEnd(places, '0')}`) / divisor;
  return fromScaled({ units: narrow(units), scale: places }) as Amount;
}
