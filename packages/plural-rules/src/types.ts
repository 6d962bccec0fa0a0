/** An operand of UTS #35, part 3, section 5.1.1. `e` is the old name of `c`. */
export type Operand = 'n' | 'i' | 'v' | 'w' | 'f' | 't' | 'c' | 'e';

/** A test such as `i % 100 != 12..14`. */
export interface Relation {
  readonly operand: Operand;
  readonly modulus?: number;
  readonly negated?: boolean;
  /** The legacy `within`, which also takes the fractions inside a range. */
  readonly within?: boolean;
  readonly ranges: readonly (readonly [low: number, high: number])[];
}

export interface PluralRule {
  readonly keyword: string;
  /** Alternatives, each of which needs all of its relations. `other` has none. */
  readonly condition: readonly (readonly Relation[])[];
  /** The text from `@integer` or `@decimal` on. */
  readonly samples?: string;
}

export type PluralType = 'cardinal' | 'ordinal';

/** The slice of a locale that plural rules read. */
export interface PluralLocale {
  readonly tag: string;
  readonly plurals: {
    readonly cardinal: readonly PluralRule[];
    readonly ordinal: readonly PluralRule[];
    /** The keyword of a range by those of its ends, such as `{ 'other one': 'one' }`. A missing pair is `other`. */
    readonly ranges: { readonly [startAndEnd: string]: string };
  };
}

/** A number as it is shown, in ASCII digits and without its sign. 1.2M is `1200000` with the exponent 6. */
export interface PluralOperands {
  readonly integer: string;
  /** Every visible fraction digit, trailing zeros included. */
  readonly fraction: string;
  /** The power of ten that compact notation leaves out. */
  readonly exponent?: number | undefined;
  /** Set where there are no digits; the keyword is then `other`. */
  readonly special?: 'nan' | 'infinity' | undefined;
}
