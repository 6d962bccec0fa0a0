/// <reference path="../generated.d.ts" />
// For @isoform/unplugin only, and free to change.
import { loaders } from '#loaders';
import { loadLocale } from '../load-locale.ts';
import { CHUNK_GROUPS, type ChunkGroup, sourceFor } from '../loaders.ts';
import { chunkPath, type ModuleSystem, type Source, spellLoaders, wholePath } from '../spell-loaders.ts';

function sourcesOf(group: ChunkGroup, tags: readonly string[]): Source[] {
  if (group === 'all') return tags.map((tag) => ({ firstTag: tag, locale: wholePath(tag) }));
  const firstTags = loaders.groups[group].map(([firstTag]) => firstTag);
  const needed = new Set(tags.map((tag) => sourceFor(tag, firstTags, (firstTag) => firstTag)));
  return [...needed].map((firstTag) => ({ firstTag, chunk: chunkPath(group, firstTag) }));
}

/** The text of a module to put in place of this package's `loaders`, so that a bundle holds only the named locales. */
export async function limitedLoaders(names: readonly string[], system: ModuleSystem): Promise<string> {
  const locales = await Promise.all(names.map((name) => loadLocale(name)));
  const tags = [...new Set(locales.map(({ tag }) => tag))].sort();
  return spellLoaders(tags, Object.fromEntries(CHUNK_GROUPS.map((group) => [group, sourcesOf(group, tags)])), system);
}
