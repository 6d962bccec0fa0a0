import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import { createServer } from 'vite';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import forEsbuild from '../src/esbuild/index.ts';
import forRollup from '../src/rollup/index.ts';
import forVite from '../src/vite/index.ts';

// Inside the package, so that a project finds locale-data. `npm run check:install` tries webpack too.
const scratch = fileURLToPath(new URL('../dist/projects', import.meta.url));
mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

function newProject(german = 'Hallo {name}') {
  const cwd = mkdtempSync(join(scratch, 'project-'));
  mkdirSync(join(cwd, 'i18n'));
  const write = (tag, hello) => writeFileSync(join(cwd, `i18n/${tag}.json`), JSON.stringify({ hello }));
  write('en', 'Hello {name}');
  write('de', german);
  writeFileSync(join(cwd, 'main.js'), 'export default 1;');
  const output = () =>
    readdirSync(join(cwd, 'out'), { recursive: true })
      .filter((name) => name.endsWith('.mjs'))
      .map((name) => readFileSync(join(cwd, 'out', name), 'utf8'))
      .join('');
  return { cwd, write, output, options: { cwd, paths: 'i18n', out: 'out' } };
}

describe('in Rollup', () => {
  async function build({ cwd }, plugin) {
    const warnings = [];
    const onwarn = ({ message }) => warnings.push(message);
    const { watchFiles } = await rollup({ input: join(cwd, 'main.js'), plugins: [plugin], onwarn });
    return { warnings, watchFiles };
  }

  test('it compiles, and watches the catalogs and their folder', async () => {
    const project = newProject();
    const { warnings, watchFiles } = await build(project, forRollup(project.options));
    expect(project.output()).toContain('Hallo');
    expect(warnings).toEqual([]);
    expect(watchFiles).toEqual(expect.arrayContaining(['i18n', 'i18n/de.json'].map((path) => join(project.cwd, path))));
  });

  test('it does not watch the whole project', async () => {
    const project = newProject();
    const options = { ...project.options, cwd: join(project.cwd, 'i18n'), paths: '*.json' };
    expect((await build(project, forRollup(options))).watchFiles).not.toContain(options.cwd);
  });

  test.each([
    ['a syntax error', 'Hallo {name', /de\.json:1:\d+: error: .*\[syntax\]/],
    ['an error that the check finds', 'Hallo {nom}', /\[unknown-argument\]/],
  ])('%s fails the build and leaves the last output', async (_, broken, message) => {
    const project = newProject();
    const plugin = forRollup(project.options);
    await build(project, plugin);
    const good = project.output();
    project.write('de', broken);
    await expect(build(project, plugin)).rejects.toThrow(message);
    expect(project.output()).toBe(good);
  });

  test.each([
    [{}, 'Hallo', [/dropped-argument/]],
    [{ check: false }, 'Hallo', []],
    [{ skipBroken: true }, 'Hallo {name', [/syntax/]],
  ])('with %j, %j gives the warnings %s', async (options, german, expected) => {
    const project = newProject(german);
    const { warnings } = await build(project, forRollup({ ...project.options, ...options }));
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  test('a later build follows added and removed locales, and survives an empty folder', async () => {
    const project = newProject();
    const plugin = forRollup(project.options);
    await build(project, plugin);
    for (const tag of ['de', 'en']) rmSync(join(project.cwd, `i18n/${tag}.json`));
    await expect(build(project, plugin)).rejects.toThrow(/has no \.properties/);
    project.write('en', 'Hello {name}');
    project.write('fr', 'Salut {name}');
    await build(project, plugin);
    expect(project.output()).toContain('Salut');
    expect(existsSync(join(project.cwd, 'out/de.mjs'))).toBe(false);
  });
});

describe('in esbuild', () => {
  const build = ({ cwd }, plugin, more) =>
    esbuild.build({ absWorkingDir: cwd, entryPoints: ['main.js'], plugins: [plugin], logLevel: 'silent', ...more });

  test('a fault has its place', async () => {
    const project = newProject('Hallo {nom}');
    await expect(build(project, forEsbuild({ paths: 'i18n', out: 'out' }), { write: false })).rejects.toMatchObject({
      errors: [{ location: { file: join('i18n', 'de.json'), line: 1, column: 16 } }],
    });
  });

  test('loadLocale bundles only the given locales', async () => {
    const project = newProject();
    writeFileSync(join(project.cwd, 'main.js'), "export * from '@isoform/locale-data';");
    const settings = { bundle: true, format: 'esm', outfile: 'bundle.js', tsconfigRaw: '{}' };
    await build(project, forEsbuild({ locales: ['zh_TW', 'de-CH'] }), settings);
    const file = join(project.cwd, 'bundle.js');
    expect(readFileSync(file, 'utf8')).not.toContain('janvier');

    const { availableLocales, loadLocale } = await import(/* @vite-ignore */ pathToFileURL(file).href);
    expect(availableLocales()).toEqual(['de-CH', 'zh-Hant-TW']);
    expect(await loadLocale('zh-rTW')).toMatchObject({ tag: 'zh-Hant-TW' });
    expect(await loadLocale('de-CH-u-cu-eur')).toMatchObject({ currency: 'EUR' });
    await expect(loadLocale('fr')).rejects.toThrow(/"fr" is not in this bundle/);
    expect(await loadLocale('de-AT', { fallback: 'de-CH' })).toMatchObject({ tag: 'de-CH' });
  });
});

test('under Vite’s dev server a fault shows over the page until it is mended', async () => {
  const project = newProject();
  const plugins = [forVite({ paths: 'i18n', out: 'out' })];
  const settings = { middlewareMode: true, ws: false };
  const server = await createServer({
    root: project.cwd,
    plugins,
    server: settings,
    configFile: false,
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  const send = vi.spyOn(server.ws, 'send');
  async function edit(german, payload) {
    project.write('de', german);
    server.watcher.emit('all', 'change', join(project.cwd, 'i18n/de.json'));
    await vi.waitFor(() => expect(send).toHaveBeenLastCalledWith(expect.objectContaining(payload)), 30_000);
  }

  await edit('Servus {name', { type: 'error', err: expect.objectContaining({ plugin: 'isoform' }) });
  expect(project.output()).toContain('Hallo');
  await edit('Servus {name}', { type: 'full-reload' });
  expect(project.output()).toContain('Servus');
});

test.each([
  [undefined],
  [{}],
  [{ paths: 'i18n' }],
  [{ out: 'out', locales: ['de'] }],
  [{ locales: 'de' }],
  [{ locales: [] }],
])('the options %j are refused', (options) =>
  expect(() => forVite(options)).toThrow(expect.objectContaining({ code: 'invalid-type' })),
);
