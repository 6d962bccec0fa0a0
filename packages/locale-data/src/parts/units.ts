import type { PluralForms } from './plurals.ts';

/** A unit's patterns, such as `{0} km`, in each width. Beside the plural forms, `per` divides by the unit: `{0}/km`. */
export interface Unit {
  /** The quantity, such as `length`. */
  readonly type: string;
  readonly long: PluralForms;
  readonly short: PluralForms;
  readonly narrow: PluralForms;
}

/** By CLDR's name without the type, such as `kilometer`. The entry `per` joins two units: `{0} per {1}`. */
export type Units = Readonly<Record<string, Unit>>;
