// npm run check:released: the programs that were written against past releases compile and run with this build.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../../release/src/workspace.ts';
import { check } from '../install/tarballs.ts';

const folder = join(root, 'tools/checks/released');
const outFolder = join(root, 'tools/checks/dist/released');
const FLAGS = ['--ignoreConfig', '--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];

for (const name of readdirSync(folder)) {
  await check(`a program of the release ${name.replace('.mts', '')}`, () => {
    run(folder, join(root, 'node_modules/.bin/tsc'), ...FLAGS, '--outDir', outFolder, name);
    run(outFolder, process.execPath, name.replace('.mts', '.mjs'));
  });
}
