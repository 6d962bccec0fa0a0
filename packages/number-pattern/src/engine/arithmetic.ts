import { Decimal, type Numeric, type RoundingMode } from '@isoform/decimal-core';
import { type Digits, roundDigits, toDigits } from '@isoform/decimal-core/internal';

export function toDecimal({ negative, digits, point }: Digits): Decimal {
  return Decimal.from(`${negative ? '-' : ''}0.${digits}e${point}`);
}

/** A zero keeps its sign. */
export function multiplyDigits(value: Digits, factor: Numeric): Digits {
  if (factor === 1 || !value.digits) return value;
  if (factor === 100) return shiftDigits(value, 2);
  return toDigits(toDecimal(value).multiply(factor));
}

/** Multiplies by a power of ten. */
export function shiftDigits({ negative, digits, point }: Digits, places: number): Digits {
  return { negative, digits, point: digits ? point + places : 0 };
}

export function roundToSignificant(value: Digits, count: number, mode: RoundingMode): Digits {
  return roundDigits(value, count - value.point, mode);
}

export function roundToIncrement(value: Digits, increment: Numeric, roundingMode: RoundingMode): Digits {
  const multiple = toDecimal(value).divide(increment, { scale: 0, roundingMode }).multiply(increment);
  return { ...toDigits(multiple), negative: value.negative };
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
