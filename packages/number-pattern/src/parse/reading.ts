// What the parsers of both dialects return, and the words for their faults.
import { readNumeral, type Scaled, toDouble } from '@isoform/decimal-core/internal';
import { shift } from '../engine/round.ts';

/** The outcome of parsing a number in a text. */
export interface Reading {
  /** A numeric string, `NaN` or `±Infinity`; absent on failure. See `isFinal`. */
  readonly value?: string;
  /** Where the number ends, or where it went wrong. */
  readonly index: number;
  /** Why it went wrong, or why the number ended before the text did. */
  readonly problem?: string | undefined;
}

export type Parser = (text: string, index: number) => Reading;

export const EXPECTED_DIGIT = 'Expected a digit';
export const UNEXPECTED_TEXT = 'Unexpected text after the number';

export function groupProblem(count: number, expected: number | string): string {
  return `A group has ${count} digit${count === 1 ? '' : 's'}, expected ${expected}`;
}

/** Whether a reading's value is zero, an infinity or NaN. Any other has yet to be divided by the multiplier. */
export function isFinal(value: string): boolean {
  return !/^[^e1-9]*[1-9]/.test(value);
}

const SCALE_LIMIT = 2147483648;

/** Joins an unsigned number to its exponent. Past the range of a `Decimal`, that is infinity or zero. */
export function withExponent(mantissa: string, exponent: string): string {
  const value = `${mantissa}e${exponent}`;
  return Math.abs(Number(exponent)) + mantissa.length < SCALE_LIMIT ? value : `${Number(value)}`;
}

/** A parser as messages take it, which needs no `Decimal`. The value is the nearest double. */
export type NumberParser = (
  text: string,
  index: number,
) => { readonly value?: number; readonly end?: number; readonly errorIndex?: number };

/** `createParser` is called on the first parse. */
export function numberParser(createParser: () => Parser, multiplier: Scaled): NumberParser {
  let parser: Parser | undefined;
  return (text, start) => {
    parser ??= createParser();
    const { value, index } = parser(text, start);
    if (value === undefined) return { errorIndex: index };
    if (isFinal(value)) return { value: Number(value), end: index };
    // A pattern's multiplier is a power of ten, so undoing it only moves the point.
    const shifted = toDouble(shift(readNumeral(value), multiplier.scale));
    return { value: shifted / toDouble({ units: multiplier.units, scale: 0 }), end: index };
  };
}
