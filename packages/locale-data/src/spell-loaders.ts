// Spells the module that exports `loaders`. Every path is written out, which is the one form of lazy import that all
// bundlers follow.
import type { ChunkGroup } from './loaders.ts';

/** A module, by its path in `dist` without the extension, whose default export is one whole locale, or has the data by tag. */
export type Source = { readonly firstTag: string } & ({ readonly locale: string } | { readonly chunk: string });

export type ModuleSystem = 'esm' | 'commonJs';

export const wholePath = (tag: string): string => `locales/${tag}/all`;

export const chunkPath = (group: ChunkGroup, firstTag: string): string => `chunks/${group}/${firstTag}`;

const SYNTAX = {
  esm: {
    declare: 'export const loaders',
    load: (path: string, member: string) => `import('./${path}.js').then((m) => m.default${member})`,
  },
  commonJs: {
    declare: 'exports.loaders',
    load: (path: string, member: string) => `Promise.resolve(require('./${path}.cjs')${member})`,
  },
};

export function spellLoaders(
  tags: readonly string[],
  sources: Readonly<Partial<Record<ChunkGroup, readonly Source[]>>>,
  system: ModuleSystem,
): string {
  const { declare, load } = SYNTAX[system];
  const loader = (source: Source): string =>
    `['${source.firstTag}', (tag) => ${'chunk' in source ? load(source.chunk, '[tag]') : load(source.locale, '')}],\n`;
  const groups = Object.entries(sources).map(([group, list]) => `${group}: [\n${list.map(loader).join('')}],\n`);
  return `${declare} = {
tags: ${JSON.stringify(tags)},
groups: {\n${groups.join('')}},
registry: () => ${load('registry', '')},
};\n`;
}
