// What LocaleReader.java prints, and how that becomes a locale's data.

import type { Locale } from '@isoform/locale-data';
import { parseRules } from '@isoform/plural-rules/internal';

export type JdkData = Extract<Locale['jdk'], { format: 1 }>;
type CompactPatterns = NonNullable<JdkData['compact']>['short'];
type Texts = Readonly<Record<string, readonly string[] | null>>;

export interface Sections {
  readonly version: string;
  readonly tags: readonly string[];
  readonly currency: string;
  readonly week: JdkData['week'];
  readonly symbols: JdkData['symbols'];
  readonly patterns: JdkData['patterns'];
  readonly currencies: JdkData['currencies'];
  /** A pattern for each power of ten, such as `{one:0' 'Million other:0' 'Millionen}`. */
  readonly compact: { readonly short: string[]; readonly long: string[]; readonly pluralRules: string } | null;
  readonly text: { readonly calendar: string; readonly firstYear: string };
  readonly time: Texts;
  readonly lists: NonNullable<Locale['jdkLists']> | null;
  /** By ID: the long standard, daylight and generic names, then the short ones. */
  readonly zones: Readonly<Record<string, readonly string[]>>;
  /** The IDs in the order in which a parse tries their names. */
  readonly zoneOrder: readonly string[];
  readonly standardOffsets: Readonly<Record<string, readonly (readonly [since: number, offset: number])[]>>;
}

export const DATA_SECTIONS = [
  'currency',
  'week',
  'symbols',
  'patterns',
  'currencies',
  'compact',
  'text',
  'time',
] as const;

/** In CLDR's shape, where `0` leaves a number as it is. */
function compactPatternsOf(byPower: readonly string[]): CompactPatterns {
  const entries = byPower.flatMap((text, power) => {
    if (!text && power < 3) return [];
    const pairs = text.startsWith('{') ? text.slice(1, -1).split(/ (?=\w+:)/) : [`other:${text || '0'}`];
    const forms = pairs.map((pair) => pair.replaceAll("' '", ' ').split(/:(.*)/s) as [string, string]);
    // Java takes the divisor from the first form with digits. If that is a bare 0, the others show every digit too.
    const isUndivided = forms.find(([, pattern]) => pattern.includes('0'))?.[1] === '0';
    const shown = (pattern: string): string =>
      isUndivided && pattern !== '0' ? pattern.replaceAll(/0+/g, '0'.repeat(power + 1)) : pattern;
    // Of two forms for one keyword, the last counts.
    const byKeyword = new Map(forms.map(([keyword, pattern]) => [keyword, shown(pattern)]));
    const other = byKeyword.get('other') ?? '0';
    return [[power, { ...Object.fromEntries([...byKeyword].filter(([, pattern]) => pattern !== other)), other }]];
  });
  return Object.fromEntries(entries);
}

export function datesOf({ calendar, firstYear, ...text }: Sections['text']): JdkData['dates'] {
  return { calendar, firstYear, text };
}

export function jdkDataOf(sections: Pick<Sections, (typeof DATA_SECTIONS)[number]>): JdkData {
  const { symbols, patterns, currency, currencies, compact, week } = sections;
  const known = Object.entries(sections.time).flatMap(([letters, texts]) => (texts ? [[letters, texts]] : []));
  return {
    format: 1,
    symbols,
    patterns,
    currency,
    currencies,
    ...(compact && {
      compact: {
        short: compactPatternsOf(compact.short),
        long: compactPatternsOf(compact.long),
        pluralRules: parseRules(compact.pluralRules),
      },
    }),
    week,
    dates: { ...datesOf(sections.text), time: Object.fromEntries(known) },
  };
}
