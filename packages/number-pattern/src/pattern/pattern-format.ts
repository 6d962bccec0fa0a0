import { Decimal, type Numeric } from '@isoform/decimal-core';
import { integerOption, syntaxError } from '@isoform/support/internal';
import { createFormatting, writeParts } from '../engine/format.ts';
import type { FastDigits, NumberPart } from '../engine/types.ts';
import { createFastParse } from '../parse/fast-parse.ts';
import { isSpecial, type ParsingSettings, type Reader, UNEXPECTED_TEXT } from '../parse/reading.ts';
import { checkType } from './check-options.ts';

/** The result of `parseAt`. The value is a `number` only where no `Decimal` can be: `NaN`, `±Infinity` and `-0`. */
export type ParseResult =
  | { readonly value: Decimal | number; readonly end: number; readonly errorIndex?: undefined }
  | { readonly errorIndex: number; readonly value?: undefined; readonly end?: undefined };

/** The engine's settings, and the policies in which the dialects differ outside of formatting. */
export interface Dialect extends ParsingSettings {
  readonly finishParts: (parts: readonly NumberPart[]) => NumberPart[];
  /** Undoes the multiplier for a result that is a `Decimal`. */
  readonly divide: (dividend: Decimal, multiplier: number) => Decimal;
  readonly allowsTrailingText?: true;
}

/** Exact for a power of ten, and to at least 34 digits for any other multiplier. */
export function dividePrecisely(dividend: Decimal, multiplier: number): Decimal {
  return dividend.divide(multiplier, { precision: Math.max(dividend.precision, 34), roundingMode: 'halfExpand' });
}

/** What `DecimalFormat` does alike in both dialects. */
export abstract class PatternFormat {
  readonly #dialect: Dialect;
  readonly #format: (value: Numeric) => string;
  readonly #shortcut: FastDigits | undefined;
  #reader?: Reader;
  #fastParse?: (text: string) => number;

  protected constructor(resolved: object) {
    this.#dialect = resolved as Dialect;
    const { format, shortcut } = createFormatting(this.#dialect);
    this.#format = format;
    this.#shortcut = shortcut;
  }

  /**
   * Formats a number, a bigint, a `Decimal` or a numeric string, without losing a digit on the way.
   *
   * @throws RangeError `inexact` if the value needs rounding and `roundingMode` is `unnecessary`.
   */
  format(value: Numeric): string {
    const text = typeof value === 'number' && value > 0 ? this.#shortcut?.(value) : undefined;
    return text ?? this.#format(value);
  }

  /** Formats a value into typed parts, which join to the text of `format`. */
  formatToParts(value: Numeric): NumberPart[] {
    const dialect = this.#dialect;
    return dialect.finishParts(writeParts(dialect, dialect.round(value)));
  }

  /** Reads the number that starts at `index`, and tells where it ends. Text that is no number does not throw. */
  parseAt(text: string, index = 0): ParseResult {
    const { value, index: end } = this.#read(text, integerOption('index', index));
    if (!value) return { errorIndex: end };
    return { value: isSpecial(value) && !Object.is(+value, 0) ? +value : this.#toDecimal(value), end };
  }

  /**
   * Reads a text as the nearest `number`.
   *
   * @throws SyntaxError `invalid-text`, with the `offset` and the reason.
   */
  parse(text: string): number {
    const fast = this.#fastParse && typeof text === 'string' ? this.#fastParse(text) : NaN;
    if (!Number.isNaN(fast)) return fast;
    const value = this.#readWhole(text);
    const { multiplier } = this.#dialect;
    return multiplier === 1 || isSpecial(value) ? +value : dividePrecisely(Decimal.from(value), multiplier).toNumber();
  }

  /**
   * Reads a text as an exact `Decimal`, without trailing zeros.
   *
   * @throws SyntaxError `invalid-text`, with the `offset` and the reason; also for NaN and infinity.
   */
  parseDecimal(text: string): Decimal {
    const value = this.#readWhole(text);
    if (!/\d/.test(value)) throw syntaxError('Expected a finite number', text, 0, 'invalid-text');
    return this.#toDecimal(value);
  }

  #read(text: string, index: number) {
    checkType('The text', text, 'string');
    if (!this.#reader) {
      this.#reader = this.#dialect.createReader();
      this.#fastParse = createFastParse(this.#dialect, this.#reader);
    }
    return this.#reader(text, index);
  }

  #readWhole(text: string): string {
    const { value, index, problem = UNEXPECTED_TEXT } = this.#read(text, 0);
    if (value && (index === text.length || this.#dialect.allowsTrailingText)) return value;
    throw syntaxError(problem, text, index, 'invalid-text');
  }

  #toDecimal(value: string): Decimal {
    const { multiplier, divide } = this.#dialect;
    const decimal = Decimal.from(value);
    return (multiplier === 1 ? decimal : divide(decimal, multiplier)).stripTrailingZeros();
  }
}
