import { Decimal, type Numeric } from '@isoform/decimal-core';
import { asNumeric, readNumeral, type Scaled, type Shown, stripZeros, toDouble } from '@isoform/decimal-core/internal';
import { integerOption, syntaxError } from '@isoform/support/internal';
import { formatWith, type Steps } from '../engine/format.ts';
import { partsWith } from '../engine/format-parts.ts';
import { SHOWN } from '../engine/lean.ts';
import { shift } from '../engine/round.ts';
import type { NumberPart } from '../engine/types.ts';
import { createQuickParser, type QuickParser } from '../parse/quick.ts';
import { isFinal, type Parser, UNEXPECTED_TEXT } from '../parse/reading.ts';
import { checkText } from './check-options.ts';

/** The result of `parseAt`. The value is a `number` only where no `Decimal` can be: `NaN`, `±Infinity` and `-0`. */
export type ParseResult =
  | { readonly value: Decimal | number; readonly end: number; readonly errorIndex?: undefined }
  | { readonly errorIndex: number; readonly value?: undefined; readonly end?: undefined };

/** How a dialect parses. */
export interface ParsePolicy {
  /** Called on the first parse, since most formats never parse. */
  readonly createParser: () => Parser;
  /** Undoes a multiplier that is no power of ten, for a result that is a `Decimal`. */
  readonly divide: (dividend: Decimal, multiplier: Decimal) => Decimal;
  readonly allowsTrailingText: boolean;
}

interface Parsers {
  readonly exact: Parser;
  readonly quick: QuickParser;
}

/** ICU's precision for a quotient that does not end. */
const QUOTIENT_DIGITS = 34;

export function dividePrecisely(dividend: Decimal, multiplier: Decimal): Decimal {
  const precision = Math.max(dividend.precision, QUOTIENT_DIGITS);
  return dividend.divide(multiplier, { precision, roundingMode: 'halfExpand' });
}

const toDecimal = (value: Scaled): Decimal => Decimal.from(asNumeric(value));

/** What the formats of both dialects do alike. */
export abstract class PatternFormat {
  readonly #steps: Steps;
  readonly #policy: ParsePolicy;
  #parsers: Parsers | undefined;

  /** @internal */
  protected constructor(steps: Steps, policy: ParsePolicy) {
    this.#steps = steps;
    this.#policy = policy;
  }

  /**
   * Formats a number, a bigint, a `Decimal` or a numeric string, without losing a digit on the way.
   *
   * @throws RangeError `inexact` if the value needs rounding and `roundingMode` is `unnecessary`.
   */
  format(value: Numeric): string {
    return formatWith(this.#steps, value);
  }

  /** Formats a value into typed parts, which join to the text of `format`. */
  formatToParts(value: Numeric): NumberPart[] {
    return partsWith(this.#steps, value);
  }

  /** Reads the number that starts at `index`, and tells where it ends. Text that is no number does not throw. */
  parseAt(text: string, index = 0): ParseResult {
    const { quick, exact } = this.#parsersFor(text);
    const found = quick(text, integerOption('index', index));
    if (found) return { value: this.#asDecimal(found), end: text.length };
    const { value, index: end } = exact(text, index);
    if (value === undefined) return { errorIndex: end };
    const hasNoDecimal = isFinal(value) && !Object.is(Number(value), 0);
    return { value: hasNoDecimal ? Number(value) : this.#asDecimal(readNumeral(value)), end };
  }

  /**
   * Reads a text as the nearest `number`.
   *
   * @throws SyntaxError `invalid-text`, with the `offset` and the reason.
   */
  parse(text: string): number {
    const found = this.#parsersFor(text).quick(text, 0);
    if (found) return this.#asNumber(found);
    const value = this.#readWhole(text);
    const { units, scale } = this.#steps.rounding.multiplier;
    return isFinal(value) || (units === 1 && scale === 0) ? Number(value) : this.#asNumber(readNumeral(value));
  }

  /**
   * Reads a text as an exact `Decimal`, without trailing zeros.
   *
   * @throws SyntaxError `invalid-text`, with the `offset` and the reason; also for NaN and infinity.
   */
  parseDecimal(text: string): Decimal {
    const found = this.#parsersFor(text).quick(text, 0);
    if (found) return this.#asDecimal(found);
    const value = this.#readWhole(text);
    if (!/\d/.test(value)) throw syntaxError('Expected a finite number', text, 0, 'invalid-text');
    return this.#asDecimal(readNumeral(value));
  }

  /** @internal */
  [SHOWN](value: Numeric): Shown {
    return this.#steps.round(value);
  }

  #parsersFor(text: string): Parsers {
    checkText('The text', text);
    if (!this.#parsers) {
      const exact = this.#policy.createParser();
      this.#parsers = { exact, quick: createQuickParser(this.#steps, exact) };
    }
    return this.#parsers;
  }

  #readWhole(text: string): string {
    const { value, index, problem = UNEXPECTED_TEXT } = this.#parsersFor(text).exact(text, 0);
    if (value !== undefined && (index === text.length || this.#policy.allowsTrailingText)) return value;
    throw syntaxError(problem, text, index, 'invalid-text');
  }

  #asNumber(found: Scaled): number {
    const { multiplier } = this.#steps.rounding;
    if (multiplier.units === 1) return toDouble(shift(found, multiplier.scale));
    return dividePrecisely(toDecimal(found), toDecimal(multiplier)).toNumber();
  }

  #asDecimal(found: Scaled): Decimal {
    if (!found.units) return Decimal.from(0);
    const { multiplier } = this.#steps.rounding;
    if (multiplier.units === 1) return toDecimal(stripZeros(shift(found, multiplier.scale), -Infinity));
    return this.#policy.divide(toDecimal(found), toDecimal(multiplier)).stripTrailingZeros();
  }
}
