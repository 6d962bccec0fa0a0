// npm run size:catalog -- FILE: what `loadMessages` loads for one catalog file, beside the same messages as JSON.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { compileCatalogs, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { analyzeMetafile, build } from 'esbuild';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { tags: { type: 'boolean' }, why: { type: 'boolean' } },
});
const [path] = positionals;
if (!path) throw new Error('Usage: npm run size:catalog -- FILE [--tags] [--why]');

const file = readCatalog(basename(path), readFileSync(path));
const { files, diagnostics } = await compileCatalogs([file], { loadLocale, tags: flags.tags, skipBroken: true });
if (files.length === 0) throw new Error(`${path} does not compile: ${diagnostics[0]?.message}`);

const folder = mkdtempSync(join(tmpdir(), 'isoform-size-'));
try {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  // As in an application, the index and the locale's chunk are files of their own, and each is gzipped alone.
  const { outputFiles, metafile } = await build({
    entryPoints: [join(folder, 'index.mjs')],
    nodePaths: [fileURLToPath(new URL('../../node_modules', import.meta.url))],
    outdir: folder,
    // Without the root's `paths`, packages resolve to their builds, as for a user.
    tsconfigRaw: '{}',
    logLevel: 'error',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    charset: 'utf8',
    metafile: true,
    write: false,
  });
  if (flags.why) console.log(await analyzeMetafile(metafile));

  const gzipped = (text: string): number => gzipSync(text, { level: 9 }).length;
  const json = gzipped(
    JSON.stringify(Object.fromEntries([...file.entries].map(([key, { message }]) => [key, message]))),
  );
  const loaded = outputFiles.reduce((sum, { text }) => sum + gzipped(text), 0);
  console.log(`${file.entries.size} messages, in bytes, minified and gzipped`);
  console.log(`${json} as JSON`);
  console.log(`${loaded} compiled, in ${outputFiles.length} files, with the run time and the locale`);
  console.log(`${loaded - json} more`);
} finally {
  rmSync(folder, { recursive: true });
}
