import type { Symbols } from '../engine/types.ts';
import { currencyCode } from '../locale/currency.ts';
import { resolveSymbols } from '../locale/locale.ts';
import { applyOptions, checkOptions } from '../pattern/check-options.ts';
import { PatternFormat } from '../pattern/pattern-format.ts';
import { javaCurrencyDigits, javaLocaleOf } from './locale.ts';
import type { DecimalFormatOptions, JavaProperties } from './options.ts';
import { printJavaPattern } from './print.ts';
import { resolveJava } from './resolve.ts';
import { localSyntax, readJavaPattern } from './syntax.ts';

/** The arguments that make a format of one of the locale's own patterns. */
function forStyle(
  style: 'decimal' | 'percent' | 'currency',
  options: DecimalFormatOptions = {},
): [string, DecimalFormatOptions] {
  const given = checkOptions(options);
  return [javaLocaleOf(given.locale).numbers.patterns[style], { ...given, localized: false }];
}

/** A format of the locale's with `digits` fraction digits, unless the options move either limit. */
function withFractionDigits(digits: number, options: DecimalFormatOptions): DecimalFormatOptions {
  return applyOptions({ minimumFractionDigits: digits, maximumFractionDigits: digits }, options);
}

/**
 * Formats and parses numbers by a pattern, with the results of `java.text.DecimalFormat`.
 *
 * @example
 * ```ts
 * const format = new DecimalFormat('#,##0.00');
 * format.format(2.675); // => '2.67'
 * format.parse('1,234.5 kg'); // => 1234.5
 * ```
 */
export class DecimalFormat extends PatternFormat {
  readonly #properties: JavaProperties;
  readonly #symbols: Symbols;
  readonly #numberSymbols: Symbols;

  /** @throws SyntaxError `invalid-pattern`, with the `offset` of the fault. */
  constructor(pattern: string, options: DecimalFormatOptions = {}) {
    const given = checkOptions(options);
    const locale = javaLocaleOf(given.locale);
    const symbols = resolveSymbols(locale, given.symbols);
    const syntax = given.localized ? localSyntax(symbols) : undefined;
    const properties = applyOptions(readJavaPattern(pattern, syntax), given);
    const dialect = resolveJava(properties, locale);
    super(dialect);
    this.#properties = properties;
    this.#symbols = symbols;
    this.#numberSymbols = dialect.layout.symbols;
  }

  /** As `NumberFormat.getNumberInstance`: `1,234.568`. */
  static number(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('decimal', options));
  }

  /** As `NumberFormat.getIntegerInstance`: no fraction digits, and it parses only the integer part. */
  static integer(options: DecimalFormatOptions = {}): DecimalFormat {
    return DecimalFormat.number({ parseIntegerOnly: true, ...withFractionDigits(0, checkOptions(options)) });
  }

  /** As `NumberFormat.getPercentInstance`: 0.25 is `25%`. */
  static percent(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('percent', options));
  }

  /** As `NumberFormat.getCurrencyInstance`, with the fraction digits of the `currency`: `-$1,234.50`. */
  static currency(options: DecimalFormatOptions = {}): DecimalFormat {
    const given = checkOptions(options);
    const locale = javaLocaleOf(given.locale);
    const digits = javaCurrencyDigits(locale, currencyCode(locale, given.currency));
    return new DecimalFormat(...forStyle('currency', withFractionDigits(digits, given)));
  }

  /** A pattern for this format with its options, as Java writes it. */
  toPattern(): string {
    return printJavaPattern(this.#properties, this.#symbols);
  }

  /** `toPattern` in the locale's symbols, which the option `localized` reads back. */
  toLocalizedPattern(): string {
    return printJavaPattern(this.#properties, this.#symbols, this.#numberSymbols);
  }
}
