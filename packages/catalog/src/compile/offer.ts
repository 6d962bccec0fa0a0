// Decides, when a catalog is compiled, which of its locales serves which tag. `loadMessages` then only looks tags up,
// whole and without their last subtags.
import { candidatesOf } from '../locales/fallback.ts';
import { languageOf } from '../locales/tag.ts';
import type { Offer } from './modules.ts';

/** Tags whose candidates are more than the tag cut short: a region implies a script, or a language has another code. */
const IRREGULAR_TAGS = ['zh-CN', 'zh-HK', 'zh-MO', 'zh-SG', 'zh-TW', 'nn', 'in', 'iw', 'ji', 'mo'];

export interface CatalogTags {
  readonly fileTags: readonly string[];
  /** The option `locales`. */
  readonly viewerTags: readonly string[];
  readonly sourceTag: string;
  /** The region in which each language is most spoken. */
  readonly mainRegions: ReadonlyMap<string, string | undefined>;
}

export function offerOf({ fileTags, viewerTags, sourceTag, mainRegions }: CatalogTags): Offer {
  const mainTagOf = (language: string): string => `${language}-${mainRegions.get(language)}`;
  // A language alone has no currency. Where the viewers include its main region, de-DE stands in for de.
  const isReplaced = (tag: string): boolean => !viewerTags.includes(tag) && viewerTags.includes(mainTagOf(tag));
  const tags = [...new Set([...fileTags, ...viewerTags])].filter((tag) => !isReplaced(tag)).sort();

  const servers = new Map(tags.map((tag) => [tag, tag]));
  const isMain = (tag: string): boolean => candidatesOf(tag).includes(mainTagOf(languageOf(tag)));
  for (const tag of [...tags.filter(isMain), ...tags.filter((tag) => tag === sourceTag), ...tags]) {
    for (const candidate of candidatesOf(tag)) if (!servers.has(candidate)) servers.set(candidate, tag);
  }
  const serverOf = (tag: string): string | undefined =>
    candidatesOf(tag)
      .map((candidate) => servers.get(candidate))
      .find(Boolean);
  for (const tag of IRREGULAR_TAGS) {
    const server = serverOf(tag);
    if (server && !servers.has(tag)) servers.set(tag, server);
  }

  const aliases = [...servers].filter(([tag, server]) => tag !== server);
  return {
    tags,
    aliases: new Map(aliases.map(([tag, server]) => [tag.toLowerCase(), server])),
    fallback: serverOf(sourceTag) ?? (tags[0] as string),
  };
}
