// What `loadLocale` imports. A bundler makes a file of every lazy import, and copies into it whatever it shares with
// few others, so locales are loaded in chunks: a language with its regions, or a run of languages that have little data.
import type { ChunkGroup } from '../../../../packages/locale-data/src/loaders.ts';
import { chunkPath } from '../../../../packages/locale-data/src/spell-loaders.ts';
import { languageOf, regionOf, tags } from '../cldr/tags.ts';
import { PARTS, partsIn } from '../parts.ts';
import { type Layout, pathOf } from './layout.ts';
import { difference, literal, type Tables } from './literal.ts';
import type { Module } from './module.ts';
import type { Value } from './values.ts';

/** In characters. A language with more has a chunk to itself, and those with less share one until it has this many. */
const SMALLEST_CHUNK = 32_000;

export interface Chunk {
  /** In alphabetical order, as the chunks of a group are. */
  readonly tags: readonly string[];
  /** Its default export has the data by tag. */
  readonly module: Module;
}

/** The locales of each language, with those in a further script apart: `sr`, `sr-Cyrl` and its regions, `sr-Latn`. */
function families(): string[][] {
  const lists: string[][] = [];
  for (const tag of tags.toSorted()) {
    if (regionOf(tag)) lists.at(-1)?.push(tag);
    else lists.push([tag]);
  }
  return lists;
}

function runsOfTags(weightOf: (head: string) => number): string[][] {
  const runs: { tags: string[]; weight: number }[] = [];
  for (const family of families()) {
    const [head = ''] = family;
    const weight = weightOf(head);
    const run = runs.at(-1);
    const isSameLanguage = run?.tags.includes(languageOf(head));
    if (run && weight < SMALLEST_CHUNK && (isSameLanguage || run.weight < SMALLEST_CHUNK)) {
      run.tags.push(...family);
      run.weight += weight;
    } else runs.push({ tags: family, weight });
  }
  return runs.map((run) => run.tags);
}

const variableOf = (part: string, tag: string): string => `${part}_${tag.replaceAll('-', '_')}`;

const byTag = (run: readonly string[], spell: (tag: string) => string): string =>
  `{\n${run.map((tag) => `'${tag}':${spell(tag)}`).join(',\n')}\n}`;

function wholeLocales(run: readonly string[]): Omit<Module, 'path'> {
  const imports = Object.fromEntries(run.map((tag) => [variableOf('all', tag), pathOf(tag, 'all')]));
  return { imports, expression: byTag(run, (tag) => variableOf('all', tag)) };
}

/** A private part has no module of its own, so its data stands in the chunk. */
function partsByName(run: readonly string[], parts: readonly string[], layout: Layout): Omit<Module, 'path'> {
  const imports: Record<string, string> = {};
  const constants: Record<string, string> = {};
  const tables: Tables = new Map();
  function declare(part: string, { data, owner, parent }: Value): string {
    const name = variableOf(part, owner);
    if (!PARTS[part]?.isPrivate) imports[name] = pathOf(owner, part);
    else if (!(name in constants)) {
      const base = parent && run.includes(parent.owner) ? parent : undefined;
      constants[name] = (base && difference(data, declare(part, base), base.data, tables)) ?? literal(data, tables);
    }
    return name;
  }
  const expression = byTag(
    run,
    (tag) => `{${parts.map((part) => `${part}:${declare(part, layout.valueFor(tag, part))}`).join(',')}}`,
  );
  return { imports: { ...imports, ...layout.importTables(tables) }, constants, expression };
}

export function chunksOf(group: ChunkGroup, layout: Layout): Chunk[] {
  const parts = partsIn(group);
  const ownWeight = (tag: string): number => parts.reduce((sum, part) => sum + layout.sizeOf(tag, part), 0);
  return runsOfTags(ownWeight).map((run) => ({
    tags: run,
    module: {
      path: chunkPath(group, run[0] as string),
      ...(group === 'all' ? wholeLocales(run) : partsByName(run, parts, layout)),
    },
  }));
}
