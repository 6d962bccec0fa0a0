// npm run size -- [--write] [--why NAME]: the cost of each import, against its budget.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { count, table, writeSection } from '../report.ts';
import { type Budget, budgets } from './budgets.ts';
import { profile } from './profile.ts';

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' }, why: { type: 'string' } } });

async function measure({ name, code, files = {} }: Budget): Promise<number> {
  const resolveDir = fileURLToPath(new URL('../..', import.meta.url));
  const { outputFiles, metafile } = await build({
    stdin: { contents: code, resolveDir },
    // Without the root's `paths`, packages resolve to their builds, as for a user.
    tsconfigRaw: '{}',
    bundle: true,
    logLevel: 'error',
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    plugins: [
      {
        name: 'files',
        setup(bundler): void {
          bundler.onResolve({ filter: /^compiled:/ }, ({ path }) => ({ path, namespace: 'file-in-memory' }));
          bundler.onLoad({ filter: /./, namespace: 'file-in-memory' }, ({ path }) => ({
            contents: files[path],
            resolveDir,
          }));
        },
      },
    ],
  });
  if (flags.why && name.includes(flags.why)) console.log(name, Object.values(metafile.outputs)[0]?.inputs);
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

const all = await budgets();
const rows: string[][] = [];
for (const each of all) {
  const { name, budget, ceiling = budget } = each;
  const bytes = await measure(each);
  rows.push([name, count(bytes), count(budget) + (bytes > budget ? ', missed' : '')]);
  if (bytes <= ceiling) continue;
  console.error(`FAIL ${name} has ${bytes} bytes, over ${ceiling}`);
  process.exitCode = 1;
}
const text = table(['Import', 'Bytes', 'Budget'], rows);
const parts = profile(all.filter(({ ceiling }) => ceiling));
console.log(`${text}\n\n${parts}`);
if (flags.write) {
  writeSection('size', text);
  writeSection('parts', parts);
}
