import type { Decimal } from './decimal.ts';

/** A registered symbol, so that the ESM and CommonJS builds recognise each other's instances. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('isoform.Decimal');

/** Whether `value` is a `Decimal` of this or any other copy of the package. */
export function isDecimal(value: unknown): value is Decimal {
  return !!(value as { [BRAND]?: true } | undefined)?.[BRAND];
}
