// What the two dialects share: ranges, and the way from a number to a text and back.
import type { Numeric } from '@isoform/decimal-core';
import { isDecimal, isNumeral } from '@isoform/decimal-core/internal';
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

/** Both references compare limits as doubles. */
export function toDouble(value: Numeric): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string' && typeof value !== 'bigint' && !isDecimal(value)) {
    throw wrongType('The value', 'a number', value);
  }
  const text = String(value);
  if (!isNumeral(text)) throw syntaxError('Expected a number', text, 0, 'invalid-text');
  return Number(text);
}

/** Where a range starts. */
export type Bound = Pick<ChoiceRange, 'limit' | 'exclusive'>;

export function reaches(value: number, { limit, exclusive }: Bound): boolean {
  return exclusive ? value > limit : value >= limit;
}

/** The index of the range before the first that `value` does not reach. The first range's own limit is not tested. */
export function chooseIndex(bounds: readonly Bound[], value: number): number {
  let next = 1;
  while (next < bounds.length && reaches(value, bounds[next] as Bound)) next++;
  return next - 1;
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
