import type { Numeric, RoundingMode } from '@isoform/decimal-core';

export type { Numeric };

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

/** How digits that are already rounded are written down. */
export interface Layout {
  readonly symbols: Symbols;
  /** The digits in the group next to the decimal point, or 0 for no grouping. */
  readonly groupingSize: number;
  /** The digits in every other group. Positive whenever `groupingSize` is. */
  readonly secondaryGroupingSize: number;
  /** The fewest digits before the first separator for which a number is grouped at all. */
  readonly minimumGroupingDigits?: number;
  readonly decimalSeparatorAlwaysShown?: boolean;
  readonly minimumExponentDigits?: number;
  readonly exponentSignAlwaysShown?: boolean;
}

/** A number as the reader will see it: scaled, rounded and padded with zeros, but still in ASCII digits. */
export interface Shown {
  /** True for a negative zero too. */
  readonly negative: boolean;
  readonly integer: string;
  readonly fraction: string;
  /** Present in scientific notation only. */
  readonly exponent?: number;
  /** What stands in place of the digits, which are then empty. */
  readonly special?: 'nan' | 'infinity';
}

/** Rounding to a fixed number of fraction digits. */
export interface FixedPrecision {
  /** Positive; 100 for a percentage. */
  readonly multiplier: number;
  readonly roundingMode: RoundingMode;
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
}

/** Writes a double's magnitude without affixes, or returns `undefined` if the exact path might not agree. */
export type FastDigits = (magnitude: number) => string | undefined;

/** What a front end (a pattern dialect or a skeleton) resolves its input to. */
export interface Settings {
  readonly layout: Layout;
  /** Scales and rounds a value, and picks its exponent. */
  readonly round: (value: Numeric) => Shown;
  /** Puts signs, currencies, units and padding around the written digits. */
  readonly decorate: (body: NumberPart[], shown: Shown) => NumberPart[];
  /** A promise that only the sign matters to `decorate`, so that the affixes can be worked out once. */
  readonly hasFixedAffixes?: boolean;
  /** Makes the fast path for one sign. It must agree with `round`, and is used only with fixed affixes. */
  readonly createFastDigits?: ((negative: boolean) => FastDigits | undefined) | undefined;
}
