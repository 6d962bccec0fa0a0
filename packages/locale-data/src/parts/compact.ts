import type { PluralForms, PluralRule } from './plurals.ts';

/** Patterns such as `00K` by the number's power of ten, from 3 up. The pattern `0` leaves a number as it is. */
export type CompactPatterns = Readonly<Record<number, PluralForms>>;

export interface Compact {
  readonly short: CompactPatterns;
  readonly long: CompactPatterns;
  readonly currency: CompactPatterns;
  /** What JDK 25 has otherwise. */
  readonly jdk?: Partial<JdkCompact>;
}

export interface JdkCompact {
  readonly short: CompactPatterns;
  readonly long: CompactPatterns;
  readonly pluralRules: readonly PluralRule[];
}
