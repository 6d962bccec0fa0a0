import type { Numeric } from '@isoform/decimal-core';
import {
  type ChoiceParseResult,
  type ChoiceRange,
  checkRanges,
  chooseIndex,
  matchRange,
  noMatch,
  toDouble,
} from '../ranges.ts';
import { printChoices } from './print.ts';
import { readChoices } from './syntax.ts';

/**
 * Picks a text by the range that a number falls in, as ICU's `ChoiceFormat`.
 *
 * @example
 * ```ts
 * const size = new ChoiceFormat('0#none|1#one|1<many');
 * size.format(1.5); // => 'many'
 * size.parse('one'); // => 1
 * ```
 */
export class ChoiceFormat {
  readonly #pattern: string;
  readonly #parsable: readonly ChoiceRange[];
  /** The ranges in the pattern's order, with their texts unquoted. */
  declare readonly ranges: readonly ChoiceRange[];

  constructor(pattern: string) {
    const ranges = readChoices(pattern);
    this.ranges = Object.freeze(ranges.map(({ limit, exclusive, text }) => Object.freeze({ limit, exclusive, text })));
    this.#parsable = ranges.filter((range) => !range.hasInnerQuoting);
    this.#pattern = pattern;
  }

  /** A format of plain texts, which need no quoting. As in ICU, limits keep 15 significant digits. */
  static fromRanges(ranges: readonly ChoiceRange[]): ChoiceFormat {
    return new ChoiceFormat(printChoices(checkRanges(ranges)));
  }

  /** The text of the value's range. NaN, and a value below every limit, get the first. */
  format(value: Numeric): string {
    return (this.ranges[chooseIndex(this.ranges, toDouble(value))] as ChoiceRange).text;
  }

  /** The limit of the range whose text is all of `text`. */
  parse(text: string): number {
    const { value, end } = this.parseAt(text);
    if (end !== text.length) throw noMatch(text, end);
    return value as number;
  }

  /**
   * The limit of the range with the longest text that stands at `index`. As in ICU, a text with quoting in its middle
   * is never matched.
   */
  parseAt(text: string, index = 0): ChoiceParseResult {
    return matchRange(this.#parsable, text, index);
  }

  /** The pattern as it was given. */
  toPattern(): string {
    return this.#pattern;
  }
}
