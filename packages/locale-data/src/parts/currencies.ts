import type { PluralForms } from './plurals.ts';

/** How a locale writes one currency. */
export interface CurrencySymbols {
  /** Absent where it is the ISO code. */
  readonly symbol?: string;
  /** Absent where it equals `symbol`. */
  readonly narrow?: string;
  readonly formal?: string;
  readonly variant?: string;
  /** The next three replace the locale's own, for this currency. */
  readonly pattern?: string;
  readonly decimal?: string;
  readonly group?: string;
  /** JDK 25's symbol, where that is another. */
  readonly jdk?: string;
}

/** By ISO 4217 code. */
export type Currencies = Readonly<Record<string, CurrencySymbols>>;

/** Names by ISO 4217 code, and under `pattern` how a number (`{0}`) is joined to a name (`{1}`). */
export interface CurrencyNames {
  readonly pattern: PluralForms;
  readonly [code: string]: PluralForms;
}
