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

/**
 * Decides whether an inexact value goes to its neighbour away from zero. `pastHalf` is negative, zero or positive
 * as the dropped part is below, at or above one half, and `odd` is the parity of the last digit kept.
 */
export function roundsAway(mode: RoundingMode | undefined, negative: boolean, pastHalf: number, odd: boolean): boolean {
  if (!mode || mode === 'halfEven') return pastHalf ? pastHalf > 0 : odd;
  if (mode === 'unnecessary') {
    throw rangeError('The value needs rounding; keep more digits or choose another roundingMode', 'inexact');
  }
  if (pastHalf && mode[0] === 'h') return pastHalf > 0;
  if (mode === 'ceil' || mode === 'halfCeil') return !negative;
  if (mode === 'floor' || mode === 'halfFloor') return negative;
  return mode === 'expand' || mode === 'halfExpand';
}
