/// <reference path="./generated.d.ts" />
// Imports data, when it is first asked for.
import { rangeError } from '@isoform/support/internal';
import { loaders } from '#loaders';
import { type ChunkGroup, sourceFor } from './loaders.ts';
import type { Registry } from './registry.ts';
import type { Locale } from './types.ts';

/** All locales that have data, unless a bundler's plugin has left some out. */
export const loadableTags = (): readonly string[] => loaders.tags;

export const fetchRegistry = (): Promise<Registry> => loaders.registry();

async function fetchGroup(tag: string, group: ChunkGroup): Promise<object> {
  if (!loaders.tags.includes(tag)) {
    const message = `The locale "${tag}" is not in this bundle; add it to the option locales of @isoform/unplugin`;
    throw rangeError(message, 'unknown-locale');
  }
  const [, load] = sourceFor(tag, loaders.groups[group], ([firstTag]) => firstTag);
  return load(tag);
}

/** The same object as `@isoform/locale-data/<tag>/all`. */
export function fetchWhole(tag: string): Promise<Locale> {
  return fetchGroup(tag, 'all') as Promise<Locale>;
}

/** The on-demand parts of a group, by name. The caller states their shape. */
export function fetchParts<Parts extends object>(tag: string, group: Exclude<ChunkGroup, 'all'>): Promise<Parts> {
  return fetchGroup(tag, group) as Promise<Parts>;
}
