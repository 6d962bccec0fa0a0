import type { Decimal, RoundingMode } from '@isoform/decimal-core';
import { PatternFormat } from '../pattern/pattern-format.ts';
import type { DecimalFormatOptions } from './options.ts';
import { createJavaParser } from './parse/parser.ts';
import { printJavaPattern } from './print.ts';
import { type JavaSteps, resolveJavaPattern } from './resolve.ts';
import { forStyle } from './styles.ts';

/** An int has at most this many factors of 2, and each can add one digit to a quotient that ends. */
const INT_BITS = 31;

/** A quotient that does not end is rounded to the places of the text, before the text's sign is put on. */
function divideAsJava(dividend: Decimal, multiplier: Decimal, roundingMode: RoundingMode | undefined): Decimal {
  const quotient = dividend.divide(multiplier, { precision: dividend.precision + INT_BITS });
  const isExact = quotient.multiply(multiplier).compare(dividend) === 0;
  if (isExact) return quotient;
  return dividend.abs().divide(multiplier, { scale: dividend.scale, roundingMode }).multiply(dividend.sign);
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
  readonly #steps: JavaSteps;

  /** @throws SyntaxError `invalid-pattern`, with the `offset` of the fault. */
  constructor(pattern: string, options: DecimalFormatOptions = {}) {
    const steps = resolveJavaPattern(pattern, options);
    super(steps, {
      createParser: () => createJavaParser(steps),
      divide: (dividend, multiplier) => divideAsJava(dividend, multiplier, steps.properties.roundingMode),
      allowsTrailingText: true,
    });
    this.#steps = steps;
  }

  /** As `NumberFormat.getNumberInstance`: `1,234.568`. */
  static number(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('decimal', options));
  }

  /** As `NumberFormat.getIntegerInstance`: no fraction digits, and it parses only the integer part. */
  static integer(options: DecimalFormatOptions = {}): DecimalFormat {
    return new DecimalFormat(...forStyle('integer', options));
  }

  /** As `NumberFormat.getPercentInstance`: 0.25 is `25%`. */
  static percent(options?: DecimalFormatOptions): DecimalFormat {
    return new DecimalFormat(...forStyle('percent', options));
  }

  /** As `NumberFormat.getCurrencyInstance`, with the fraction digits of the `currency`: `-$1,234.50`. */
  static currency(options: DecimalFormatOptions = {}): DecimalFormat {
    return new DecimalFormat(...forStyle('currency', options));
  }

  /** A pattern for this format with its options, as Java writes it. */
  toPattern(): string {
    return printJavaPattern(this.#steps);
  }

  /** `toPattern` in the locale's symbols, which the option `localized` reads back. */
  toLocalizedPattern(): string {
    return printJavaPattern(this.#steps, true);
  }
}
