import { oneOf } from '@isoform/support/internal';
import type { FixedPrecision, Layout, NumberPart, Numeric } from '../../engine/types.ts';
import { writeNumber } from '../../engine/write.ts';
import { applyOptions, checkOptions } from '../../pattern/check-options.ts';
import { type Dialect, PatternFormat } from '../../pattern/pattern-format.ts';
import { javaCompactData, javaLocaleOf } from '../locale.ts';
import { resolveJava } from '../resolve.ts';
import { readJavaPattern } from '../syntax.ts';
import { createFastFormat } from './fast-format.ts';
import type { CompactNumberFormatOptions } from './options.ts';
import { createCompactReader } from './parser.ts';
import { type CompactShown, createCompactRounding } from './rounding.ts';
import { readScales } from './scales.ts';

function precisionOf(options: CompactNumberFormatOptions): FixedPrecision {
  const limits = applyOptions({ minimumFractionDigits: 0, maximumFractionDigits: 0 }, options);
  const { roundingMode = 'halfEven' } = options;
  return { ...limits, roundingMode, multiplier: 1, minimumIntegerDigits: 1, maximumIntegerDigits: Infinity };
}

function decorateQuotient(shown: CompactShown, layout: Layout): NumberPart[] | undefined {
  const affixes = shown.form?.[+shown.negative];
  return affixes && [...affixes.prefix, ...(affixes.hasDigits ? writeNumber(shown, layout) : []), ...affixes.suffix];
}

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
  readonly #fastFormat: (value: number) => string | undefined;

  /** @throws RangeError `missing-locale-data` if the locale lacks its `compact` part. */
  constructor(options: CompactNumberFormatOptions = {}) {
    const given = checkOptions(options);
    const locale = javaLocaleOf(given.locale);
    const scales = readScales(
      javaCompactData(given.locale, oneOf('style', options.style ?? 'short', ['short', 'long'])),
      locale.numbers,
    );
    const precision = precisionOf(given);
    // No option reaches the format of the numbers that are not abbreviated.
    const pattern = readJavaPattern(locale.numbers.patterns.decimal);
    const plain = resolveJava(applyOptions(pattern, { maximumFractionDigits: 0 }), locale);
    const ungrouped = { ...plain.layout, groupingSize: 0 };
    super({
      ...plain,
      hasFixedAffixes: false,
      round: createCompactRounding(scales, precision, plain.round),
      decorate: (body, shown) => decorateQuotient(shown, ungrouped) ?? plain.decorate(body, shown),
      createReader: () => createCompactReader(scales, plain, given.useGrouping),
    } satisfies Dialect);
    this.#fastFormat = createFastFormat(scales, ungrouped, precision, plain);
  }

  override format(value: Numeric): string {
    return (typeof value === 'number' && this.#fastFormat(value)) || super.format(value);
  }
}
