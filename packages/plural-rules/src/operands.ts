import type { Numeric } from '@isoform/decimal-core';
import { type Digits, readNumeral, spell } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { PluralOperands } from './types.ts';

/** The operands of a number that shows at least `fractionDigits` places. Its point is where it is without `exponent`. */
export function toOperands(
  { digits, point }: Omit<Digits, 'negative'>,
  fractionDigits = 0,
  exponent = 0,
): PluralOperands {
  checkDigits(Math.max(point, digits.length - point, fractionDigits));
  const padded = '0'.repeat(Math.max(-point, 0)) + digits;
  const whole = Math.max(point, 0);
  return {
    integer: padded.slice(0, whole).padEnd(whole, '0'),
    fraction: padded.slice(whole).padEnd(fractionDigits, '0'),
    exponent,
  };
}

/** Keeps the trailing zeros of a string or a Decimal, and the compact exponent of a string such as `1.2c6`. */
export function readOperands(value: Numeric): PluralOperands {
  const text = spell(value).replace(/c/i, 'e');
  const { digits, scale } = readNumeral(text);
  const exponent = typeof value === 'string' ? +(text.split(/e/i)[1] ?? 0) : 0;
  return toOperands({ digits, point: digits.length - scale }, 0, exponent);
}
