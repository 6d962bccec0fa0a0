import type { Registry } from './registry.ts';

/** What is loaded at once: a whole locale, or the parts that only some tags or options need. */
export const CHUNK_GROUPS = ['all', 'variants', 'jdk17'] as const;

export type ChunkGroup = (typeof CHUNK_GROUPS)[number];

/** Serves the tags from `firstTag` up to that of the next loader. */
type Loader = readonly [firstTag: string, load: (tag: string) => Promise<object>];

/** The lazy imports of the data. A bundler's plugin may put a shorter list in place of the package's own. */
export interface Loaders {
  /** The locales that can be loaded. They, and the loaders of each group, are in alphabetical order. */
  readonly tags: readonly string[];
  readonly groups: Readonly<Record<ChunkGroup, readonly Loader[]>>;
  registry(): Promise<Registry>;
}

/** The one of `sources`, which are in alphabetical order, that serves `tag`. */
export function sourceFor<Source>(tag: string, sources: readonly Source[], firstTag: (of: Source) => string): Source {
  return sources.filter((source) => firstTag(source) <= tag).pop() as Source;
}
