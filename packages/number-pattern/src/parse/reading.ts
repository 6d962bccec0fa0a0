import type { Settings, Symbols } from '../engine/types.ts';

/** The outcome of reading a number from a text. */
export interface Reading {
  /** The number in JavaScript's spelling (`-12.5e3`, `NaN`), absent on failure. See `isSpecial`. */
  readonly value?: string;
  /** Where the number ends, or where it went wrong. */
  readonly index: number;
  /** Why it went wrong, or why the number ended before the text did. */
  readonly problem?: string;
}

export type Reader = (text: string, index: number) => Reading;

/** The settings of a format that also parses. */
export interface ParsingSettings extends Settings {
  /** Called on the first parse, since most formats never parse. */
  readonly createReader: () => Reader;
  readonly multiplier: number;
}

export const EXPECTED_DIGIT = 'Expected a digit';
export const UNEXPECTED_TEXT = 'Unexpected text after the number';

export function groupProblem(count: number, expected: number | string): string {
  return `A group has ${count} digit${count === 1 ? '' : 's'}, expected ${expected}`;
}

/** Zero, an infinity or NaN. Such a value is final; any other has yet to be divided by the multiplier. */
export const isSpecial = (value: string): boolean => !/^[^e]*[1-9]/.test(value);

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** The value of a digit of the numbering system or of any script, or -1. */
export function digitValue(codePoint: number, { digits }: Symbols): number {
  if (codePoint >= 48 && codePoint <= 57) return codePoint - 48;
  // Unicode encodes the digits of a script in a row, from zero up.
  let before = 0;
  while (codePoint > 127 && isDigit(codePoint - before)) before++;
  return before ? (before - 1) % 10 : digits ? [...digits].indexOf(String.fromCodePoint(codePoint)) : -1;
}

/** Joins an unsigned number to its exponent. Past the range of a `Decimal`, that is infinity or zero. */
export function withExponent(mantissa: string, exponent: string): string {
  const value = `${mantissa}e${exponent}`;
  return Math.abs(+exponent) + mantissa.length < 2 ** 31 ? value : `${+value}`;
}
