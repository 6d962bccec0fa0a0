// The exact way to write the digits of a rounded number: as strings, at any length and in any layout.
import { type Shown, splitDigits } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { DigitLayout } from './types.ts';

const ZERO = 0x30;

/** Turns ASCII digits into those of a numbering system, given as its ten digits. */
export function localizeDigits(ascii: string, digits: readonly string[] | undefined): string {
  if (!digits) return ascii;
  let text = '';
  for (let index = 0; index < ascii.length; index++) text += digits[ascii.charCodeAt(index) - ZERO];
  return text;
}

/** The ASCII digits that are written on both sides of the point. */
export function layOutDigits(shown: Shown, layout: DigitLayout): { integer: string; fraction: string } {
  const { integerDigits, fractionDigits } = shown;
  let { integer, fraction } = splitDigits(shown);
  checkDigits(Math.max(integer.length, integerDigits) + fractionDigits);
  const excess = integer.length - (layout.maximumIntegerDigits ?? Infinity);
  if (excess > 0) integer = layout.keepsCutZeros ? integer.slice(excess) : integer.slice(excess).replace(/^0+/, '');
  const leastInteger = fractionDigits > 0 || layout.allowsNoDigits ? integerDigits : Math.max(integerDigits, 1);
  if (integer.length < leastInteger) integer = integer.padStart(leastInteger, '0');
  if (fraction.length < fractionDigits) fraction = fraction.padEnd(fractionDigits, '0');
  return { integer, fraction };
}

/** Cuts integer digits where the grouping separators go. */
export function groupDigits(integer: string, layout: Omit<DigitLayout, 'symbols'>): string[] {
  const { groupingSize, secondaryGroupingSize, minimumGroupingDigits = 1 } = layout;
  const lastStart = integer.length - groupingSize;
  if (groupingSize === 0 || lastStart < minimumGroupingDigits) return [integer];
  let end = lastStart % secondaryGroupingSize || secondaryGroupingSize;
  const groups = [integer.slice(0, end)];
  for (; end < lastStart; end += secondaryGroupingSize) groups.push(integer.slice(end, end + secondaryGroupingSize));
  groups.push(integer.slice(lastStart));
  return groups;
}
