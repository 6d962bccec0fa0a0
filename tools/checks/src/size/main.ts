// npm run size -- [--write] [--why NAME]: the cost of each import, against the one that docs/performance.md records.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { count, readSection, table, writeSection } from '../../../bench/src/report.ts';
import { type Import, imports } from './imports.ts';

/** Growth beyond this must be recorded, so that it shows in the commit that causes it. */
const MOST_GROWTH = 1.05;

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' }, why: { type: 'string' } } });

async function measure({ name, code, files = {} }: Import): Promise<number> {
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

/** The rows of the recorded table, as bytes by the import's name. */
function recordedSizes(): Map<string, number> {
  const rows = [...readSection('size').matchAll(/^\| (.+) \| ([\d,]+) \|$/gm)];
  return new Map(rows.map(([, name = '', bytes = '']) => [name, Number(bytes.replaceAll(',', ''))]));
}

const recorded = recordedSizes();
const rows: string[][] = [];
for (const each of await imports()) {
  const bytes = await measure(each);
  rows.push([each.name, count(bytes)]);
  const before = recorded.get(each.name);
  if (flags.write || bytes <= (before ?? 0) * MOST_GROWTH) continue;
  console.error(
    `FAIL ${each.name} has ${bytes} bytes, and the record ${before ?? 'lacks it'}; run npm run size -- --write`,
  );
  process.exitCode = 1;
}
const text = table(['Import', 'Bytes'], rows);
console.log(text);
if (flags.write) writeSection('size', text);
