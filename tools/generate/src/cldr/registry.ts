// The tables with which `loadLocale` finds the locale for a tag.
import type { Registry } from '../../../../packages/locale-data/src/registry.ts';
import { supplemental } from './cldr.ts';
import { currencyData, currencyOf, regional, WORLD } from './regions.ts';
import { filedAs, languageOf, likelySubtags, parentLocale, ROOT, tags } from './tags.ts';

/** The one group of countries beside the world that has a clock of its own. */
const LATIN_AMERICA = '419';

type Aliases = Record<string, { _replacement: string }>;

const { alias } = supplemental<{ metadata: { alias: Record<'languageAlias' | 'territoryAlias', Aliases> } }>(
  'aliases',
).metadata;
const languages = new Set(tags.map(languageOf));

/** Of several successors, as of a country that split, the first is the default. */
function replacements(
  aliases: Aliases,
  isWanted: (name: string, replacement: string) => boolean,
): Record<string, string> {
  const pairs = Object.entries(aliases).map(
    ([name, { _replacement }]) => [name, _replacement.split(' ')[0] as string] as const,
  );
  return Object.fromEntries(pairs.filter(([name, replacement]) => isWanted(name, replacement)));
}

function likelyScripts(): Record<string, string> {
  const scriptOf = (tag: string): string => likelySubtags[tag]?.split('-')[1] as string;
  const tellsScript = (tag: string): boolean =>
    !tag.includes('-') || (/^\w+-[A-Z]{2}$/.test(tag) && scriptOf(tag) !== scriptOf(languageOf(tag)));
  const keys = Object.keys(likelySubtags).filter((tag) => languages.has(languageOf(tag)) && !tag.startsWith(ROOT));
  return Object.fromEntries(keys.filter(tellsScript).map((tag) => [tag, scriptOf(tag)]));
}

export function registry(): Registry {
  const dataless = Object.keys(parentLocale).filter((tag) => !tags.includes(tag) && filedAs(tag) !== ROOT);
  return {
    tags: tags.toSorted(),
    languageAliases: replacements(
      alias.languageAlias,
      (name, replacement) =>
        /^[a-z]{2,3}$/.test(name) && !languages.has(name) && languages.has(languageOf(replacement)),
    ),
    regionAliases: replacements(alias.territoryAlias, (name) => /^([A-Z]{2}|\d{3})$/.test(name)),
    likelyScripts: likelyScripts(),
    parents: Object.fromEntries(dataless.map((tag) => [tag, filedAs(tag)])),
    regions: Object.fromEntries(
      [WORLD, LATIN_AMERICA, ...Object.keys(currencyData.region)].map((region) => [
        region,
        { currency: currencyOf(region), ...regional(region) },
      ]),
    ),
  };
}
