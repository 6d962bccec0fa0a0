import { checkDigits, rangeError, syntaxError, wrongType } from '@isoform/support';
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
  if ((scale | 0) !== scale) throw rangeError('The exponent must stay within ±2147483647', 'limit');
  return scale | 0;
}

/** The decimal text of a finite number. */
export function spell(value: Numeric): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw rangeError(`The number must be finite, not ${value}`);
  } else if (typeof value === 'bigint') {
    // Hexadecimal takes linear time, so an oversized value is refused before the dear conversion.
    checkDigits(value.toString(16).length * 1.2);
  } else if (!isDecimal(value)) {
    throw wrongType('The value', 'a number, bigint, Decimal or numeric string', value);
  }
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/** Reads BigDecimal's syntax in ASCII digits. `remedy` extends the message for a bad text. */
export function readNumeral(text: string, remedy = ''): Numeral {
  const [match, integer, fraction = '', exponent = 0] = NUMERAL.exec(text) as RegExpExecArray;
  if (!match || match !== text) {
    throw syntaxError(`Expected a number such as -12.5 or 1.2e3${remedy}`, text, match.length, 'invalid-text');
  }
  const digits = (integer + fraction).replace(/^0+/, '');
  checkDigits(digits.length);
  return { negative: text[0] === '-', digits, scale: checkScale(fraction.length - +exponent) };
}
