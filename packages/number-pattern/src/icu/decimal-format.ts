import { resolveSymbols } from '../locale/symbols.ts';
import { dividePrecisely, PatternFormat } from '../pattern/pattern-format.ts';
import { localizePattern } from './localize-pattern.ts';
import type { DecimalFormatOptions } from './options.ts';
import { createIcuParser } from './parse/parser.ts';
import { printIcuPattern } from './print.ts';
import { type IcuSteps, resolvePattern } from './resolve.ts';
import { forStyle } from './styles.ts';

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
  readonly #steps: IcuSteps;

  /** @throws SyntaxError `invalid-pattern`, with the `offset` of the fault. */
  constructor(pattern: string, options: DecimalFormatOptions = {}) {
    const steps = resolvePattern(pattern, options);
    super(steps, { createParser: () => createIcuParser(steps), divide: dividePrecisely, allowsTrailingText: false });
    this.#steps = steps;
  }

  /** The locale's general format: `1,234.568`. */
  static number(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('decimal', options));
  }

  /** The general format without fraction digits. It parses only the integer part. */
  static integer(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('integer', options));
  }

  /** The locale's percentage: 0.25 is `25%`. */
  static percent(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('percent', options));
  }

  /** The locale's currency format, with the currency's own fraction digits: `-$1,234.50`. */
  static currency(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('currency', options));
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
    return printIcuPattern(this.#steps);
  }

  /** `toPattern` in the locale's symbols, which the option `localized` reads back. */
  toLocalizedPattern(): string {
    const { locale, properties } = this.#steps.context;
    return localizePattern(this.toPattern(), resolveSymbols(locale, properties.symbols));
  }
}
