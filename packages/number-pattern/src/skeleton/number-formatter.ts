import { Decimal, type Numeric } from '@isoform/decimal-core';
import { asNumeric, hasDigits, type Shown } from '@isoform/decimal-core/internal';
import type { PluralOperands } from '@isoform/plural-rules';
import { toOperands } from '@isoform/plural-rules/internal';
import { type FieldPositions, fieldPositions } from '../engine/field-positions.ts';
import { formatWith } from '../engine/format.ts';
import { fillTemplateParts, partsWith } from '../engine/format-parts.ts';
import { SHOWN } from '../engine/lean.ts';
import { joinParts } from '../engine/parts.ts';
import { shift } from '../engine/round.ts';
import type { NumberPart } from '../engine/types.ts';
import { resolveReadSkeleton } from './format.ts';
import type { NumberFormatterOptions } from './locale.ts';
import { printSkeleton } from './print.ts';
import type { SkeletonSteps } from './resolve.ts';
import { readSkeleton } from './syntax.ts';

/** Everything about one formatted number. `PluralRules.select` takes it, and selects by the digits shown. */
export interface FormattedNumber {
  readonly text: string;
  readonly parts: NumberPart[];
  readonly fields: FieldPositions;
  /** The scaled and rounded value without trailing zeros, or the number `NaN` or `±Infinity`. */
  readonly value: Decimal | number;
  readonly operands: PluralOperands;
}

/** A rounded number at its full size, as users get it. */
export function roundedValue(shown: Shown): Decimal | number {
  if (!hasDigits(shown)) return shown.units as number;
  return Decimal.from(asNumeric(shift(shown, shown.exponent))).stripTrailingZeros();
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
  readonly #steps: SkeletonSteps;

  /**
   * @throws SyntaxError `invalid-pattern` or `unsupported`, with the `offset` of the stem.
   * @throws RangeError `missing-locale-data`, which names the import to add.
   */
  constructor(skeleton: string, options: NumberFormatterOptions = {}) {
    this.#steps = resolveReadSkeleton(readSkeleton(skeleton), options);
  }

  /** The text of a value. No digit of a bigint, Decimal or numeric string is lost. */
  format(value: Numeric): string {
    return formatWith(this.#steps, value);
  }

  /** The text in pieces, with the types of `Intl.NumberFormat`. */
  formatToParts(value: Numeric): NumberPart[] {
    return partsWith(this.#steps, value);
  }

  /** The text together with its parts, field positions and rounded value. */
  formatValue(value: Numeric): FormattedNumber {
    const shown = this.#steps.round(value);
    const parts = fillTemplateParts(this.#steps.templateOf(shown, value), shown, true);
    return {
      text: joinParts(parts),
      parts,
      fields: fieldPositions(parts),
      value: roundedValue(shown),
      operands: toOperands(shown),
    };
  }

  /** The skeleton as ICU normalizes it: long stems in a fixed order, without those that are defaults. */
  toSkeleton(): string {
    return printSkeleton(this.#steps.skeleton);
  }

  /** @internal */
  [SHOWN](value: Numeric): Shown {
    return this.#steps.round(value);
  }
}
