// A user's project, outside the checkout.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../../release/src/workspace.ts';
import { scratchFolder } from './tarballs.ts';
import { programOf, type Usage } from './usages.ts';

export function newProject(manifest: object): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true, ...manifest }));
  return folder;
}

export function npmInstall(project: string, ...specs: string[]): void {
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
}

const NODE16 = ['--module', 'node16'];
/** It knows no `exports`. TypeScript 6 deprecates it, but many projects still have it. */
const NODE10 = ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0'];

function compileAndRun(project: string, sources: Record<string, string>, resolution = NODE16): void {
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(project, name), text);
  const flags = ['--strict', ...resolution, '--target', 'es2022'];
  run(project, join(root, 'node_modules/.bin/tsc'), ...flags, ...Object.keys(sources));
  for (const name of Object.keys(sources)) run(project, process.execPath, name.replace(/ts$/, 'js'));
}

/** By `import` and by `require`, with the declarations checked too. */
export function useLibraries(project: string, usages: readonly Usage[], scope: string): void {
  assert(usages.length > 0, 'There is no usage of this package to try');
  compileAndRun(project, { 'esm.mts': programOf(usages, scope, false), 'cjs.cts': programOf(usages, scope, true) });
  compileAndRun(project, { 'node10.ts': programOf(usages, scope, true) }, NODE10);
}

/** Formats a message, then compiles a catalog and calls it from typed code. */
export function useCommand(project: string): void {
  const isoform = (...args: string[]): string => run(project, join(project, 'node_modules/.bin/isoform'), ...args);
  const message = '{n, plural, one {# plik} few {# pliki} other {# plików}}';
  assert.equal(isoform('format', '--locale', 'pl', message, 'n=22'), '22 pliki\n');
  writeFileSync(join(project, 'pl.json'), JSON.stringify({ 'files.count': message }));
  isoform('compile', 'pl.json', '--out', 'messages');
  compileAndRun(project, {
    'catalog.mts': `import * as messages from './messages/pl.mjs';
      // @ts-expect-error: n is missing.
      () => messages['files.count']({});
      if (messages['files.count']({ n: 5 }) !== '5 plików') throw new Error('The compiled message is wrong');`,
  });
}
