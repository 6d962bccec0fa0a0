import { syntaxError, wrongType } from '@isoform/support/internal';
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
  if (!Number.isFinite(value)) return `${value}`;
  if (size === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  // Java shows at least two digits, and the nearest two: the least double is 4.9E-324, not 5.0E-324.
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}

/** Beyond this power of two, any mantissa overflows or underflows. */
const BINARY_RANGE = 1100;

/** The double nearest to `0xhex × 2^exponent`. It is written out in decimal, which the engine rounds correctly. */
function fromHexadecimal(hex: string, exponent: number): number {
  const mantissa = BigInt(`0x${hex}`);
  if (exponent >= 0) return Number(`${mantissa << BigInt(Math.min(exponent, BINARY_RANGE))}`);
  if (-exponent > 4 * hex.length + BINARY_RANGE) return 0;
  return Number(`${mantissa * 5n ** BigInt(-exponent)}e${exponent}`);
}

function readMagnitude(text: string): number | undefined {
  if (/^(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/.test(text)) return Number.parseFloat(text);
  const [, integer, fraction = '', exponent] =
    /^0x(?!\.?p)([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i.exec(text) ?? [];
  return exponent ? fromHexadecimal(integer + fraction, Number(exponent) - 4 * fraction.length) : undefined;
}

/** What `Double.parseDouble` returns, or undefined where it throws. */
export function readJavaDouble(text: string): number | undefined {
  // Java trims every character up to U+0020.
  const [, sign, body = ''] = /^[\0- ]*([+-]?)([!-~]+)[\0- ]*$/.exec(text) ?? [];
  const size = readMagnitude(body);
  return size !== undefined && sign === '-' ? -size : size;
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
