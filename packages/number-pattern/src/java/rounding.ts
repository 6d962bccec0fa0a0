import type { Numeric, RoundingMode } from '@isoform/decimal-core';
import { type Digits, roundDigits, toDigits } from '@isoform/decimal-core/internal';

/**
 * Rounds `digits`, which are those of `value`, to `places` fraction digits as Java does. A double is rounded on its
 * shortest digits, but where these end in a tie, its exact binary value settles it.
 */
export function roundAsJava(value: Numeric, digits: Digits, places: number, mode: RoundingMode): Digits {
  // Only a double has a negative zero.
  if (!digits.digits && typeof value !== 'number') return { ...digits, negative: false };
  const kept = digits.point + places;
  // What lies two or more places past the last digit shown is zero, in every mode.
  if (kept < 0) return { negative: digits.negative, digits: '', point: 0 };
  if (typeof value !== 'number' || digits.digits.slice(kept) !== '5' || !mode.startsWith('half')) {
    return roundDigits(digits, places, mode);
  }
  // Java takes the digits of a whole double by another route, which sends every tie away from zero.
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) return roundDigits(digits, places, 'halfExpand');
  return roundDigits(toDigits(value.toExponential(99)), places, mode);
}
