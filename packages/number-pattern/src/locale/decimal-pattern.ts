// What can be had of a locale's own patterns without the syntax of a dialect.
import type { PlainSettings } from '../engine/plain.ts';
import type { LocaleNumbers } from './locale.ts';

/** The size of the last group of a pattern, or 0 if it has none, and that of the others. */
export function groupSizesOf(pattern: string): [primary: number, secondary: number] {
  const groups = (/[#0][#0,]*/.exec(pattern)?.[0] ?? '').split(',').slice(1);
  const primary = groups.pop()?.length ?? 0;
  return [primary, groups.pop()?.length ?? primary];
}

/** The locale's general format. Every such pattern is groups of `#`, one `0` and a fraction of `#`, without affixes. */
export function defaultSettings({
  decimal,
  group,
  digits,
  minusSign,
  nan,
  infinity,
  patterns,
}: LocaleNumbers): PlainSettings {
  const [groupingSize, secondaryGroupingSize] = groupSizesOf(patterns.decimal);
  return {
    decimal,
    group,
    digits,
    groupingSize,
    secondaryGroupingSize,
    maximumFractionDigits: patterns.decimal.split('.')[1]?.length ?? 0,
    negativePrefix: minusSign,
    nan,
    infinity,
    negativeInfinity: minusSign + infinity,
  };
}
