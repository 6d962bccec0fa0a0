import { rangeError } from '@isoform/support/internal';

export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'unnecessary',
] as const;

/** The modes of `Intl.NumberFormat`, and Java's `unnecessary`, which throws rather than lose a digit. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Skeletons have one more mode. */
export type AnyRoundingMode = RoundingMode | 'halfOdd';

/** Whether a mode goes to the nearer neighbour, and decides only ties. Their names alone start with `h`. */
export function isHalfMode(mode: AnyRoundingMode): boolean {
  return mode[0] === 'h';
}

/**
 * Decides whether an inexact value goes to its neighbour away from zero. `pastHalf` is negative, zero or positive
 * as the dropped part is below, at or above one half, and `odd` is the parity of the last digit kept.
 */
export function roundsAway(mode: AnyRoundingMode, negative: boolean, pastHalf: number, odd: boolean): boolean {
  if (pastHalf !== 0 && isHalfMode(mode)) return pastHalf > 0;
  switch (mode) {
    case 'halfEven':
      return odd;
    case 'halfOdd':
      return !odd;
    case 'ceil':
    case 'halfCeil':
      return !negative;
    case 'floor':
    case 'halfFloor':
      return negative;
    case 'unnecessary':
      throw rangeError('The value needs rounding; keep more digits or choose another roundingMode', 'inexact');
    default:
      return mode === 'expand' || mode === 'halfExpand';
  }
}
