import { parseRules } from '@isoform/plural-rules/internal';
import type { PluralRule, Plurals } from '../../../../packages/locale-data/src/parts/plurals.ts';
import { supplemental } from '../cldr.ts';
import { languageOf, parentOf, ROOT } from '../tags.ts';

type ByLocale = Record<string, Record<string, string>>;

const cardinals = supplemental<Record<string, ByLocale>>('plurals')['plurals-type-cardinal'] as ByLocale;
const ordinals = supplemental<Record<string, ByLocale>>('ordinals')['plurals-type-ordinal'] as ByLocale;
const ranges = supplemental<{ plurals: ByLocale }>('pluralRanges').plurals;

/** Rules go by language, whatever the script. Only a parent of the same language, as `pt-PT` of `pt-AO`, comes first. */
function entriesFor(table: ByLocale, tag: string): [string, string][] {
  const parent = parentOf(tag);
  const isOwn = tag in table || !tag.includes('-');
  if (isOwn) return Object.entries(table[tag] ?? table[ROOT] ?? {});
  return entriesFor(table, languageOf(parent) === languageOf(tag) ? parent : languageOf(tag));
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
