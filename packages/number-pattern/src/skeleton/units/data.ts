// The slice of the locale part `units` that skeletons read. `@isoform/locale-data` explains each field.
import type { PluralForms } from '../../locale/abbreviations.ts';

export type NameWidth = 'long' | 'short' | 'narrow';

export interface UnitNames extends Readonly<Record<NameWidth, PluralForms>> {
  readonly type: string;
  readonly gender?: string;
  readonly uninflected?: string;
  /** Only the entry `per` has it. */
  readonly compounds?: Compounds;
}

export type Units = Readonly<Record<string, UnitNames>>;

export interface Compounds extends Readonly<Record<NameWidth, CompoundPatterns>> {
  readonly inflectsEveryFactor?: boolean;
  readonly system: UnitSystem;
}

export interface CompoundPatterns {
  readonly times: string;
  readonly prefixes: Readonly<Record<string, string>>;
  readonly powers: Readonly<Record<string, PluralForms>>;
  readonly separators: Readonly<Record<'two' | 'start' | 'middle' | 'end', string>>;
}

export interface UnitSystem {
  readonly units: readonly SimpleUnit[];
  readonly prefixes: readonly Prefix[];
  readonly aliases: Readonly<Record<string, string>>;
  readonly preferences: Readonly<Record<string, Readonly<Record<string, readonly RegionalUnits[]>>>>;
}

export type Prefix = readonly [name: string, radix: number, power: number];

export interface SimpleUnit {
  readonly name: string;
  readonly base: string;
  readonly factor?: string;
  readonly offset?: string;
  readonly steps?: readonly string[];
}

export interface RegionalUnits {
  readonly regions: string;
  readonly systems: string;
  readonly units: readonly Preference[];
}

export interface Preference {
  readonly unit: string;
  readonly least?: number;
  readonly increment?: number;
}
