// Writes the data modules, their types and the registry into the folder given as the argument.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { layOut } from './layout.ts';
import { PARTS } from './locale.ts';
import { asCommonJs, asEsm, literal } from './modules.ts';
import { registryTables } from './registry.ts';
import { tags } from './tags.ts';

const [, , folder] = process.argv;
if (!folder) throw new Error('Name the folder to write to');

function write(path: string, text: string): void {
  const file = join(folder as string, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Every path is spelled out, which is the one form of lazy import that all bundlers follow. */
function registry(loader: (path: string) => string): string {
  const loaders = tags.toSorted().map((tag) => `'${tag}':${loader(`./locales/${tag}/whole`)}`);
  return `{loaders:{\n${loaders.join(',\n')}\n},${literal(registryTables()).slice(1)}`;
}

for (const module of layOut()) {
  write(`locales/${module.path}.js`, asEsm(module));
  write(`locales/${module.path}.cjs`, asCommonJs(module));
}
write('registry.js', `export const registry = ${registry((path) => `()=>import('${path}.js')`)};\n`);
write('registry.cjs', `exports.registry = ${registry((path) => `async()=>({default:require('${path}.cjs')})`)};\n`);

for (const name of ['core', ...Object.keys(PARTS)]) {
  const type = name === 'core' ? 'LocaleCore' : `Locale['${name}']`;
  const declare = (index: string): string => `declare const ${name}: import('../${index}').${type};\n`;
  write(`types/${name}.d.ts`, `${declare('index.js')}export default ${name};\n`);
  write(`types/${name}.d.cts`, `${declare('index.cjs')}export = ${name};\n`);
}
