// The plain data that the front ends resolve to.
import type { AnyRoundingMode, Scaled } from '@isoform/decimal-core/internal';

/** The part types of `Intl.NumberFormat`, and `perMille`. */
export type NumberPartType =
  | 'approximatelySign'
  | 'compact'
  | 'currency'
  | 'decimal'
  | 'exponentInteger'
  | 'exponentMinusSign'
  | 'exponentSeparator'
  | 'fraction'
  | 'group'
  | 'infinity'
  | 'integer'
  | 'literal'
  | 'minusSign'
  | 'nan'
  | 'percentSign'
  | 'perMille'
  | 'plusSign'
  | 'unit';

/** A stretch of a formatted number. */
export interface NumberPart {
  readonly type: NumberPartType;
  readonly value: string;
}

/** The characters that a number is written in. */
export interface Symbols {
  readonly decimal: string;
  readonly group: string;
  readonly minusSign: string;
  readonly plusSign: string;
  readonly percentSign: string;
  readonly perMille: string;
  readonly approximatelySign?: string;
  readonly exponential: string;
  readonly infinity: string;
  readonly nan: string;
  /** Parts the subpatterns of Java's localized patterns. Absent for `;`. */
  readonly list?: string;
  /** The ten digits, from zero up. Absent for ASCII digits. */
  readonly digits?: string;
}

/** How the digits of a rounded number are written down. */
export interface DigitLayout {
  readonly symbols: Pick<Symbols, 'decimal' | 'group' | 'digits'>;
  /** The digits in the group next to the decimal point, or 0 for no grouping. */
  readonly groupingSize: number;
  /** The digits in every other group. Positive whenever `groupingSize` is. */
  readonly secondaryGroupingSize: number;
  /** The fewest digits before the first separator for which a number is grouped at all. */
  readonly minimumGroupingDigits?: number;
  /** Digits beyond it are cut from the left. */
  readonly maximumIntegerDigits?: number;
  /** Whether 2005, cut to three digits, is `005` rather than `5`. */
  readonly keepsCutZeros?: boolean;
  /** Whether a zero that needs no digit on either side of the point gets none, rather than one. */
  readonly allowsNoDigits?: boolean;
  readonly decimalSeparatorAlwaysShown?: boolean;
}

export interface ExponentLayout {
  readonly minimumDigits: number;
  readonly sign: 'auto' | 'always' | 'never';
}

/** How all of a rounded number is written down, but for its sign and affixes. */
export interface Layout extends DigitLayout {
  readonly symbols: Symbols;
  /** Present in scientific notation only. */
  readonly exponent?: ExponentLayout | undefined;
  /** Set where a currency stands in place of the decimal separator, as in `12$50`. */
  readonly isCurrencyDecimal?: boolean;
}

/** What stands before and after a number. */
export interface Affixes {
  readonly prefix: readonly NumberPart[];
  readonly suffix: readonly NumberPart[];
  /** Set where the text stands in place of the number, as the French `mille` does. */
  readonly hidesNumber?: boolean | undefined;
}

export type Bounds = readonly [minimum: number, maximum: number];

/** Which digits a number keeps, and how many it is padded to. It has at least one of the two bounds. */
export interface Precision {
  readonly fraction?: Bounds | undefined;
  readonly significant?: Bounds | undefined;
  /** Of two bounds, a relaxed precision takes the one that keeps more digits, and any other the one that keeps fewer. */
  readonly isRelaxed?: boolean;
  /** Pads to the minimums of both bounds, not only of the one that was taken. */
  readonly padsToBoth?: boolean;
  /** Positive. It takes the place of the maximum of fraction digits. */
  readonly increment?: Scaled | undefined;
  /** Shows `5` rather than `5.00`. */
  readonly hidesWholeFraction?: boolean;
}

/** How a value is scaled and rounded. */
export interface Rounding {
  /** Without trailing zeros, so that a power of ten has the `units` 1. */
  readonly multiplier: Scaled;
  readonly precision: Precision;
  readonly mode: AnyRoundingMode;
  readonly minimumIntegerDigits: number;
}
