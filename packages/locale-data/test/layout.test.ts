import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { availableLocales, loadLocale } from '@isoform/locale-data';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const folder = fileURLToPath(new URL('..', import.meta.url));

// Both lists only grow.
const RELEASED_TAGS = readFileSync(`${folder}test/fixtures/released-tags.txt`, 'utf8').trim().split(/\s+/);
const RELEASED_PARTS = ['compact', 'currencies', 'currencyNames', 'dates', 'numberingSystems', 'units'];
const releasedPaths = (tag) => [tag, ...RELEASED_PARTS.map((part) => `${tag}/${part}`)];

test('every released path gives the data of its own locale', () => {
  expect(availableLocales()).toEqual(expect.arrayContaining(RELEASED_TAGS));
  const wrong = RELEASED_TAGS.filter((tag) => {
    const [core, ...parts] = releasedPaths(tag).map((path) => require(`@isoform/locale-data/${path}`));
    const whole = require(`@isoform/locale-data/${tag}/all`);
    const isOwn = (part, index) => part !== undefined && part === whole[RELEASED_PARTS[index]];
    return core.tag !== tag || whole.tag !== tag || !parts.every(isOwn);
  });
  expect(wrong).toEqual([]);
});

test('every released path has a module for import too', () => {
  const { './package.json': _, ...exports } = require('@isoform/locale-data/package.json').exports;
  for (const [subpath, target] of Object.entries(exports)) {
    // A path's two conditions name the same module, so the test above holds for both.
    const [imported, required] = [target.import ?? target, target.require];
    expect(imported.default.replace(/\.js$/, '.cjs'), subpath).toBe(required.default ?? required);
  }
  const files = RELEASED_TAGS.flatMap(releasedPaths).map((path) => require.resolve(`@isoform/locale-data/${path}`));
  expect(files.filter((file) => !existsSync(file.replace(/\.cjs$/, '.js')))).toEqual([]);
});

test.each(['de', 'af-ZA', 'en-BW', 'zh-Hant-MO', 'zh-TW'].flatMap(releasedPaths))('TypeScript types %s', (path) => {
  const options = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 };
  for (const mode of [ts.ModuleKind.CommonJS, ts.ModuleKind.ESNext]) {
    const from = [`@isoform/locale-data/${path}`, `${folder}a.ts`];
    const { resolvedModule } = ts.resolveModuleName(...from, options, ts.sys, undefined, undefined, mode);
    const extension = mode === ts.ModuleKind.CommonJS ? 'cts' : 'c?ts';
    expect(resolvedModule?.resolvedFileName).toMatch(RegExp(`/types/${path.split('/')[1] ?? 'core'}.d.${extension}$`));
  }
});

test.each(['zh-CN', 'zh-TW', 'zh-HK', 'sr-RS'])('%s is an import path for the locale that it loads', async (tag) => {
  const { requestedTag: _, ...loaded } = await loadLocale(tag);
  const [core, ...parts] = releasedPaths(tag).map((path) => require(`@isoform/locale-data/${path}`));
  expect(require(`@isoform/locale-data/${tag}/all`)).toEqual(loaded);
  expect([core.tag, ...parts]).toEqual([loaded.tag, ...RELEASED_PARTS.map((part) => loaded[part])]);
});

test.each(['zh-MO', 'zh-MO/dates', 'sr-ME/units', 'xx/units'])('%s is no import path', (path) => {
  expect(() => require(`@isoform/locale-data/${path}`)).toThrow(/Cannot find module/);
});

test('a bundler’s chunks hold the same locales as Node’s modules', async () => {
  const forBundlers = await import('../dist/index.js');
  for (const tag of ['aa', 'de-CH', 'en-150', 'sr-Latn-ME', 'und', 'zu-ZA'])
    expect(isDeepStrictEqual(await forBundlers.loadLocale(tag), await loadLocale(tag)), tag).toBe(true);
});

test('every core is under 1.5 kB, bundled and gzipped', async () => {
  const entryPoints = availableLocales().map((tag) => `${folder}dist/locales/${tag}.js`);
  const options = { entryPoints, bundle: true, minify: true, format: 'esm', charset: 'utf8', outdir: 'out' };
  const { outputFiles } = await build({ ...options, write: false });
  expect(outputFiles).toHaveLength(entryPoints.length);
  const sizes = outputFiles.map(({ path, contents }) => [path, gzipSync(contents).length]);
  expect(sizes.filter(([, size]) => size >= 1500)).toEqual([]);
});

test('the package has fewer files than the 18,477 of its first release', () => {
  const entries = readdirSync(`${folder}dist`, { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile()).length).toBeLessThan(18_400);
});
