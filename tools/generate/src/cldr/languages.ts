// What catalogs take as evidence for a file's locale and code page. Each list is joined by spaces.
import { cldr, localeFile } from './cldr.ts';
import { currencyOf } from './regions.ts';
import { filedAs, languageOf, likelyRegionOf, regionOf, tags } from './tags.ts';

const { coverageLevels } = cldr<{ coverageLevels: Record<string, string> }>('cldr-core/coverageLevels.json');
/** CLDR files the data of Bokmål under `no`. */
const common = [...Object.keys(coverageLevels).filter((tag) => coverageLevels[tag] === 'modern'), 'nb']
  .filter((tag) => tag === languageOf(tag))
  .sort();

const ALPHABETIC = /(?![\0-\x7f])[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/gu;

function listsBy(pairs: readonly (readonly [key: string, item: string])[], separator = ' '): Record<string, string> {
  const lists = new Map<string, Set<string>>();
  for (const [key, item] of pairs) lists.set(key, (lists.get(key) ?? new Set<string>()).add(item));
  return Object.fromEntries([...lists].map(([key, items]) => [key, [...items].sort().join(separator)]).sort());
}

function lettersOf(tag: string): string[] {
  const { characters } = localeFile<{ characters: { exemplarCharacters: string } }>('misc', filedAs(tag), 'characters');
  return characters.exemplarCharacters.match(ALPHABETIC) ?? [];
}

export function languageTables(): Record<string, unknown> {
  const inScripts = tags.filter((tag) => common.includes(languageOf(tag)) && /^\w+(-[A-Z][a-z]{3})?$/.test(tag));
  const regional = tags.flatMap((tag) => (regionOf(tag) ? [[languageOf(tag), regionOf(tag) as string] as const] : []));
  const currencies = [
    ...common.map((language) => [currencyOf(likelyRegionOf(language)), language] as const),
    ...regional.map(([, region]) => [currencyOf(region), region] as const),
  ];
  return {
    commonLanguages: common.join(' '),
    regionsByLanguage: listsBy(regional.filter(([language]) => language.length === 2 || common.includes(language))),
    lettersByLanguage: listsBy(
      inScripts.flatMap((tag) => lettersOf(tag).map((letter) => [languageOf(tag), letter] as const)),
      '',
    ),
    placesByCurrency: listsBy(currencies.filter(([currency]) => currency !== 'XXX')),
  };
}
