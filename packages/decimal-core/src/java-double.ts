import { syntaxError, wrongType } from '@isoform/support';
import { checkNumber } from './double.ts';

/**
 * Spells a double as Java's `Double.toString` does since JDK 19.
 *
 * @example
 * ```ts
 * javaDoubleToString(100); // => '100.0'
 * javaDoubleToString(12345678); // => '1.2345678E7'
 * ```
 */
export function javaDoubleToString(value: number): string {
  const size = Math.abs(checkNumber(value));
  if (Object.is(value, -0)) return '-0.0';
  if (!(size > 0 && size < 1e-3) && !(size >= 1e7 && size < Infinity)) {
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  }
  // Java shows at least two digits, and the nearest two: the least double is 4.9E-324, not 5.0E-324.
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}

const DECIMAL = /^(?:NaN|Infinity|((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?)$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/** The double nearest to `0xhex × 2^exponent`. */
function fromHexadecimal(hex: string, exponent: number): number {
  const bits = BigInt(`0x0${hex}`).toString(2);
  const top = exponent + bits.length;
  const kept = Math.min(53, top + 1074);
  if (kept < 0 || bits === '0') return 0;
  const units = Number(`0b0${bits.slice(0, kept).padEnd(kept, '0')}`);
  const up = bits[kept] === '1' && (units % 2 > 0 || bits.includes('1', kept + 1));
  return (units + +up) * powerOfTwo(top - kept);
}

/** `**` need not be exact, and on some engines is not. */
function powerOfTwo(exponent: number): number {
  let power = 1;
  for (let left = Math.abs(exponent); left && power < Infinity; left--) power *= exponent < 0 ? 0.5 : 2;
  return power;
}

/** What `Double.parseDouble` returns, or undefined where it throws. */
export function readJavaDouble(text: string): number | undefined {
  // Java trims every character up to U+0020.
  const [, sign, body = ''] = /^[\0- ]*(?![\0- ])([+-]?)([^\0- ]*)[\0- ]*$|/.exec(text) as RegExpExecArray;
  const decimal = DECIMAL.exec(body);
  const [, integer, fraction = '', exponent] = HEXADECIMAL.exec(body) ?? [];
  if (!decimal && !exponent) return undefined;
  const size = decimal
    ? +(decimal[1] ?? body)
    : fromHexadecimal(integer + fraction, Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -size : size;
}

/**
 * Reads a double as Java's `Double.parseDouble` does, with its type suffixes and hexadecimal form.
 *
 * @example
 * ```ts
 * parseJavaDouble('3.0f'); // => 3
 * parseJavaDouble('0x1.8p1'); // => 3
 * ```
 */
export function parseJavaDouble(text: string): number {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  const value = readJavaDouble(text);
  if (value === undefined) throw syntaxError('Expected a double such as 1.5, 3e2f or 0x1.8p1', text, 0, 'invalid-text');
  return value;
}
