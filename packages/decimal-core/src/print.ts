// A `Scaled` as text, or as a double.
import { checkDigits } from '@isoform/support/internal';
import { MAX_EXACT_POWER, powerOfTen } from './integer.ts';
import { isNegative, pointOf, type Scaled } from './scaled.ts';

/** The ASCII digits on both sides of the point, without the sign. `integer` has no leading zero, so it can be empty. */
export function splitDigits({ units, scale }: Scaled): { integer: string; fraction: string } {
  const digits = units ? `${units < 0 ? -units : units}` : '';
  checkDigits(Math.max(scale, digits ? digits.length - scale : 0));
  if (scale <= 0) return { integer: digits && digits + '0'.repeat(-scale), fraction: '' };
  return { integer: digits.slice(0, -scale), fraction: digits.slice(-scale).padStart(scale, '0') };
}

/** A numeric string of the same digits, scale and sign. It is short at any scale. */
export function toNumeral({ units, scale }: Scaled): string {
  return `${!units && isNegative(units) ? '-' : ''}${units}e${-scale}`;
}

/** The nearest double. */
export function toDouble(value: Scaled): number {
  const { units, scale } = value;
  if (typeof units === 'bigint' || Math.abs(scale) > MAX_EXACT_POWER) return Number(toNumeral(value));
  // Both operands are exact, so the one operation is correctly rounded.
  return scale < 0 ? units * powerOfTen(-scale) : units / powerOfTen(scale);
}

/** BigDecimal's `toPlainString`. */
export function toPlainString(value: Scaled): string {
  const { integer, fraction } = splitDigits(value);
  return (value.units < 0 ? '-' : '') + (integer || '0') + (fraction && `.${fraction}`);
}

/** BigDecimal writes no exponent down to 0.000001. */
const LEAST_PLAIN_EXPONENT = -6;

/** BigDecimal's `toString` for a `step` of 1 between exponents, and its `toEngineeringString` for 3. */
export function toExponentString(value: Scaled, step: 1 | 3): string {
  const { units, scale } = value;
  const leading = pointOf(value) - 1;
  if (scale >= 0 && leading >= LEAST_PLAIN_EXPONENT) return toPlainString(value);
  // Zero shows its scale by fraction digits, so its exponent goes up to the next step.
  const exponent = step * (units ? Math.floor(leading / step) : Math.ceil(leading / step));
  const mantissa = toPlainString({ units, scale: scale + exponent });
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
}
