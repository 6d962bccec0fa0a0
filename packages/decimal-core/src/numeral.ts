// The one grammar of numeric strings, which is BigDecimal's: a sign, digits with at most one point, and an exponent.
import { checkDigits, digitValue, rangeError, syntaxError } from '@isoform/support/internal';
import { UNSAFE } from './integer.ts';
import type { Scaled } from './scaled.ts';

const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;
const PLUS = 0x2b;

/** Returns a scale if it fits in 32 bits, as BigDecimal's must. */
export function checkScale(scale: number): number {
  if ((scale | 0) !== scale) throw rangeError('The exponent must stay within 32 bits', 'limit');
  return scale | 0;
}

/** The value of a numeral, or else the offset of its fault. Up to 15 digits cost one pass and no BigInt. */
function scan(text: string): Scaled | number {
  const first = text.charCodeAt(0);
  let end = first === MINUS || first === PLUS ? 1 : 0;
  let size = 0;
  let digits = 0;
  let digitsBeforePoint = -1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= ZERO && code <= ZERO + 9) {
      size = size * 10 + (code - ZERO);
      digits++;
    } else if (code === POINT && digitsBeforePoint < 0) {
      digitsBeforePoint = digits;
    } else {
      break;
    }
  }
  if (digits === 0) return end;
  let scale = digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint;
  if (end < text.length) {
    if (!/^e[+-]?\d+$/i.test(text.slice(end))) return end;
    scale = checkScale(scale - Number(text.slice(end + 1)));
  }
  if (size < UNSAFE) return { units: first === MINUS ? -size : size, scale };
  checkDigits(digits);
  return { units: BigInt(text.slice(0, end).replace('.', '')), scale };
}

/** Whether `readNumeral` takes a text, limits aside. A bundle that only asks this does not need the reader. */
export function isNumeral(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

function notANumeral(text: string, offset: number): Error {
  return syntaxError('Expected a decimal number such as -1.5 or 2e3', text, offset, 'invalid-text');
}

/** Reads a numeral in ASCII digits. Its trailing zeros and the sign of a zero are kept. */
export function readNumeral(text: string): Scaled {
  const result = scan(text);
  if (typeof result === 'number') throw notANumeral(text, result);
  return result;
}

/** Reads a numeral in the digits of any script of the BMP, as BigDecimal does. */
export function readNumeralOfAnyScript(text: string): Scaled {
  const result = scan(text);
  if (typeof result !== 'number') return result;
  checkDigits(text.length);
  const ascii = text.replace(/[^ -~]/g, (character) => {
    const digit = digitValue(character.charCodeAt(0));
    return digit < 0 ? character : `${digit}`;
  });
  const retried = scan(ascii);
  if (typeof retried === 'number') throw notANumeral(text, retried);
  return retried;
}
