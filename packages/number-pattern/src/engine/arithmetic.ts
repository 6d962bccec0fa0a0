import type { Numeric, RoundingMode } from '@isoform/decimal-core';
import { type Digits, roundDigits, toDigits } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';

/** A value is `unitsOf(value) × 10^exponentOf(value)`. */
const unitsOf = ({ negative, digits }: Digits): bigint => BigInt((negative ? '-0' : '0') + digits);
const exponentOf = ({ digits, point }: Digits): number => point - digits.length;

/** A zero keeps its sign. */
export function multiplyDigits(value: Digits, factor: Numeric): Digits {
  if (factor === 1 || !value.digits) return value;
  if (factor === 100) return shiftDigits(value, 2);
  const other = toDigits(factor);
  return toDigits(`${unitsOf(value) * unitsOf(other)}e${exponentOf(value) + exponentOf(other)}`);
}

/** Multiplies by a power of ten. */
export function shiftDigits({ negative, digits, point }: Digits, places: number): Digits {
  return { negative, digits, point: digits ? point + places : 0 };
}

/** `increment` is positive. A zero keeps its sign. */
export function roundToIncrement(value: Digits, increment: Numeric, mode: RoundingMode): Digits {
  const step = toDigits(increment);
  // The quotient is cut after at least one fraction digit. One more, for any rest, keeps it from being taken for a tie.
  const exponent = exponentOf(value) - exponentOf(step);
  const zeros = Math.max(exponent + 1, 0);
  checkDigits(zeros);
  const dividend = BigInt(value.digits + '0'.repeat(zeros));
  const divisor = unitsOf(step);
  const quotient = toDigits(`${dividend / divisor}.${dividend % divisor ? 1 : ''}e${exponent - zeros}`);
  return multiplyDigits(roundDigits({ ...quotient, negative: value.negative }, 0, mode), increment);
}

/** The exponent that leaves 1 to `interval` integer digits and is a multiple of it. */
export function engineeringExponent(point: number, interval: number): number {
  return Math.floor((point - 1) / interval) * interval;
}

/** Splits a value into a rounded mantissa and an exponent. `exponentAt` picks the exponent for a value's `point`. */
export function toScientific(
  value: Digits,
  exponentAt: (point: number) => number,
  round: (mantissa: Digits) => Digits,
): [mantissa: Digits, exponent: number] {
  if (!value.digits) return [value, 0];
  const first = exponentAt(value.point);
  const rounded = round(shiftDigits(value, -first));
  // Rounding up can add a digit, and so change the exponent.
  const exponent = rounded.digits ? exponentAt(rounded.point + first) : first;
  return [round(shiftDigits(rounded, first - exponent)), exponent];
}
