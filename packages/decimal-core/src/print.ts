// BigDecimal's three string forms.
import { checkDigits } from '@isoform/support/internal';
import type { Scaled } from './scaled.ts';

/** Puts the point `scale` places from the end of the digits, adding the zeros that this takes. */
function withPoint(digits: string, scale: number): string {
  checkDigits(Math.max(scale, digits.length - scale));
  if (scale <= 0) return digits + '0'.repeat(-scale);
  return `${digits.slice(0, -scale) || 0}.${digits.slice(-scale).padStart(scale, '0')}`;
}

/** Exponents are multiples of `step`: 1 is scientific, 3 is engineering, and 0 never writes one. */
export function print({ units, scale }: Scaled, step: 0 | 1 | 3): string {
  const sign = units < 0 ? '-' : '';
  const digits = `${sign ? -units : units}`;
  const adjusted = digits.length - 1 - scale;
  const plain = !step || (scale >= 0 && adjusted >= -6);
  // Zero shows its scale by fraction digits, so its exponent goes up to the next step.
  const exponent = plain ? 0 : step * (units ? Math.floor : Math.ceil)(adjusted / step);
  const mantissa = withPoint(digits, units ? scale + exponent : Math.max(scale + exponent, 0));
  return sign + mantissa + (exponent ? `E${exponent > 0 ? '+' : ''}${exponent}` : '');
}
