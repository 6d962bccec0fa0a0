/// <reference path="../generated.d.ts" />
// For @isoform/unplugin only, and free to change.
import { lookUp } from '@isoform/support/internal';
import { loaders } from '#loaders';
import { fetchParts } from '../fetch.ts';
import type { JdkVariants } from '../jdk/types.ts';
import { loadLocale } from '../load-locale.ts';
import { CHUNK_GROUPS, type ChunkGroup, sourceFor } from '../loaders.ts';
import { chunkPath, type ModuleSystem, type Source, spellLoaders, wholePath } from '../spell-loaders.ts';

function sourcesOf(group: ChunkGroup, tags: readonly string[]): Source[] {
  if (group === 'all') return tags.map((tag) => ({ firstTag: tag, locale: wholePath(tag) }));
  const firstTags = loaders.groups[group].map(([firstTag]) => firstTag);
  const needed = new Set(tags.map((tag) => sourceFor(tag, firstTags, (firstTag) => firstTag)));
  return [...needed].map((firstTag) => ({ firstTag, chunk: chunkPath(group, firstTag) }));
}

/** The locales that `loadLocale` reads for a name: CLDR's, and any other whose data a JDK has under that name. */
async function tagsFor(name: string): Promise<string[]> {
  const { tag, requestedTag = tag } = await loadLocale(name);
  const [{ jdk25Variants }, { jdk17Variants }] = await Promise.all([
    fetchParts<{ jdk25Variants: JdkVariants }>(tag, 'variants'),
    fetchParts<{ jdk17Variants: JdkVariants }>(tag, 'jdk17'),
  ]);
  const ofJdks = [jdk25Variants, jdk17Variants].map(({ tables }) => lookUp(tables.otherTags, requestedTag)?.like);
  return [tag, ...ofJdks.map((other) => other ?? tag)].filter((each) => loaders.tags.includes(each));
}

/** The text of a module to put in place of this package's `loaders`, so that a bundle holds only the named locales. */
export async function limitedLoaders(names: readonly string[], system: ModuleSystem): Promise<string> {
  const tags = [...new Set((await Promise.all(names.map(tagsFor))).flat())].sort();
  return spellLoaders(tags, Object.fromEntries(CHUNK_GROUPS.map((group) => [group, sourcesOf(group, tags)])), system);
}
