import type { PluralForms } from './plurals.ts';

/** A unit's patterns, such as `{0} km`, in each width. Beside the plural forms, `per` divides by the unit: `{0}/km`. */
export interface Unit {
  /** The quantity, such as `length`. */
  readonly type: string;
  readonly long: PluralForms;
  readonly short: PluralForms;
  readonly narrow: PluralForms;
  /** Given where "square" and "cubic" agree with it. */
  readonly gender?: string;
  /** The widths, joined by spaces, in which a language with plural forms has none for this unit. */
  readonly uninflected?: string;
  /** Only the entry `per` has it. */
  readonly compounds?: Compounds;
}

/** By CLDR's name without the type, such as `kilometer`. The entry `per` joins two units: `{0} per {1}`. */
export type Units = Readonly<Record<string, Unit>>;

/** What it takes to make units of other units. */
export interface Compounds extends Readonly<Record<'long' | 'short' | 'narrow', CompoundPatterns>> {
  /** Whether all factors of a product take the plural, and not only the last. */
  readonly inflectsEveryFactor?: boolean;
  /** The same in every locale. */
  readonly system: UnitSystem;
}

export interface CompoundPatterns {
  /** `{0}⋅{1}`. */
  readonly times: string;
  /** By name: `kilo` has `k{0}`. */
  readonly prefixes: Readonly<Record<string, string>>;
  /** By the power, 2 or 3, and also by power and gender, as `2 feminine`. */
  readonly powers: Readonly<Record<string, PluralForms>>;
  /** What stands between the amounts of a mixed unit. */
  readonly separators: Readonly<Record<'two' | 'start' | 'middle' | 'end', string>>;
}

/** CLDR's units, their sizes, and which of them each region prefers (UTS #35, part 6). */
export interface UnitSystem {
  /** In the order that they have in a product. */
  readonly units: readonly SimpleUnit[];
  /** In the same order, largest first: each prefix's name, with its size. */
  readonly prefixes: readonly (readonly [name: string, radix: number, power: number])[];
  /** Today's spelling of each older one. */
  readonly aliases: Readonly<Record<string, string>>;
  /** By a quantity's base unit, and then by usage. A quantity without preferences has no usages. */
  readonly preferences: Readonly<Record<string, Readonly<Record<string, readonly RegionalUnits[]>>>>;
}

/** A unit without a prefix or a power. `x` of it are `x × factor + offset` of `base`. */
export interface SimpleUnit {
  readonly name: string;
  readonly base: string;
  /** A fraction such as `381/1250`, or an integer. Absent for 1. */
  readonly factor?: string;
  readonly offset?: string;
  /** For a scale, in place of the factor: the value of each step from 0 up. */
  readonly steps?: readonly string[];
}

export interface RegionalUnits {
  /** Joined by spaces. `001` stands for all others. */
  readonly regions: string;
  /** Those of `metric`, `ussystem` and `uksystem` that have all of these units, joined by spaces. */
  readonly systems: string;
  /** Largest first. The first of which there is at least `least`, by default 1, is used, or else the last. */
  readonly units: readonly { readonly unit: string; readonly least?: number; readonly increment?: number }[];
}
