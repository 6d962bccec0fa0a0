import { type Digits, toDigits } from '@isoform/decimal-core/internal';
import { shiftDigits } from '../../engine/arithmetic.ts';
import { showSpecial } from '../../engine/show.ts';
import type { FixedPrecision, Numeric, Shown } from '../../engine/types.ts';
import { createJavaRounding } from '../precision.ts';
import { roundAsJava } from '../rounding.ts';
import type { Form, Scales } from './scales.ts';

/** With a `form`, the digits are those of the quotient. */
export interface CompactShown extends Shown {
  readonly form?: Form | undefined;
}

/** An exact value that, unlike a `Decimal`, costs no conversion to binary. */
function toNumeral({ negative, digits, point }: Digits): string {
  return `${negative ? '-' : ''}0.${digits}e${point}`;
}

/** Java divides a double or a long as a double, so 1150 is a little less than 1.15 thousand. */
function divide(value: Numeric, digits: Digits, exponent: number): Numeric {
  if (typeof value === 'number') return value / 10 ** exponent;
  const exact = shiftDigits(digits, -exponent);
  const isLong = typeof value === 'bigint' && BigInt.asIntN(64, value) === value;
  return isLong && exact.digits.length > exact.point ? Number(value) / 10 ** exponent : toNumeral(exact);
}

/** Makes the rounding step, which also picks the abbreviation. `roundPlainly` serves the numbers that have none. */
export function createCompactRounding(
  scales: Scales,
  precision: FixedPrecision,
  roundPlainly: (value: Numeric) => Shown,
): (value: Numeric) => CompactShown {
  const roundQuotient = createJavaRounding(precision, false);

  function abbreviate(value: Numeric, digits: Digits, point: number): CompactShown | undefined {
    const scale = scales[Math.min(point, scales.length - 1)];
    if (!scale) return undefined;
    const quotient = roundQuotient(divide(value, digits, scale.exponent));
    // Rounding up can reach another divisor: 999.9K is 1M.
    const roundedPoint = quotient.integer.length + scale.exponent;
    const isPromoted = roundedPoint > point && (scales[roundedPoint]?.exponent ?? 0) > scale.exponent;
    if (isPromoted) return abbreviate(value, digits, roundedPoint);
    const form = scale.soleForm ?? scale.formOf(quotient);
    return form && { ...quotient, form };
  }

  return (value) => {
    if (showSpecial(value)) return roundPlainly(value);
    const digits = toDigits(value);
    // The size that counts is the one after rounding to the minimum fraction digits: 999.5 is 1K.
    const rounded = roundAsJava(value, digits, precision.minimumFractionDigits, precision.roundingMode);
    const reachesNextSize = rounded.point > digits.point;
    const abbreviated = reachesNextSize
      ? abbreviate(toNumeral(rounded), rounded, rounded.point)
      : abbreviate(value, digits, digits.point);
    // Java keeps that first rounding for a BigDecimal, but goes back to the double.
    return abbreviated ?? roundPlainly(typeof value === 'number' ? value : toNumeral(rounded));
  };
}
