// Most locales have some other locale's data for most parts. Each such import path takes either a stub in each module
// system or a route, which is an entry in the package's `exports`. Node and bundlers read all entries at every start,
// so a route is made only where it spares several stubs.
import { languageOf, likelySubtags, ROOT, regionOf, tags } from '../cldr/tags.ts';
import { PUBLIC_PARTS } from '../parts.ts';

/** From an import path such as `en-*\/units`, `af-ZA/*` or `af-ZA/all` to its module in `dist/locales`. */
export type Routes = ReadonlyMap<string, string>;

/** The locale whose module holds the data that `tag` has for a part. */
type OwnerOf = (tag: string, part: string) => string;

/** What a route costs, in stubs. A lower cost gives fewer files and a slower start. */
const ROUTE_COST = 1.9;

/** Most parts have plural names, so `af-ZA/*s` serves them all and needs no second route to leave `af-ZA/all` out. */
const ENDINGS = ['', 's'];

const NO_ROUTES: Routes = new Map();

/**
 * The locale in whose folder an import path arrives. As in Node, the exact path counts, or else the pattern with the
 * longest text before its star.
 */
export function follow(routes: Routes, tag: string, part: string): string {
  const subtags = tag.split('-');
  const stems = subtags.slice(1).map((_, index) => subtags.slice(0, -1 - index).join('-'));
  const ofTag = ENDINGS.filter((ending) => part.endsWith(ending)).map((ending) => `${tag}/*${ending}`);
  const paths = [`${tag}/${part}`, ...ofTag, ...stems.map((stem) => `${stem}-*/${part}`)];
  const module = paths.map((path) => routes.get(path)).find(Boolean);
  return module?.split('/')[0] ?? tag;
}

/** `zh-*` would also catch `zh-MO`, which is no import path, and give it the wrong script. */
function stemsOf(language: string, family: readonly string[]): string[] {
  const scriptOf = (tag: string): string | undefined => likelySubtags[tag]?.split('-')[1];
  const scriptVaries = Object.keys(likelySubtags).some(
    (tag) => tag.startsWith(`${language}-`) && regionOf(tag) && scriptOf(tag) !== scriptOf(language),
  );
  const withScript = family.filter((tag) => tag !== language && !regionOf(tag));
  const hasRegionsInScripts = withScript.some((stem) => family.some((tag) => tag.startsWith(`${stem}-`)));
  return scriptVaries || hasRegionsInScripts ? withScript : [language];
}

/** The routes of one language's locales, which are its `family`, parents first. */
function routesOf(language: string, family: readonly string[], ownerOf: OwnerOf): Routes {
  const toOwner = (tag: string, part: string) => [`${tag}/${part}`, `${ownerOf(tag, part)}/${part}`] as const;

  /** The choice that serves the `parts` of `locales` at the least cost. */
  function cheapest(locales: readonly string[], parts: readonly string[], choices: readonly Routes[]): Routes {
    const stubCount = (routes: Routes, tag: string): number =>
      parts.filter((part) => ownerOf(tag, part) !== tag && follow(routes, tag, part) === tag).length;
    const cost = (routes: Routes): number =>
      locales.reduce((sum, tag) => sum + stubCount(routes, tag), routes.size * ROUTE_COST);
    return choices.reduce((best, routes) => (cost(routes) < cost(best) ? routes : best), NO_ROUTES);
  }

  /** Sends the parts of `tag` whose names have this `ending` to the folder of `other`, but for those that differ. */
  function toFolderOf(other: string, tag: string, ending: string): Routes {
    const exceptions = ['all', ...PUBLIC_PARTS]
      .filter((part) => part.endsWith(ending))
      .filter((part) => part === 'all' || ownerOf(tag, part) !== ownerOf(other, part))
      .map((part) => (part === 'all' ? ([`${tag}/all`, `${tag}/all`] as const) : toOwner(tag, part)));
    return new Map([[`${tag}/*${ending}`, `${other}/*${ending}`], ...exceptions]);
  }

  function byLocale(): Routes {
    const withFolders = [ROOT];
    return new Map(
      family.flatMap((tag) => {
        const others = withFolders.filter((other) => other !== tag);
        const choices = others.flatMap((other) => ENDINGS.map((ending) => toFolderOf(other, tag, ending)));
        const routes = cheapest([tag], PUBLIC_PARTS, choices);
        if (routes.size === 0) withFolders.push(tag);
        return [...routes];
      }),
    );
  }

  /** The regions of `stem` go to the data that most of them have, and each of the others to its own. */
  function byPart(stem: string, part: string): Routes {
    const members = family.filter((tag) => tag.startsWith(`${stem}-`));
    const choices = [...new Set(members.map((tag) => ownerOf(tag, part)))].map((usual) => {
      const others = members.filter((tag) => ownerOf(tag, part) !== usual);
      return new Map([[`${stem}-*/${part}`, `${usual}/${part}`], ...others.map((tag) => toOwner(tag, part))]);
    });
    return cheapest(members, [part], choices);
  }

  const byParts = stemsOf(language, family).flatMap((stem) => PUBLIC_PARTS.flatMap((part) => [...byPart(stem, part)]));
  return cheapest(family, PUBLIC_PARTS, [byLocale(), new Map(byParts)]);
}

/** Tags in wide use that CLDR has only with their script. */
const LOCALE_BY_SHORT_TAG = {
  'zh-CN': 'zh-Hans-CN',
  'zh-TW': 'zh-Hant-TW',
  'zh-HK': 'zh-Hant-HK',
  'sr-RS': 'sr-Cyrl-RS',
};

function shortTagRoutes(ownerOf: OwnerOf): [string, string][] {
  return Object.entries(LOCALE_BY_SHORT_TAG).flatMap(([short, tag]): [string, string][] => [
    [short, tag],
    [`${short}/all`, `${tag}/all`],
    ...PUBLIC_PARTS.map((part): [string, string] => [`${short}/${part}`, `${ownerOf(tag, part)}/${part}`]),
  ]);
}

export function chooseRoutes(ownerOf: OwnerOf): Routes {
  const languages = [...new Set(tags.map(languageOf))].sort();
  const familyOf = (language: string): string[] => tags.filter((tag) => languageOf(tag) === language);
  const ofLanguages = languages.flatMap((language) => [...routesOf(language, familyOf(language), ownerOf)]);
  return new Map([...ofLanguages, ...shortTagRoutes(ownerOf)]);
}
