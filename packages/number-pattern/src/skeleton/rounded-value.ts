import { Decimal } from '@isoform/decimal-core';
import type { Rounded } from './rounding.ts';

/** A rounded number for the user. */
export function roundedValue({ value, shown }: Rounded): Decimal | number {
  if (value) return Decimal.from(`${value.negative ? '-' : ''}0.${value.digits}e${value.point}`);
  return shown.special === 'nan' ? NaN : shown.negative ? -Infinity : Infinity;
}
