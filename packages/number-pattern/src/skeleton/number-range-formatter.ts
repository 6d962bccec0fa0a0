import { Decimal, type Numeric } from '@isoform/decimal-core';
import { oneOf } from '@isoform/support/internal';
import { joinParts } from '../engine/parts.ts';
import type { NumberPart } from '../engine/types.ts';
import { type NumberFormatterOptions, skeletonLocale } from './locale.ts';
import { isSameAffixes, type NumberRangePart, type RangeCollapse, withSources, writeRange } from './range.ts';
import { resolveSkeleton, type Steps, writeDigits, writeRounded } from './resolve.ts';
import { roundedValue } from './rounded-value.ts';
import type { Rounded } from './rounding.ts';
import { readSkeleton } from './stems.ts';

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

function isEqual(a: Numeric, b: Numeric): boolean {
  const isSpecial = (value: Numeric): boolean => typeof value === 'number' && !Number.isFinite(value);
  return isSpecial(a) || isSpecial(b) ? a === b : Decimal.from(a).compare(b) === 0;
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
  readonly #steps: Steps;
  readonly #collapse: RangeCollapse;
  readonly #fallback: IdentityFallback;

  /** @throws as `NumberFormatter` does. */
  constructor(skeleton: string, options: NumberRangeFormatterOptions = {}) {
    this.#steps = resolveSkeleton(readSkeleton(skeleton), skeletonLocale(options));
    const { collapse = 'auto', identityFallback = 'approximately' } = options;
    this.#collapse = oneOf('collapse', collapse, ['auto', 'none', 'unit', 'all']);
    this.#fallback = oneOf('identityFallback', identityFallback, [
      'singleValue',
      'approximatelyOrSingleValue',
      'approximately',
      'range',
    ]);
  }

  /** The text of the range from `start` to `end`, which need not ascend. */
  format(start: Numeric, end: Numeric): string {
    return joinParts(this.#describe(start, end).parts);
  }

  /** The text in pieces, each with the end that it belongs to. */
  formatToParts(start: Numeric, end: Numeric): NumberRangePart[] {
    return withSources(this.#describe(start, end).parts);
  }

  /** The text together with the rounded ends, and whether they are equal. */
  formatValue(start: Numeric, end: Numeric): FormattedRange {
    const { parts, first, second, identity } = this.#describe(start, end);
    return { text: joinParts(parts), first: roundedValue(first), second: roundedValue(second), identity };
  }

  #describe(start: Numeric, end: Numeric): Description {
    const steps = this.#steps;
    const [first, second] = [steps.round(start), steps.round(end)];
    const identity = identityOf(steps, isEqual(start, end), first, second);
    if (identity === 'notEqual' || this.#fallback === 'range') {
      return { parts: writeRange(steps, this.#collapse, first, second), first, second, identity };
    }
    const isSingle =
      this.#fallback === 'singleValue' || (this.#fallback !== 'approximately' && identity === 'equalBeforeRounding');
    return { parts: writeRounded(steps, first, !isSingle), first, second, identity };
  }
}

interface Description {
  readonly parts: NumberPart[];
  readonly first: Rounded;
  readonly second: Rounded;
  readonly identity: FormattedRange['identity'];
}

/** Ends with different signs or compact words are never equal, not even 0 and -0. */
function identityOf(steps: Steps, wereEqual: boolean, first: Rounded, second: Rounded): FormattedRange['identity'] {
  if (!isSameAffixes(steps.affixes(first), steps.affixes(second))) return 'notEqual';
  if (wereEqual) return 'equalBeforeRounding';
  const key = (rounded: Rounded): string =>
    `${rounded.shown.negative} ${rounded.exponent} ${joinParts(writeDigits(steps, rounded))}`;
  return key(first) === key(second) ? 'equalAfterRounding' : 'notEqual';
}
