import type { RoundingMode } from '@isoform/decimal-core';
import type { NumberLocale } from '../locale/locale.ts';
import type { SymbolOverrides } from '../locale/symbols.ts';

/** The options of both dialects. Each overrides what the pattern says. */
export interface CommonOptions {
  /** A locale object from `@isoform/locale-data`. The default is a built-in en-US. */
  readonly locale?: NumberLocale;
  readonly symbols?: SymbolOverrides;
  /** Reads the pattern in the locale's symbols, such as `#.##0,00` in German. */
  readonly localized?: boolean;
  /** An ISO 4217 code. The default is the currency of the locale's region. */
  readonly currency?: string;
  /** The default is `halfEven`. */
  readonly roundingMode?: RoundingMode;
  readonly minimumIntegerDigits?: number;
  /** Digits beyond it are cut from the left. */
  readonly maximumIntegerDigits?: number;
  readonly minimumFractionDigits?: number;
  readonly maximumFractionDigits?: number;
  readonly useGrouping?: boolean;
  readonly groupingSize?: number;
  /** An integer that a value is multiplied by in `format` and divided by in `parse`. It replaces that of `%` or `‰`. */
  readonly multiplier?: number;
  readonly decimalSeparatorAlwaysShown?: boolean;
  /** Literal text, as are the other three affixes. */
  readonly positivePrefix?: string;
  readonly positiveSuffix?: string;
  readonly negativePrefix?: string;
  readonly negativeSuffix?: string;
  /** Stops parsing at the decimal separator. */
  readonly parseIntegerOnly?: boolean;
  /** Parses only text that has the pattern's affixes and group sizes. Use it for what people type. */
  readonly strict?: boolean;
}
