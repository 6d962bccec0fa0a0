// Writes the data modules of @isoform/locale-data, their types and their loaders into the folder given as the argument.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHUNK_GROUPS, type ChunkGroup } from '../../../packages/locale-data/src/loaders.ts';
import { type Source, spellLoaders, wholePath } from '../../../packages/locale-data/src/spell-loaders.ts';
import { registry } from './cldr/registry.ts';
import { tags } from './cldr/tags.ts';
import { type Chunk, chunksOf } from './modules/chunks.ts';
import { Layout } from './modules/layout.ts';
import { literal } from './modules/literal.ts';
import { committedRoutes } from './modules/manifest.ts';
import { asCommonJs, asEsm, type Module } from './modules/module.ts';
import { PARTS, PUBLIC_PARTS } from './parts.ts';

const [, , folder] = process.argv;
if (!folder) throw new Error('Name the folder to write to');

const folders = new Set<string>();

function write(path: string, text: string): void {
  const file = join(folder as string, path);
  if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  folders.add(dirname(file));
  writeFileSync(file, text);
}

function writeModule(module: Module): void {
  write(`${module.path}.js`, asEsm(module));
  write(`${module.path}.cjs`, asCommonJs(module));
}

function writeTypes(name: string, type: (index: string) => string): void {
  const declaration = (index: string): string => `declare const ${name}: ${type(`import('../${index}')`)};\n`;
  write(`types/${name}.d.ts`, `${declaration('index.js')}export default ${name};\n`);
  write(`types/${name}.d.cts`, `${declaration('index.cjs')}export = ${name};\n`);
}

/** Bundlers load whole locales in chunks. Node pays for each module that it reads, so it loads them one by one. */
function writeLoaders(chunks: ReadonlyMap<ChunkGroup, readonly Chunk[]>): void {
  const sorted = tags.toSorted();
  const sourceOf = ({ tags: [firstTag = ''], module }: Chunk): Source => ({ firstTag, chunk: module.path });
  const inChunks = Object.fromEntries([...chunks].map(([group, list]) => [group, list.map(sourceOf)]));
  const oneByOne = { ...inChunks, all: sorted.map((tag) => ({ firstTag: tag, locale: wholePath(tag) })) };
  write('loaders.js', spellLoaders(sorted, inChunks, 'esm'));
  write('loaders.node.js', spellLoaders(sorted, oneByOne, 'esm'));
  write('loaders.cjs', spellLoaders(sorted, oneByOne, 'commonJs'));
}

const layout = new Layout();
for (const module of layout.modules(committedRoutes())) writeModule(module);

// Node looks for a module's type in the nearest manifest. Behind a link, as pnpm installs, it would read the long one twice.
write('locales/package.json', `${JSON.stringify({ type: 'module', sideEffects: false })}\n`);

const chunks = new Map(CHUNK_GROUPS.map((group) => [group, chunksOf(group, layout)]));
for (const [group, list] of chunks) {
  for (const { module } of list) {
    if (group === 'all') write(`${module.path}.js`, asEsm(module));
    else writeModule(module);
  }
}
layout.tableModules().forEach(writeModule);
writeModule({ path: 'registry', expression: literal(registry()) });
writeLoaders(chunks);

writeTypes('core', (index) => `${index}.LocaleCore`);
writeTypes('all', (index) => `${index}.Locale`);
for (const part of PUBLIC_PARTS)
  writeTypes(part, (index) => `NonNullable<${index}.Locale['${PARTS[part]?.field ?? part}']>`);
