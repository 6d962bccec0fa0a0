// A user's project, outside the checkout.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../../release/src/workspace.ts';
import { scratchFolder } from './tarballs.ts';
import { programOf, type Usage } from './usages.ts';

export function newProject(manifest: object): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true, ...manifest }));
  return folder;
}

function compileAndRun(project: string, sources: Record<string, string>): void {
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(project, name), text);
  const flags = ['--strict', '--module', 'node16', '--target', 'es2022'];
  run(project, join(root, 'node_modules/.bin/tsc'), ...flags, ...Object.keys(sources));
  for (const name of Object.keys(sources)) run(project, process.execPath, name.replace(/ts$/, 'js'));
}

/** By `import` and by `require`, with the declarations checked too. */
export function useLibraries(project: string, usages: readonly Usage[], scope: string): void {
  assert(usages.length > 0, 'There is no usage of this package to try');
  compileAndRun(project, { 'esm.mts': programOf(usages, scope, false), 'cjs.cts': programOf(usages, scope, true) });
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

/** Builds an app that calls `loadLocale`, and sees that the page itself holds no locale. Gives the time of the build. */
export function buildViteApp(project: string, scope: string): string {
  writeFileSync(join(project, 'index.html'), '<script type="module" src="./app.js"></script>');
  const app = `import { loadLocale } from '${scope}locale-data';\nloadLocale(location.hash.slice(1)).then(console.log);`;
  writeFileSync(join(project, 'app.js'), app);
  const start = performance.now();
  run(project, join(root, 'tools/playground/node_modules/.bin/vite'), 'build', '--logLevel', 'error');
  const seconds = (performance.now() - start) / 1000;
  const assets = join(project, 'dist/assets');
  const withGerman = readdirSync(assets).filter((name) =>
    readFileSync(join(assets, name), 'utf8').includes('{0} Stunden'),
  );
  const page = readFileSync(join(project, 'dist/index.html'), 'utf8');
  assert(withGerman.length > 0 && !withGerman.some((name) => page.includes(name)), 'A locale is loaded with the page');
  return `${seconds.toFixed(1)} s`;
}
