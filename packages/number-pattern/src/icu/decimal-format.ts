import { checkPattern } from '@isoform/support/internal';
import { trimParts } from '../engine/parts.ts';
import type { Symbols } from '../engine/types.ts';
import { forStyle, localeOf, resolveSymbols } from '../locale/locale.ts';
import { applyOptions, checkOptions } from '../pattern/check-options.ts';
import { type Dialect, dividePrecisely, PatternFormat } from '../pattern/pattern-format.ts';
import { delocalizePattern, localizePattern } from './localize-pattern.ts';
import { type DecimalFormatOptions, ICU_CHECKS, type IcuProperties } from './options.ts';
import { printIcuPattern } from './print.ts';
import { resolveIcu } from './resolve.ts';
import { currencyStyle, integerStyle } from './styles.ts';
import { readIcuPattern } from './syntax.ts';

/**
 * Formats and parses numbers by an LDML pattern, with the results of ICU's `DecimalFormat`.
 *
 * @example
 * ```ts
 * const format = new DecimalFormat('#,##0.00;(#,##0.00)');
 * format.format(-1234.5); // => '(1,234.50)'
 * format.parse('(1,234.50)'); // => -1234.5
 * ```
 */
export class DecimalFormat extends PatternFormat {
  readonly #properties: IcuProperties;
  readonly #symbols: Symbols;

  /** @throws SyntaxError `invalid-pattern`, with the `offset` of the fault. */
  constructor(pattern: string, options: DecimalFormatOptions = {}) {
    checkPattern(pattern);
    const given = checkOptions(options, ICU_CHECKS);
    const locale = localeOf(given);
    const symbols = resolveSymbols(locale, given.symbols);
    const standard = given.localized ? delocalizePattern(pattern, symbols) : pattern;
    const [settings, properties] = resolveIcu(applyOptions(readIcuPattern(standard), given), locale);
    super({ finishParts: trimParts, divide: dividePrecisely, ...settings } satisfies Dialect);
    this.#properties = properties;
    this.#symbols = symbols;
  }

  /** The locale's general format: `1,234.568`. */
  static number(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('decimal', options));
  }

  /** The general format without fraction digits. It parses only the integer part. */
  static integer(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...integerStyle(options));
  }

  /** The locale's percentage: 0.25 is `25%`. */
  static percent(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('percent', options));
  }

  /** The locale's currency format, with the currency's own fraction digits: `-$1,234.50`. */
  static currency(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...currencyStyle(options));
  }

  /** The locale's currency format for accounts: `($1,234.50)`. */
  static accounting(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('accounting', options));
  }

  /** The locale's scientific notation, with every digit: `1.2345E3`. */
  static scientific(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('scientific', options));
  }

  /** A pattern for this format with its options, as ICU writes it. */
  toPattern(): string {
    return printIcuPattern(this.#properties);
  }

  /** `toPattern` in the locale's symbols, which the option `localized` reads back. */
  toLocalizedPattern(): string {
    return localizePattern(this.toPattern(), this.#symbols);
  }
}
