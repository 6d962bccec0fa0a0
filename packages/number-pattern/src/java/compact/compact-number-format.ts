import { dividePrecisely, PatternFormat } from '../../pattern/pattern-format.ts';
import type { CompactNumberFormatOptions } from './options.ts';
import { createCompactParser } from './parser.ts';
import { resolveCompact } from './resolve.ts';

/**
 * Formats and parses abbreviated numbers, with the results of `java.text.CompactNumberFormat`.
 *
 * @example
 * ```ts
 * const format = new CompactNumberFormat({ style: 'long', maximumFractionDigits: 1 });
 * format.format(1234567); // => '1.2 million'
 * format.parse('2.5 thousand'); // => 2500
 * ```
 */
export class CompactNumberFormat extends PatternFormat {
  /** @throws RangeError `missing-locale-data` if the locale lacks its `compact` part. */
  constructor(options: CompactNumberFormatOptions = {}) {
    const steps = resolveCompact(options);
    super(steps, { createParser: () => createCompactParser(steps), divide: dividePrecisely, allowsTrailingText: true });
  }
}
