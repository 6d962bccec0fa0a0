import { checkDigits } from '@isoform/support';
import { readNumeral } from './numeral.ts';
import type { Scaled } from './scaled.ts';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Unicode keeps decimal digits in runs of ten that start at zero; in the BMP no two runs touch. */
function asciiDigit(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return `${value}`;
}

/** All of BigDecimal's syntax, which takes the digits of any script. */
function readAny(text: string): Scaled {
  const ascii = text.replace(/(?=[\x80-\uffff])\p{Nd}/gu, asciiDigit);
  const { negative, digits, scale } = readNumeral(ascii, " (parseJavaDouble reads Java's 3.0f)");
  const units = digits.length < 16 ? +digits : BigInt(digits);
  return { units: negative ? -units : units, scale };
}

/** Reads a decimal, in one pass where it is only ASCII digits with a minus sign and a point. */
export function read(text: string): Scaled {
  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let units = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) units = units * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = index;
    else return readAny(text);
  }
  const count = length - start - (point < 0 ? 0 : 1);
  if (!count) return readAny(text);
  const scale = point < 0 ? 0 : length - point - 1;
  if (units < 2 ** 53) return { units: start ? -units : units, scale };
  checkDigits(count);
  return { units: BigInt(point < 0 ? text : text.slice(0, point) + text.slice(point + 1)), scale };
}

/** Every digit of a finite double. */
export function readExact(value: number): Scaled {
  let scale = 0;
  // Doubling is exact, and m / 2^k is m × 5^k / 10^k.
  for (; value % 1; scale++) value *= 2;
  return { units: BigInt(value) * 5n ** BigInt(scale), scale };
}
