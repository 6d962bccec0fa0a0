// Kept until its last users have moved to `Scaled`.
import type { Numeric } from '../decimal.ts';
import { toScaled } from '../read.ts';
import { type RoundingMode, roundsAway } from '../rounding.ts';
import { isNegative } from '../scaled.ts';

/** The form in which formatters hold a finite number: `±0.digits × 10^point`. It needs no BigInt. */
export interface Digits {
  /** Also set for -0, and for a negative number that was rounded to zero. */
  readonly negative: boolean;
  /** No leading or trailing zeros; empty for zero. */
  readonly digits: string;
  /** How many digits stand before the decimal point; 0 for zero. */
  readonly point: number;
}

/** The length of the first `end` digits without their trailing run of `digit`. */
export function lengthWithout(digit: string, digits: string, end: number): number {
  while (digits[end - 1] === digit) end--;
  return end;
}

function trimmed(negative: boolean, digits: string, end: number, point: number): Digits {
  const length = lengthWithout('0', digits, end);
  return { negative, digits: digits.slice(0, length), point: length && point };
}

/** The digits of a finite value; of a double, the shortest that identify it. */
export function toDigits(value: Numeric): Digits {
  const { units, scale } = toScaled(value);
  const digits = `${units}`.replace('-', '');
  return trimmed(isNegative(units), digits, digits.length, digits.length - scale);
}

/** Rounds to `fractionDigits` places, which may be negative. A value that already fits is returned as it is. */
export function roundDigits(value: Digits, fractionDigits: number, mode: RoundingMode): Digits {
  const { negative, digits, point } = value;
  const kept = point + fractionDigits;
  if (!digits || kept >= digits.length) return value;
  // There are no trailing zeros, so any digit after a dropped 5 puts it past the half.
  const pastHalf = +(digits[kept] ?? 0) - 5 || digits.length - kept - 1;
  if (!roundsAway(mode, negative, pastHalf, +(digits[kept - 1] ?? 0) % 2 > 0)) {
    return trimmed(negative, digits, Math.max(kept, 0), point);
  }
  const last = lengthWithout('9', digits, kept) - 1;
  if (last < 0) return { negative, digits: '1', point: Math.max(point, -fractionDigits) + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}
