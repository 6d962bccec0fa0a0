import type { Numeric } from '@isoform/decimal-core';
import { rangeError } from '@isoform/support/internal';
import {
  type ChoiceParseResult,
  type ChoiceRange,
  checkRanges,
  chooseIndex,
  matchRange,
  noMatch,
  reaches,
  toDouble,
} from '../ranges.ts';
import { printJavaChoices } from './print.ts';
import { inclusiveLimit, readJavaChoices } from './syntax.ts';

function toInclusive(ranges: readonly ChoiceRange[]): readonly ChoiceRange[] {
  return Object.freeze(ranges.map((range) => Object.freeze({ limit: inclusiveLimit(range), text: range.text })));
}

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
  #ranges: readonly ChoiceRange[];

  constructor(pattern: string) {
    this.#ranges = toInclusive(readJavaChoices(pattern));
  }

  /** A format of plain texts, which need no quoting. As in Java, the order of the limits is not checked. */
  static fromRanges(ranges: readonly ChoiceRange[]): ChoiceFormat {
    const format = new ChoiceFormat('');
    format.#ranges = toInclusive(checkRanges(ranges));
    return format;
  }

  /** The ranges with their texts unquoted. As in Java, all are inclusive: `1<` is the next double above 1. */
  get ranges(): readonly ChoiceRange[] {
    return this.#ranges;
  }

  /** The text of the value's range. NaN, and a value below every limit, get the first. */
  format(value: Numeric): string {
    const double = toDouble(value);
    const [first] = this.#ranges;
    if (!first) throw rangeError('The format has no choices; write some, as in 0#none|1#some');
    // Unlike ICU, Java tests the first limit too, which shows where the limits do not ascend.
    if (!reaches(double, first)) return first.text;
    return (this.#ranges[chooseIndex(this.#ranges, double)] as ChoiceRange).text;
  }

  /** The least number in the range with the longest text that starts `text`. The rest is ignored, as in Java. */
  parse(text: string): number {
    const { value } = this.parseAt(text);
    if (value === undefined) throw noMatch(text);
    return value;
  }

  /** The least number in the range with the longest text that stands at `index`. */
  parseAt(text: string, index = 0): ChoiceParseResult {
    return matchRange(this.#ranges, text, index);
  }

  /** A pattern in Java's own spelling. */
  toPattern(): string {
    return printJavaChoices(this.#ranges);
  }
}
