// Ways to deal in Decimals that do not pull the class into a bundle.
import type { Decimal, Numeric } from './decimal.ts';
import { BRAND, isBranded } from './read.ts';
import type { Scaled } from './scaled.ts';

/** Whether `value` is a `Decimal` of this or any other copy of the package. */
export function isDecimal(value: unknown): value is Decimal {
  return isBranded(value);
}

/** Lets a finite `Scaled` stand where `Decimal.from` or a format takes a value. It has none of a Decimal's methods. */
export function asNumeric({ units, scale }: Scaled): Numeric {
  return { units, scale, [BRAND]: true } as unknown as Decimal;
}
