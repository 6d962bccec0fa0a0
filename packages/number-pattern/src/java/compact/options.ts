import type { RoundingMode } from '@isoform/decimal-core';
import type { PluralLocale } from '@isoform/plural-rules/internal';
import type { CompactPatterns } from '../../locale/abbreviations.ts';
import type { NumberLocale } from '../../locale/locale.ts';

/** What `CompactNumberFormat` reads of a locale. Without the `compact` part, it says how to import that. */
export interface CompactLocale extends NumberLocale {
  readonly plurals: PluralLocale['plurals'];
  readonly compact?: Readonly<Record<'short' | 'long', CompactPatterns>>;
}

export interface CompactNumberFormatOptions {
  /** A locale object from `@isoform/locale-data`, with its `compact` part. The default is a built-in en-US. */
  readonly locale?: CompactLocale;
  /** `short` (the default) writes `2K`, and `long` writes `2 thousand`. */
  readonly style?: 'short' | 'long';
  /** The default is `halfEven`. */
  readonly roundingMode?: RoundingMode;
  /** Of an abbreviated number. The default is 0. */
  readonly minimumFractionDigits?: number;
  /** Of an abbreviated number. The default is 0. */
  readonly maximumFractionDigits?: number;
  /** Lets parsing skip grouping separators. As in Java, it changes nothing in `format`. */
  readonly useGrouping?: boolean;
}
