import type { Decimal, Numeric } from '@isoform/decimal-core';
import { compare, hasDigits, isNegative, toScaled } from '@isoform/decimal-core/internal';
import { oneOf, readOptions } from '@isoform/support/internal';
import { fitSpacing } from '../engine/currency-spacing.ts';
import { fillTemplate, type Template, writeNumber } from '../engine/format.ts';
import { fillTemplateParts } from '../engine/format-parts.ts';
import { resolveSkeletonText } from './format.ts';
import type { NumberFormatterOptions } from './locale.ts';
import { isSameAffixes } from './names.ts';
import { roundedValue } from './number-formatter.ts';
import { type End, type NumberRangePart, type RangeCollapse, RangeWriter, withSource } from './range.ts';
import type { Dress, SkeletonSteps } from './resolve.ts';

/** How a range whose ends look the same is written: `5`, `5` or `~5` as rounding made them equal, `~5`, or `5–5`. */
export type IdentityFallback = 'singleValue' | 'approximatelyOrSingleValue' | 'approximately' | 'range';

export interface NumberRangeFormatterOptions extends NumberFormatterOptions {
  /** `auto` by default. */
  readonly collapse?: RangeCollapse | undefined;
  /** `approximately` by default. */
  readonly identityFallback?: IdentityFallback | undefined;
}

/** A formatted range with its ends, which are as `FormattedNumber`'s `value`. */
export interface FormattedRange {
  readonly text: string;
  readonly first: Decimal | number;
  readonly second: Decimal | number;
  readonly identity: 'equalBeforeRounding' | 'equalAfterRounding' | 'notEqual';
}

interface Description {
  readonly first: End;
  readonly second: End;
  readonly identity: FormattedRange['identity'];
  /** The template of the one number that is written in place of the range, if one is. */
  readonly single: Template | undefined;
}

const hasFiniteValue = (value: Numeric): boolean => typeof value !== 'number' || Number.isFinite(value);

/** Whether two rounded numbers are written in the same digits. */
function looksEqual(steps: SkeletonSteps, { shown: a }: End, { shown: b }: End): boolean {
  if (a.exponent !== b.exponent) return false;
  // Only an integer width makes different numbers look alike, so the digits are seldom written for this.
  const isUncut = steps.layout.maximumIntegerDigits === Infinity;
  if (isUncut && hasDigits(a) && hasDigits(b) && compare(a, b) !== 0) return false;
  return writeNumber(steps.writer, a) === writeNumber(steps.writer, b);
}

/** Whether two numbers in the same digits have the same sign, compact word and unit. */
function looksAlike(a: Dress, b: Dress): boolean {
  const isOneUnit = a.naming === b.naming || isSameAffixes(a.template.affixes, b.template.affixes);
  return isOneUnit && isSameAffixes(a.affixes, b.affixes);
}

/**
 * Formats a range of two numbers by one skeleton, with the results of ICU's `NumberRangeFormatter`.
 *
 * @example
 * ```ts
 * const price = new NumberRangeFormatter('currency/USD precision-integer');
 * price.format(4, 6); // => '$4 – $6'
 * price.format(4.9, 5.1); // => '~$5'
 * ```
 */
export class NumberRangeFormatter {
  readonly #steps: SkeletonSteps;
  readonly #writer: RangeWriter;
  readonly #fallback: IdentityFallback;

  /** @throws as `NumberFormatter` does. */
  constructor(skeleton: string, options: NumberRangeFormatterOptions = {}) {
    const given = readOptions(options, ['locale', 'collapse', 'identityFallback']);
    const { collapse = 'auto', identityFallback = 'approximately' } = given;
    this.#steps = resolveSkeletonText(skeleton, given);
    this.#writer = new RangeWriter(this.#steps, oneOf('collapse', collapse, ['auto', 'none', 'unit', 'all']));
    this.#fallback = oneOf('identityFallback', identityFallback, [
      'singleValue',
      'approximatelyOrSingleValue',
      'approximately',
      'range',
    ]);
  }

  /** The text of the range from `start` to `end`, which need not ascend. */
  format(start: Numeric, end: Numeric): string {
    return this.#text(this.#describe(start, end));
  }

  /** The text in pieces, each with the end that it belongs to. */
  formatToParts(start: Numeric, end: Numeric): NumberRangePart[] {
    const { first, second, single } = this.#describe(start, end);
    return single
      ? withSource(fillTemplateParts(single, first.shown, true), 'shared')
      : this.#writer.parts(first, second);
  }

  /** The text together with the rounded ends, and whether they are equal. */
  formatValue(start: Numeric, end: Numeric): FormattedRange {
    const description = this.#describe(start, end);
    const { first, second, identity } = description;
    return {
      text: this.#text(description),
      first: roundedValue(first.shown),
      second: roundedValue(second.shown),
      identity,
    };
  }

  #text({ first, second, single }: Description): string {
    return single ? fillTemplate(single, first.shown) : this.#writer.text(first, second);
  }

  #end(value: Numeric): End {
    const shown = this.#steps.round(value);
    return { shown, dress: this.#steps.dressOf(shown, value) };
  }

  /** Ends with different signs or compact words are never equal, not even 0 and -0. */
  #identity(start: Numeric, end: Numeric, first: End, second: End): FormattedRange['identity'] {
    if (!looksEqual(this.#steps, first, second) || !looksAlike(first.dress, second.dress)) return 'notEqual';
    const wereEqual = [start, end].every(hasFiniteValue)
      ? compare(toScaled(start), toScaled(end)) === 0
      : start === end;
    if (wereEqual) return 'equalBeforeRounding';
    return isNegative(first.shown.units) === isNegative(second.shown.units) ? 'equalAfterRounding' : 'notEqual';
  }

  #describe(start: Numeric, end: Numeric): Description {
    const first = this.#end(start);
    const second = this.#end(end);
    const identity = this.#identity(start, end, first, second);
    const fallback = this.#fallback;
    if (identity === 'notEqual' || fallback === 'range') return { first, second, identity, single: undefined };
    const isApproximate =
      fallback === 'approximately' || (fallback === 'approximatelyOrSingleValue' && identity === 'equalAfterRounding');
    const { template } = this.#steps.dressOf(first.shown, start, isApproximate);
    return { first, second, identity, single: fitSpacing(template, first.shown) };
  }
}
