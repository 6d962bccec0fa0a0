// Writes the files that a runtime needs to replay the questions over the built packages.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Question } from '@isoform/cases/question';
import { buildSync } from 'esbuild';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));
export const jobFolder = join(root, 'tools/checks/dist/runtimes');

/** For import maps: each entry point in the build that browsers and bundlers get, relative to the job's folder. */
export function entryFiles(): Record<string, string> {
  const entries = readdirSync(join(root, 'packages')).flatMap((id) => {
    const manifest = JSON.parse(readFileSync(join(root, 'packages', id, 'package.json'), 'utf8'));
    return Object.entries<{ import?: { default: string } }>(manifest.exports)
      .filter(([, target]) => target.import && !target.import.default.includes('/locales/'))
      .map(([subpath, target]) => [
        `@isoform/${id}${subpath.slice(1)}`,
        `../../../../packages/${id}${target.import?.default.slice(1)}`,
      ]);
  });
  return Object.fromEntries(entries);
}

/** `lines.js` exports the answers, and `print.js` writes them to the file that its argument names. */
export function writeJob(questions: readonly Question[]): void {
  mkdirSync(jobFolder, { recursive: true });
  const write = (name: string, text: string): void => writeFileSync(join(jobFolder, name), text);
  buildSync({
    entryPoints: [join(root, 'tools/checks/src/runtimes/replay.ts')],
    bundle: true,
    format: 'esm',
    outdir: jobFolder,
  });
  const input = `JSON.parse(${JSON.stringify(JSON.stringify(questions))})`;
  write('lines.js', `import { replay } from './replay.js';\nexport default await replay(${input});\n`);
  write(
    'print.js',
    "import lines from './lines.js';\nimport { writeFileSync } from 'node:fs';\nimport { argv } from 'node:process';\nwriteFileSync(argv[2], lines.join('\\n'));\n",
  );
  write('tsconfig.json', '{}');
  write('without-intl.cjs', 'delete globalThis.Intl;\n');
  write('import-map.json', JSON.stringify({ imports: entryFiles() }));
}
