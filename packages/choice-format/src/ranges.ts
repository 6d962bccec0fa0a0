// What the two dialects share: ranges, and the way from a number to a text and back.
import type { Numeric } from '@isoform/decimal-core';
import { isDecimal } from '@isoform/decimal-core/internal';
import { integerOption, syntaxError, typeError, wrongType } from '@isoform/support/internal';

/** The numbers from `limit` up to the next range's, and their text. */
export interface ChoiceRange {
  readonly limit: number;
  /** Whether `limit` itself is left to the range before, as with `<` in a pattern. */
  readonly exclusive?: boolean | undefined;
  readonly text: string;
}

/** A range's limit and the end of its text, or the place where no text matched. */
export type ChoiceParseResult =
  | { readonly value: number; readonly end: number; readonly errorIndex?: undefined }
  | { readonly errorIndex: number; readonly value?: undefined; readonly end?: undefined };

export function checkRanges(ranges: readonly ChoiceRange[]): readonly ChoiceRange[] {
  if (
    !Array.isArray(ranges) ||
    [...ranges].some((range) => typeof range?.limit !== 'number' || typeof range.text !== 'string')
  ) {
    throw typeError('The ranges must be an array of { limit: number, text: string }');
  }
  return ranges;
}

/** The double that a decimal numeral stands for, or NaN. `Number` alone would also take '', '0x10' and 'Infinity'. */
export function readDecimal(text: string): number {
  return /^[\d.e+-]+$/i.test(text) ? +text : NaN;
}

/** Both references compare limits as doubles. */
function toDouble(value: Numeric): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (typeof value !== 'string' && !isDecimal(value)) throw wrongType('The value', 'a number', value);
  const double = readDecimal(`${value}`);
  if (Number.isNaN(double)) throw syntaxError('Expected a number', `${value}`, 0, 'invalid-text');
  return double;
}

function reaches(value: number, range: ChoiceRange | undefined): boolean {
  return !!range && (range.exclusive ? value > range.limit : value >= range.limit);
}

/** The last range before one that the value does not reach, or else the first. Limits are tested from `next` on. */
export function selectRange(ranges: readonly ChoiceRange[], value: Numeric, next: number): ChoiceRange | undefined {
  const double = toDouble(value);
  while (reaches(double, ranges[next])) next++;
  return ranges[next - 1] ?? ranges[0];
}

/** Finds the longest text at `index`; of equal ones, the first. An empty text never matches. */
export function matchRange(ranges: readonly ChoiceRange[], text: string, index: number): ChoiceParseResult {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  let best: ChoiceParseResult = { errorIndex: integerOption('The index', index) };
  for (const range of ranges) {
    const end = index + range.text.length;
    if (end > (best.end ?? index) && text.startsWith(range.text, index)) best = { value: range.limit, end };
  }
  return best;
}

export function noMatch(text: string, offset = 0): SyntaxError {
  return syntaxError('Expected the text of a choice', text, offset, 'invalid-text');
}
