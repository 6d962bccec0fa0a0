/** Texts by plural keyword or exact value. One that equals `other` is left out. */
export interface PluralForms {
  readonly other: string;
  readonly [keyword: string]: string;
}

/** One comparison of a rule, such as `i % 10 = 2..4`. */
export interface PluralRelation {
  readonly operand: 'n' | 'i' | 'v' | 'w' | 'f' | 't' | 'c' | 'e';
  readonly modulus?: number;
  readonly negated?: boolean;
  readonly ranges: readonly (readonly [low: number, high: number])[];
}

export interface PluralRule {
  readonly keyword: string;
  /** It holds if all the relations of any one list do. */
  readonly condition: readonly (readonly PluralRelation[])[];
  readonly samples?: string;
}

/** CLDR's rule text, already parsed, so that a formatter needs no rule parser. */
export interface Plurals {
  readonly cardinal: readonly PluralRule[];
  readonly ordinal: readonly PluralRule[];
  /** The keyword of a range by those of its ends, as in `'one few'`. A pair that is absent gives `other`. */
  readonly ranges: Readonly<Record<string, string>>;
}
