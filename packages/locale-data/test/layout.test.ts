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

test.each([
  ['import', '.js', '.d.ts'],
  ['require', '.cjs', '.d.cts'],
])('every released path has a module and types for %s', (condition, extension, typesExtension) => {
  const { exports } = require('@isoform/locale-data/package.json');
  for (const [subpath, { [condition]: target }] of Object.entries(exports).filter(
    ([key]) => key !== './package.json',
  )) {
    // A route's two conditions name the same module, so the test above holds for both.
    expect(target.default.replace(extension, '.cjs'), subpath).toBe(exports[subpath].require.default);
    expect(target.types.replace(typesExtension, '.d.cts'), subpath).toBe(exports[subpath].require.types);
  }
  const files = RELEASED_TAGS.flatMap(releasedPaths).map((path) => require.resolve(`@isoform/locale-data/${path}`));
  expect(files.filter((file) => !existsSync(file.replace(/\.cjs$/, extension)))).toEqual([]);
});

test.each(['de', 'af-ZA', 'en-BW', 'zh-Hant-MO'].flatMap(releasedPaths))('TypeScript types %s', (path) => {
  const options = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 };
  const { resolvedModule } = ts.resolveModuleName(`@isoform/locale-data/${path}`, `${folder}a.cts`, options, ts.sys);
  expect(resolvedModule?.resolvedFileName).toMatch(new RegExp(`/types/${path.split('/')[1] ?? 'core'}.d.cts$`));
});

test.each(['zh-TW', 'zh-TW/dates', 'sr-ME/units', 'xx/units'])('%s is no import path', (path) => {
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
