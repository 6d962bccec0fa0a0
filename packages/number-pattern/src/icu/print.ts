import { toDigits } from '@isoform/decimal-core/internal';
import { showDigits } from '../engine/show.ts';
import { groupDigits } from '../engine/write.ts';
import { patternAffixes } from './affixes.ts';
import type { IcuProperties } from './options.ts';
import { effectiveIncrement } from './precision.ts';

/** ICU writes no more digits than this, and leaves out a maximum that reaches it. */
const MAX_PLACES = 100;

const atLeast = (count = 0): number => Math.min(count, MAX_PLACES);
const atMost = (count = 0): number => (count < MAX_PLACES ? count : 0);

function printNumber(properties: IcuProperties): string {
  const { maximumSignificantDigits, maximumFractionDigits, minimumExponentDigits, useGrouping } = properties;
  const increment = maximumSignificantDigits
    ? 0
    : (effectiveIncrement(properties.roundingIncrement, maximumFractionDigits) ?? 0);
  const required = showDigits(toDigits(increment), 0, atLeast(properties.minimumFractionDigits));
  const significant = maximumSignificantDigits
    ? '@'.repeat(atLeast(properties.minimumSignificantDigits)).padEnd(atLeast(maximumSignificantDigits), '#')
    : '';
  const first = useGrouping ? atLeast(properties.groupingSize) : 0;
  const others = useGrouping ? atLeast(properties.secondaryGroupingSize) : 0;
  const places = Math.max(first + (first === others ? 0 : others) + 1, atMost(properties.maximumIntegerDigits));
  const integer = (significant || required.integer)
    .padStart(atLeast(properties.minimumIntegerDigits), '0')
    .padStart(places, '#');
  const fraction = required.fraction.padEnd(atMost(maximumFractionDigits), '#');
  const point = properties.currencyAsDecimal ? '¤' : '.';
  return (
    groupDigits(integer, { groupingSize: first || others, secondaryGroupingSize: others || Infinity }).join() +
    (fraction || properties.decimalSeparatorAlwaysShown ? point + fraction : '') +
    (minimumExponentDigits ? (properties.exponentSignAlwaysShown ? 'E+' : 'E') + '0'.repeat(minimumExponentDigits) : '')
  );
}

/** Writes a pattern as ICU's `toPattern` does: affixes as they were written, the digits from the settings. */
export function printIcuPattern(properties: IcuProperties): string {
  const [[prefix, suffix], [negativePrefix, negativeSuffix], hasNegative] = patternAffixes(properties);
  const { padding } = properties;
  const number = printNumber(properties).padStart((padding?.width ?? 0) - prefix.length - suffix.length, '#');
  const pieces = [prefix, number, suffix];
  if (padding) {
    const text = padding.text.replaceAll("'", "''");
    pieces.splice(padding.position, 0, padding.text.length > 1 ? `*'${text}'` : `*${text}`);
  }
  return pieces.join('') + (hasNegative ? `;${negativePrefix}${number}${negativeSuffix}` : '');
}
