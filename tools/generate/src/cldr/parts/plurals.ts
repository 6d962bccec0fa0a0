import { parseRules } from '@isoform/plural-rules/internal';
import type { PluralRule, Plurals } from '../../../../../packages/locale-data/src/parts/plurals.ts';
import { supplemental } from '../cldr.ts';
import { languageOf, ROOT } from '../tags.ts';

type ByLocale = Record<string, Record<string, string>>;

const cardinals = supplemental<Record<string, ByLocale>>('plurals')['plurals-type-cardinal'] as ByLocale;
const ordinals = supplemental<Record<string, ByLocale>>('ordinals')['plurals-type-ordinal'] as ByLocale;
const ranges = supplemental<{ plurals: ByLocale }>('pluralRanges').plurals;

/** Rules ignore parent locales, in CLDR as in ICU: `pt-AO` has those of `pt`, not of `pt-PT`. */
function entriesFor(table: ByLocale, tag: string): [string, string][] {
  return Object.entries(table[tag] ?? table[languageOf(tag)] ?? table[ROOT] ?? {});
}

function rulesFor(table: ByLocale, tag: string): readonly PluralRule[] {
  const rules = entriesFor(table, tag).map(([key, rule]) => `${key.replace('pluralRule-count-', '')}: ${rule}`);
  return parseRules(rules.join('; '));
}

export function plurals(tag: string): Plurals {
  const pairs = entriesFor(ranges, tag)
    .filter(([, keyword]) => keyword !== 'other')
    .map(([key, keyword]) => [key.replace(/pluralRange-start-(\w+)-end-/, '$1 '), keyword]);
  return { cardinal: rulesFor(cardinals, tag), ordinal: rulesFor(ordinals, tag), ranges: Object.fromEntries(pairs) };
}
