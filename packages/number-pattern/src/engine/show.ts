import type { Digits } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { Shown } from './types.ts';

/** Lays rounded digits out on both sides of the point, with zeros up to the minimums. */
export function showDigits(
  { negative, digits, point }: Digits,
  minimumInteger: number,
  minimumFraction: number,
): Shown {
  const integerLength = digits && point > 0 ? point : 0;
  const fractionLength = digits && point < digits.length ? digits.length - point : 0;
  checkDigits(Math.max(integerLength, minimumInteger) + Math.max(fractionLength, minimumFraction));
  return {
    negative,
    integer: digits.slice(0, integerLength).padEnd(integerLength, '0').padStart(minimumInteger, '0'),
    fraction: digits.slice(integerLength).padStart(fractionLength, '0').padEnd(minimumFraction, '0'),
  };
}

/** NaN or an infinity as it is shown, or `undefined` for any other value. */
export function showSpecial(value: unknown): Shown | undefined {
  if (typeof value !== 'number' || Number.isFinite(value)) return undefined;
  return { negative: value < 0, integer: '', fraction: '', special: value ? 'infinity' : 'nan' };
}
