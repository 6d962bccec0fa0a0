import type { Numeric } from '@isoform/decimal-core';
import { rangeError } from '@isoform/support';
import {
  type ChoiceParseResult,
  type ChoiceRange,
  checkRanges,
  freezeRanges,
  matchRange,
  noMatch,
  selectRange,
} from '../ranges.ts';
import { inclusiveLimit, readJavaChoices } from './read.ts';
import { writeJavaChoices } from './write.ts';

/**
 * Picks a text by the range that a number falls in, as `java.text.ChoiceFormat`.
 *
 * @example
 * ```ts
 * const size = new ChoiceFormat('0#none|1#one|1<many');
 * size.format(1.5); // => 'many'
 * size.toPattern(); // => '0.0#none|1.0#one|1.0<many'
 * ```
 */
export class ChoiceFormat {
  #written!: readonly ChoiceRange[];
  #inclusive!: readonly ChoiceRange[];

  constructor(pattern: string) {
    this.#adopt(readJavaChoices(pattern));
  }

  /** A format of plain texts, which need no quoting. As in Java, the order of the limits is not checked. */
  static fromRanges(ranges: readonly ChoiceRange[]): ChoiceFormat {
    return new ChoiceFormat('').#adopt(checkRanges(ranges));
  }

  #adopt(ranges: readonly ChoiceRange[]): this {
    this.#written = freezeRanges(ranges);
    this.#inclusive = ranges.map((range) => ({ limit: inclusiveLimit(range), text: range.text }));
    return this;
  }

  /** The ranges as they were written, with their texts unquoted. */
  get ranges(): readonly ChoiceRange[] {
    return this.#written;
  }

  /** The text of the value's range. NaN, and a value below every limit, get the first. */
  format(value: Numeric): string {
    const range = selectRange(this.#inclusive, value, 0);
    if (!range) throw rangeError('The format has no choices; write some, as in 0#none|1#some');
    return range.text;
  }

  /** The least number in the range with the longest text that starts `text`. The rest is ignored, as in Java. */
  parse(text: string): number {
    const { value } = this.parseAt(text);
    if (value === undefined) throw noMatch(text);
    return value;
  }

  /** The least number in the range with the longest text that stands at `index`. */
  parseAt(text: string, index = 0): ChoiceParseResult {
    return matchRange(this.#inclusive, text, index);
  }

  /** A pattern in Java's own spelling. */
  toPattern(): string {
    return writeJavaChoices(this.#inclusive);
  }
}
