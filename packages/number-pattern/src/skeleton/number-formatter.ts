import type { Decimal, Numeric } from '@isoform/decimal-core';
import type { PluralOperands } from '@isoform/plural-rules';
import { type FieldPositions, fieldPositions } from '../engine/field-positions.ts';
import { joinParts, trimParts } from '../engine/parts.ts';
import type { NumberPart } from '../engine/types.ts';
import { createFormat } from './format.ts';
import { type NumberFormatterOptions, skeletonLocale } from './locale.ts';
import { operandsOf, resolveSkeleton, type Steps, writeRounded } from './resolve.ts';
import { roundedValue } from './rounded-value.ts';
import { printSkeleton, readSkeleton, type Skeleton } from './stems.ts';
import { unitName } from './units.ts';

/** Everything about one formatted number. `PluralRules.select` takes it, and selects by the digits shown. */
export interface FormattedNumber {
  readonly text: string;
  readonly parts: NumberPart[];
  readonly fields: FieldPositions;
  /** The scaled and rounded value without trailing zeros, or the number `NaN` or `±Infinity`. */
  readonly value: Decimal | number;
  readonly operands: PluralOperands;
}

/**
 * Formats numbers by a number skeleton, with the results of ICU's `NumberFormatter`.
 *
 * @example
 * ```ts
 * new NumberFormatter('compact-short currency/EUR').format(1234567); // => '€1.2M'
 * new NumberFormatter('%x100 .0 +!').format(0.256); // => '+25.6%'
 * ```
 */
export class NumberFormatter {
  readonly #skeleton: Skeleton;
  readonly #steps: Steps;
  readonly #format: (value: Numeric) => string;

  /**
   * @throws SyntaxError `invalid-pattern` or `unsupported`, with the `offset` of the stem.
   * @throws RangeError `missing-locale-data`, which names the import to add.
   */
  constructor(skeleton: string, options: NumberFormatterOptions = {}) {
    this.#skeleton = readSkeleton(skeleton);
    this.#steps = resolveSkeleton(this.#skeleton, skeletonLocale(options));
    this.#format = createFormat(this.#steps);
  }

  /** The text of a value. No digit of a bigint, Decimal or numeric string is lost. */
  format(value: Numeric): string {
    return this.#format(value);
  }

  /** The text in pieces, with the types of `Intl.NumberFormat`. */
  formatToParts(value: Numeric): NumberPart[] {
    return trimParts(writeRounded(this.#steps, this.#steps.round(value)));
  }

  /** The text together with its parts, field positions and rounded value. */
  formatValue(value: Numeric): FormattedNumber {
    const rounded = this.#steps.round(value);
    const parts = trimParts(writeRounded(this.#steps, rounded));
    return {
      text: joinParts(parts),
      parts,
      fields: fieldPositions(parts),
      value: roundedValue(rounded),
      operands: operandsOf(rounded),
    };
  }

  /** The skeleton as ICU normalizes it: long stems in a fixed order, without those that are defaults. */
  toSkeleton(): string {
    const { 'per-unit': perUnit, ...stems } = this.#skeleton.stems;
    if (!perUnit && !stems.unit?.startsWith('measure')) return printSkeleton(stems);
    return printSkeleton({
      ...stems,
      unit: `unit/${unitName(this.#skeleton, this.#steps.locale)}`,
    });
  }
}
