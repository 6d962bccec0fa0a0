// The kinds of value that an argument can have.
import type { Numeric } from '@isoform/decimal-core';
import { isDecimal, toDigits } from '@isoform/decimal-core/internal';
import { checkDigits, wrongType } from '@isoform/support/internal';

export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return wrongType(`The argument {${name}}`, expected, value);
}

export function isNumber(value: unknown): value is Exclude<Numeric, string> {
  return typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);
}

/** Unlike `instanceof`, this knows a Date of another realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function isAmount(value: unknown): value is { amount: unknown; currency: unknown } {
  return typeof value === 'object' && value !== null && 'amount' in value && 'currency' in value;
}

/** Where only a number can be meant, a numeric string is one. */
export function numericArgument(value: unknown, name: string): Numeric {
  if (isNumber(value) || (typeof value === 'string' && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)))
    return value;
  throw wrongArgument(name, 'a number', value);
}

export function toDouble(value: Numeric): number {
  return typeof value === 'number' ? value : Number(String(value));
}

/** Subtracts a plural's offset: as a double from a double, and exactly from anything else. */
export function lessOffset(value: Numeric, offset: number): Numeric {
  if (typeof value === 'number') return value - offset;
  const terms = [toDigits(value), toDigits(offset)];
  const scale = Math.max(...terms.map(({ digits, point }) => digits.length - point));
  const [a = 0n, b = 0n] = terms.map(({ negative, digits, point }) => {
    checkDigits(point + scale);
    return BigInt((negative ? '-0' : '0') + digits.padEnd(point + scale, '0'));
  });
  return `${a - b}e${-scale}`;
}
