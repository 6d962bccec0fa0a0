import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compileFiles, watchFiles } from '@isoform/catalog-files';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from './helpers.ts';

const catalog = { 'i18n/en.json': { hi: 'Hello' }, 'i18n/de.json': { hi: 'Hallo' } };

describe('modules that a run does not produce', () => {
  async function afterRemovingGerman() {
    const options = { cwd: folderWith({ ...catalog, 'out/mine.mjs': 'mine' }), paths: 'i18n', out: 'out' };
    const { outputs } = await compileFiles(options);
    rmSync(join(options.cwd, 'i18n/de.json'));
    return { options, outputs, german: join(options.cwd, 'out/de.mjs') };
  }

  test('stay, and are listed', async () => {
    const { options, german } = await afterRemovingGerman();
    const { stale, removed } = await compileFiles(options);
    expect([stale.includes(german), removed, existsSync(german)]).toEqual([true, [], true]);
  });

  test('do not include those of the other module format', async () => {
    const { options, german } = await afterRemovingGerman();
    const { removed } = await compileFiles({ ...options, moduleFormat: 'commonjs', clean: true });
    expect([removed, existsSync(german)]).toEqual([[], true]);
  });

  test.each(['clean', 'previous'])("go with %s, but a user's file or link never does", async (way) => {
    const { options, outputs, german } = await afterRemovingGerman();
    const [edited, mine, link] = ['de.d.mts', 'mine.mjs', 'link.mjs'].map((name) => join(options.cwd, 'out', name));
    writeFiles(options.cwd, { 'out/de.d.mts': 'taken over' });
    symlinkSync('en.mjs', link);
    const more = way === 'clean' ? { clean: true } : { previous: [...outputs, mine, link] };
    expect((await compileFiles({ ...options, ...more })).stale).toEqual([]);
    expect([german, edited, mine, link].map(existsSync)).toEqual([false, true, true, true]);
  });
});

test('a watcher follows edits, keeps the last good output, and removes what it wrote', async () => {
  const cwd = folderWith(catalog);
  const [results, errors] = [[], []];
  const watcher = watchFiles(
    { cwd, paths: 'i18n', out: 'i18n/out' },
    { onResult: (result) => void results.push(result), onError: (error) => errors.push(error) },
  );
  onTestFinished(() => watcher.close());
  const until = (condition) => vi.waitFor(condition, { timeout: 60_000 });
  const output = () =>
    results
      .at(-1)
      .outputs.map((path) => readFileSync(path, 'utf8'))
      .join('');

  await until(() => expect(output()).toContain('Hallo'));
  writeFiles(cwd, { 'i18n/de.json': '{"hi": "Servus' });
  await until(() => expect(results.at(-1).ok).toBe(false));
  expect(output()).toContain('Hallo');

  writeFiles(cwd, { 'i18n/de.json': { hi: 'Servus' }, 'i18n/fr.json': { hi: 'Salut' } });
  await until(() => expect(output()).toMatch(/Servus.*Salut/s));
  rmSync(join(cwd, 'i18n/de.json'));
  await until(() => expect(existsSync(join(cwd, 'i18n/out/de.mjs'))).toBe(false));

  rmSync(join(cwd, 'i18n'), { recursive: true });
  await until(() => expect(results.at(-1).ok && !errors.length).toBe(false));
  writeFiles(cwd, { 'i18n/en.json': { hi: 'Back' } });
  await until(() => expect(output()).toContain('Back'));
});
