import type { PluralForms } from './plurals.ts';

/** Patterns such as `00K` by the number's power of ten, from 3 up. The pattern `0` leaves a number as it is. */
export type CompactPatterns = Readonly<Record<number, PluralForms>>;

export interface Compact {
  readonly short: CompactPatterns;
  readonly long: CompactPatterns;
  readonly currency: CompactPatterns;
}
