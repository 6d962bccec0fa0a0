// npm run bench:app -- [--write]: the bytes that a browser loads for examples/react, and for the same app on the peers.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { npmInstall } from '@isoform/checks/install/consumer';
import { copyOf, installExample, visit, viteOf } from '@isoform/checks/install/example';
import { packAll } from '@isoform/checks/install/tarballs';
import { run } from '../../release/src/workspace.ts';
import { count, table, writeSection } from './report.ts';

/** The app's own configuration, but with React in a file of its own, so that the rest can be weighed. */
const CONFIG = `import config from './vite.config.js';
const groups = [{ name: 'react', test: /node_modules.(react|react-dom|scheduler)[\\\\/]/ }];
export default { ...config, build: { rolldownOptions: { output: { codeSplitting: { groups } } } } };`;

interface Weight {
  readonly name: string;
  readonly own: number;
  readonly total: number;
}

async function weigh(name: string, app: string, vite: string): Promise<Weight> {
  writeFileSync(join(app, 'weighed.config.js'), CONFIG);
  run(app, vite, 'build', '--config', 'weighed.config.js');
  return visit(app, vite, 'preview', async (page, url) => {
    const scripts: Promise<[string, number]>[] = [];
    page.on('response', (response) => {
      if (response.url().endsWith('.js'))
        scripts.push(response.body().then((body) => [response.url(), gzipSync(body).length]));
    });
    await page.goto(url);
    // Each app must do the whole job.
    assert.match(await page.locator('#total').innerText(), /^Ein Buch für CHF\s649\.50$/);
    assert.match(await page.locator('#deadline').innerText(), /^Bis 17:30 /);
    assert.equal(await page.locator('#terms a').innerText(), 'Verkaufsbedingungen');
    const sizes = [...new Map(await Promise.all(scripts))];
    const sum = (files: typeof sizes): number => files.reduce((bytes, [, size]) => bytes + size, 0);
    return { name, own: sum(sizes.filter(([file]) => !file.includes('/react-'))), total: sum(sizes) };
  });
}

function withAmounts(app: string): string {
  const config = join(app, 'vite.config.js');
  const changed = readFileSync(config, 'utf8').replace('amounts: false', 'amounts: true');
  assert.match(changed, /amounts: true/);
  writeFileSync(config, changed);
  return app;
}

const example = installExample(packAll());
const peers = copyOf('tools/bench/apps');
npmInstall(peers);
const weights = [
  await weigh('Isoform', example, viteOf(example)),
  await weigh('Lingui', join(peers, 'lingui'), viteOf(peers)),
  await weigh('Isoform without `amounts: false`', withAmounts(example), viteOf(example)),
  await weigh('react-intl', join(peers, 'react-intl'), viteOf(peers)),
];

const text = table(
  ['Library', 'Bytes without React', 'Bytes in all'],
  weights.map(({ name, own, total }) => [name, count(own), count(total)]),
);
console.log(text);
if (process.argv.includes('--write')) writeSection('app', text);
