import { checkDigits, rangeError, syntaxError, wrongType } from '@isoform/support/internal';
import { isDecimal } from './brand.ts';
import type { Numeric } from './decimal.ts';

/** A number as it is written, trailing zeros included: `±digits × 10^-scale`. */
export interface Numeral {
  readonly negative: boolean;
  /** No leading zeros; empty for zero. */
  readonly digits: string;
  readonly scale: number;
}

// Not anchored at the end, so it never backtracks, and the length of its match is the place of a fault.
const NUMERAL = /^[+-]?(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?|^/i;

/** Returns a scale if it fits in 32 bits, as BigDecimal's must. */
export function checkScale(scale: number): number {
  if ((scale | 0) !== scale) throw rangeError('The exponent must stay within 32 bits', 'limit');
  return scale | 0;
}

export function checkFinite(value: number): number {
  if (typeof value !== 'number') throw wrongType('The value', 'a number', value);
  if (!Number.isFinite(value)) throw rangeError(`The value must be finite, not ${value}`);
  return value;
}

/** The decimal text of a finite number. */
export function spell(value: Numeric): string {
  // Hexadecimal takes linear time, so an oversized value is refused before the dear conversion.
  if (typeof value === 'bigint') checkDigits(value.toString(16).length * 1.2);
  else if (typeof value !== 'string' && !isDecimal(value)) checkFinite(value);
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/** Reads BigDecimal's syntax in ASCII digits. */
export function readNumeral(text: string): Numeral {
  const [match, integer, fraction = '', exponent = 0] = NUMERAL.exec(text) as RegExpExecArray;
  if (!match || match !== text) {
    throw syntaxError('Expected a decimal number', text, match.length, 'invalid-text');
  }
  const digits = (integer + fraction).replace(/^0+/, '');
  checkDigits(digits.length);
  return { negative: text[0] === '-', digits, scale: checkScale(fraction.length - +exponent) };
}
