import type { Compact, CompactPatterns } from '../../../../../packages/locale-data/src/parts/compact.ts';
import { numbersSection } from './numbers.ts';
import { pluralForms } from './plural-forms.ts';

type Formats = Record<string, Record<string, Record<string, string>> | undefined>;

/** CLDR keys a pattern by the least number that it serves, such as `1000-count-one`. */
function byMagnitude(entries: Record<string, string> = {}): CompactPatterns {
  const thresholds = new Set(Object.keys(entries).map((key) => key.split('-')[0] as string));
  return Object.fromEntries(
    [...thresholds].map((least) => [least.length - 1, pluralForms(entries, least)]),
  ) as CompactPatterns;
}

export function compact(tag: string): Compact {
  const patterns = (section: string, width: string, kind: string): CompactPatterns =>
    byMagnitude(
      (numbersSection<Formats>(tag, section)[width] ?? numbersSection<Formats>(tag, section, 'latn')[width])?.[kind],
    );
  return {
    short: patterns('decimalFormats', 'short', 'decimalFormat'),
    long: patterns('decimalFormats', 'long', 'decimalFormat'),
    currency: patterns('currencyFormats', 'short', 'standard'),
  };
}
