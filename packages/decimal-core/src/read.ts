import { checkDigits, syntaxError } from '@isoform/support/internal';
import { isDecimal } from './brand.ts';
import type { Numeric } from './decimal.ts';
import type { Integer } from './integer.ts';
import { checkFinite } from './numeral.ts';
import type { Scaled } from './scaled.ts';

const ZERO = 48;

/** Unicode keeps decimal digits in runs of ten that start at zero; in the BMP no two runs touch. */
function asciiDigit(char: string): string {
  let value = -1;
  while (/\p{Nd}/u.test(String.fromCharCode(char.charCodeAt(0) - value - 1))) value++;
  return value < 0 ? char : `${value}`;
}

/** Reads BigDecimal's syntax, which takes the digits of any script. Up to 15 digits cost one pass and no BigInt. */
function read(text: string): Scaled {
  const start = +(text[0] === '-' || text[0] === '+');
  let end = start;
  let units = 0;
  let point = 0;
  for (; end < text.length; end++) {
    const digit = text.charCodeAt(end) - ZERO;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (text[end] === '.' && !point) point = end + 1;
    else break;
  }
  const count = end - start - (point && 1);
  if (!count || (end < text.length && !/^e[+-]?\d+$/i.test(text.slice(end)))) {
    checkDigits(text.length);
    const ascii = text.replace(/[^ -~]/g, asciiDigit);
    if (ascii !== text) return read(ascii);
    throw syntaxError('Expected a decimal number; for 3.0f use parseJavaDouble', text, end, 'invalid-text');
  }
  const scale = (point && end - point) - +text.slice(end + 1);
  if (units < 2 ** 53) return { units: text[0] === '-' ? -units : units, scale };
  checkDigits(count);
  return { units: BigInt(text.slice(0, end).replace('.', '')), scale };
}

export function toScaled(value: Numeric): Scaled {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { units: value as Integer, scale: 0 };
  // A Decimal of another copy of the package is read from its text, as its fields may differ.
  return read(`${typeof value === 'string' || isDecimal(value) ? value : checkFinite(value)}`);
}

/** Every digit of a finite double. */
export function readExact(value: number): Scaled {
  let scale = 0;
  // Doubling is exact, and m / 2^k is m × 5^k / 10^k.
  for (; value % 1; scale++) value *= 2;
  return { units: BigInt(value) * 5n ** BigInt(scale), scale };
}
