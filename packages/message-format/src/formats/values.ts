// The kinds of value that an argument can have.
import type { Numeric } from '@isoform/decimal-core';
import { add, isDecimal, isNumeral, toNumeral, toScaled } from '@isoform/decimal-core/internal';
import { wrongType } from '@isoform/support/internal';
import type { ObjectFormat } from './value-format.ts';

export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return wrongType(`The argument {${name}}`, expected, value);
}

export function isNumber(value: unknown): value is Exclude<Numeric, string> {
  return typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);
}

/** A whole number from 0 up to 2^31, which is the commonest kind of number by far. The reciprocal tells -0 from 0. */
export function isCount(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value && (value > 0 || 1 / value > 0);
}

/** A Date of another realm is no instance of this one's, and any object can give itself the tag `Date`. */
export function isDate(value: unknown): value is Date {
  if (value instanceof Date) return true;
  return Object.prototype.toString.call(value) === '[object Date]' && !(Symbol.toStringTag in (value as object));
}

export function isAmount(value: unknown): value is { amount: unknown; currency: unknown } {
  return typeof value === 'object' && value !== null && 'amount' in value && 'currency' in value;
}

/** Where only a number can be meant, a numeric string is one. */
export function numericArgument(value: unknown, name: string): Numeric {
  if (isNumber(value) || (typeof value === 'string' && isNumeral(value))) return value;
  throw wrongArgument(name, 'a number', value);
}

export function toDouble(value: Numeric): number {
  return typeof value === 'number' ? value : Number(String(value));
}

/** Subtracts a plural's offset: as a double from a double, and exactly from anything else. */
export function lessOffset(value: Numeric, offset: number): Numeric {
  return typeof value === 'number' ? value - offset : toNumeral(add(toScaled(value), toScaled(-offset)));
}

/** Java prints a Boolean in a bare `{0}`, which ICU does not. */
export function orBoolean(others?: ObjectFormat): ObjectFormat {
  return (value, name) => (typeof value === 'boolean' ? String(value) : others?.(value, name));
}
