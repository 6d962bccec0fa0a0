import { EventEmitter } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { inFolderWith, isoform, writeFiles } from './helpers.ts';

const until = (condition) => vi.waitFor(condition, { timeout: 60_000 });

test('--watch starts on a broken catalog, compiles it once it is mended, and ends with Ctrl-C', async () => {
  inFolderWith({ 'i18n/en.json': '{"hi": "{"}' });
  const signals = new EventEmitter();
  const shown = [];
  const running = isoform(['compile', 'i18n', '--out', 'out', '--watch'], { once: signals.once.bind(signals), shown });
  await until(() => expect(shown.join('')).toMatch(/Nothing was written.*Watching/s));
  writeFiles({ 'i18n/en.json': '{"hi": "Hello"}' });
  await until(() => expect(existsSync('out/en.mjs')).toBe(true));
  signals.emit('SIGINT');
  expect(await running).toMatchObject({ code: 0, stdout: expect.stringContaining('Wrote') });
});

test('wrong usage ends --watch', async () => {
  inFolderWith({ 'i18n/en.json': '{}' });
  expect(await isoform(['compile', 'i18n', '--out', 'out', '--watch', '--locale', '?'])).toMatchObject({ code: 2 });
});

test('compile names the modules that an earlier run left, and --clean removes them', async () => {
  inFolderWith({ 'i18n/en.json': '{}', 'i18n/de.json': '{}' });
  const compile = (...flags) => isoform(['compile', 'i18n', '--out', 'out', ...flags]);
  await compile();
  rmSync('i18n/de.json');
  expect([(await compile()).stderr, existsSync('out/de.mjs')]).toEqual([expect.stringContaining('--clean'), true]);
  expect([(await compile('--clean')).stderr, existsSync('out/de.mjs')]).toEqual(['', false]);
});
