import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { inFolderWith, installPackages, isoform, writeFiles } from './helpers.ts';

const json = JSON.stringify;
const load = (path) => import(/* @vite-ignore */ pathToFileURL(resolve(path)).href);
const compile = (...flags) => isoform(['compile', 'in', '--out', 'out', ...flags]);

async function compiled(files, ...flags) {
  inFolderWith(files);
  installPackages();
  const result = await compile(...flags);
  expect(result).toMatchObject({ code: 0 });
  return result;
}

test('the flags reach the modules', async () => {
  const flags = ['--locales', 'de-CH', '--time-zone', '+05:30', '--bare-numbers', 'plain', '--tags'];
  await compiled({ 'in/de.json': json({ all: '<b>{n}</b> {n, number, currency} {n, time, short}' }) }, ...flags);
  const t = await (await load('out/index.mjs')).loadMessages(['de-CH']);
  expect(t('all', { n: 2024, b: (chunks) => `*${chunks}*` })).toBe("*2024* CHF\u00a02'024.00 05:30");
});

test('a broken message stops the run, or with --skip-broken gives way to its fallback', async () => {
  inFolderWith({ 'in/m.properties': 'a=Hi {0}\nb={', 'in/m_de.properties': 'a=Hallo {0' });
  installPackages();
  expect(await compile()).toMatchObject({ code: 1, stderr: expect.stringContaining('--skip-broken') });
  expect(existsSync('out')).toBe(false);
  expect(await compile('--skip-broken')).toMatchObject({ code: 0 });
  const { a, b } = await load('out/de.mjs');
  expect(a(['Ada'])).toBe('Hi Ada');
  expect(b).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
});

test('--verbatim keeps a message without arguments as it stands', async () => {
  await compiled({ 'in/messages.properties': "a=It's #{}\nb=It''s {0}" }, '--verbatim');
  const { a, b } = await load('out/en.mjs');
  expect([a(), b(['me'])]).toEqual(["It's #{}", "It's me"]);
});

describe('writing', () => {
  test('the order of keys does not matter, and an unchanged file is not touched', async () => {
    await compiled({ 'in/en.json': json({ a: '{x}', b: 'y' }) });
    const before = statSync('out/en.mjs');
    writeFiles({ 'in/en.json': json({ b: 'y', a: '{x}' }) });
    await compile();
    expect(statSync('out/en.mjs')).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
    writeFiles({ 'in/en.json': json({ b: 'z' }) });
    await compile();
    expect(readFileSync('out/en.mjs', 'utf8')).toMatch(/^\/\/ .*format version 2\b.*"z"/s);
    expect(readdirSync('out')).toEqual(['chunks', 'en.d.mts', 'en.mjs', 'index.d.mts', 'index.mjs']);
  });

  test.each([
    ['a file', () => writeFileSync('out/en.d.mts', 'mine')],
    ['a link', () => symlinkSync('../mine.txt', 'out/en.d.mts')],
  ])('%s that it did not write stops all writing', async (_, place) => {
    inFolderWith({ 'in/de.json': '{}', 'in/en.json': '{}', 'mine.txt': 'mine', 'out/notes.md': '' });
    place();
    expect(await compile()).toMatchObject({ code: 1, stderr: expect.stringContaining('not written by isoform') });
    expect([readFileSync('out/en.d.mts', 'utf8'), readdirSync('out')]).toEqual(['mine', ['en.d.mts', 'notes.md']]);
  });

  test('several catalogs get a folder each', async () => {
    await compiled({ 'in/en/app.json': '{}', 'in/en/mail.json': '{}', 'in/de/app.json': '{}' });
    const modules = readdirSync('out', { recursive: true }).filter((name) => /[\\/]\w+\.mjs$/.test(name));
    expect(modules.map((name) => name.replace('\\', '/')).sort()).toEqual([
      'app/de.mjs',
      'app/en.mjs',
      'app/index.mjs',
      'mail/en.mjs',
      'mail/index.mjs',
    ]);
  });
});

// The fixtures are what users have stored. They are never compiled again; a new format version adds a folder.
describe('modules of format version 1', () => {
  const stored = fileURLToPath(new URL('fixtures/format-1', import.meta.url));
  const when = new Date(Date.UTC(2024, 2, 9, 15, 4));

  test.each([
    ['icu', 'text', undefined, 'Привет'],
    ['icu', 'plain', { name: 1234.5 }, 'Привет, 1\u00a0234,5'],
    ['icu', 'plural', { n: 23 }, '22 файла'],
    ['icu', 'shown', { n: 1 }, '1,0 файла'],
    ['icu', 'ordinal', { n: 2 }, '2-й'],
    ['icu', 'select', { g: 'female' }, 'она'],
    ['icu', 'choice', { n: 2 }, 'много'],
    ['icu', 'number', { n: 0.25 }, '25\u00a0%'],
    ['icu', 'skeleton', { n: 5 }, '5 метров'],
    ['icu', 'date', { d: when }, '09.03.2024 18:04'],
    ['icu', 'tag', { b: (chunks) => `[${chunks}]`, br: () => '/' }, '[да]/'],
    ['java', 'plain', [1234.5], '1.234,5'],
    ['java', 'number', [2.675], '2,67'],
    ['java', 'compact', [2e6], '2 Millionen'],
    ['java', 'date', [when], '9. März 2024'],
  ])('%s %s', async (name, key, args, text) => {
    expect((await load(`${stored}/${name}.mjs`))[key](args)).toBe(text);
  });

  test('a broken message still throws, and a new run may replace the module', async () => {
    expect((await load(`${stored}/java.mjs`)).broken).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
    inFolderWith({ 'in/de.json': '{}' });
    cpSync(`${stored}/java.mjs`, 'out/de.mjs');
    expect(await compile()).toMatchObject({ code: 0 });
  });
});

describe('modules of format version 2', () => {
  const stored = fileURLToPath(new URL('fixtures/format-2', import.meta.url));
  const d = new Date(Date.UTC(2024, 2, 9, 15, 4));

  test.each([
    ['text', undefined, 'Привет'],
    ['plain', { name: 1234.5 }, 'Привет, 1\u00a0234,5 {toString}'],
    ['plain', { name: { amount: 5, currency: 'JPY' }, toString: '!' }, 'Привет, 5\u00a0¥ !'],
    ['plural', { n: 23 }, '22 файла'],
    ['plural', { n: 0 }, 'нет'],
    ['plural', {}, '{n}'],
    ['shown', { n: 1 }, '1,0 файла'],
    ['ordinal', { n: 2 }, '2-й'],
    ['select', { g: null }, 'никто'],
    ['choice', { n: 2 }, 'много'],
    ['percent', { n: 0.25 }, '25\u00a0%'],
    ['money', { n: 2.675 }, '2,68\u00a0₴'],
    ['scientific', { n: 1234 }, '1,2E3'],
    ['compact', { n: 5000 }, 'много'],
    ['compact', { n: 2 }, '2'],
    ['date', { d }, '9 марта 2024\u202fг. 18:04'],
    ['zone', { d }, '18:04:00 GMT+3'],
    ['period', { d }, '6 вечера'],
    ['quarter', { d }, '1-й квартал'],
    ['words', { n: 2 }, 'два'],
    ['tag', { b: (chunks) => `[${chunks}]` }, '[да]<br/>'],
  ])('ICU, as ES modules: %s', async (key, args, text) => {
    const t = await (await load(`${stored}/icu/index.mjs`)).loadMessages(['fr', 'ru-UA']);
    const messages = await load(`${stored}/icu/ru-UA.mjs`);
    expect([t(key, args), t.rich(key, args).join(''), messages[key](args)]).toEqual([text, text, text]);
  });

  test.each([
    ['plain', [1234.5], '1234.5'],
    ['plain', [true], 'true'],
    ['number', [2.675], '2,67'],
    ['scientific', [1234], '1,2E3'],
    ['compact', [2e6], '2 Millionen'],
    ['date', [d], '9. März 2024'],
    ['week', [d], '10'],
    ['list', [['a', 1.5]], 'a oder 1,5'],
    ['javaTime', ['2024-03-09'], '9. März 2024'],
  ])('Java, as CommonJS: %s', async (key, args, text) => {
    const require = createRequire(`${stored}/java/`);
    const t = await require('./index.cjs').loadMessages('de');
    expect([t(key, args), require('./de.cjs')[key](args)]).toEqual([text, text]);
    expect(() => t('broken')).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
  });

  test.each([
    ['date', [d], 'Sonntag, 10. März 2024'],
    ['time', [d], '00:04'],
    ['money', [2.5], '2,50\u00a0€ 2,5'],
  ])('dates as code, and no amounts: %s', async (key, args, text) => {
    const t = await (await load(`${stored}/lean/index.mjs`)).loadMessages('de');
    expect([t(key, args), (await load(`${stored}/lean/de-DE.mjs`))[key](args)]).toEqual([text, text]);
  });
});
