import { checkFiles, convertFile, renderDiagnostic } from '@isoform/catalog-files';
import { expect, test } from 'vitest';
import { folderWith } from './helpers.ts';

const hi = { hi: 'x' };
const check = (files, options?) => checkFiles({ paths: '.', cwd: folderWith(files), ...options });
const places = ({ files }) =>
  files.map(({ path, catalog, locale }) => `${path} ${catalog} ${locale}`.replaceAll('\\', '/'));
const rules = ({ diagnostics }) => diagnostics.map(({ path, rule }) => `${path} ${rule}`.replaceAll('\\', '/'));

test.each([
  [{ 'en.json': hi, 'de.json': hi, 'kp.json': hi }, 'kp.json'],
  [{ 'en.json': hi, 'klingon.json': hi }, 'klingon.json'],
  [{ 'en/app.json': hi, 'german/app.json': hi }, 'german/app.json'],
  [{ 'messages.properties': 'hi=x', 'messages_cn.properties': 'hi=y' }, 'messages_cn.properties'],
  [{ 'messages.properties': 'hi=x', 'messages-de.properties': 'hi=y' }, 'messages-de.properties'],
])(
  'in %j, a translation of unknown locale gets a warning, and joins its catalog once it has one',
  async (files, path) => {
    for (const paths of ['.', '**']) expect(rules(await check(files, { paths }))).toEqual([`${path} unknown-locale`]);
    const named = await check(files, { locale: `${path}=ko` });
    expect([rules(named), new Set(named.files.map(({ catalog }) => catalog)).size]).toEqual([[], 1]);
    expect(named.files.map(({ locale }) => locale)).toContain('ko');
  },
);

test('so does one that only its folder and its keys tie to a bundle', async () => {
  const files = { 'messages.properties': 'hi=x', 'german.properties': 'hi=y', 'errors.properties': 'no=z' };
  expect(rules(await check(files))).toEqual(['german.properties unknown-locale']);
  expect(places(await check(files, { locale: ['german.properties=de', 'errors.properties=fr'] }))).toEqual([
    'errors.properties  fr',
    'german.properties messages de',
    'messages.properties messages ',
  ]);
});

test('such a file is left out even if it has the name of a catalog', async () => {
  expect(places(await check({ 'en/messages.json': hi, 'nob/messages.json': hi }))).toEqual([
    'en/messages.json messages en',
  ]);
});

test('settings beside the translations are skipped without a warning', async () => {
  const result = await check({
    'en.json': { name: 'x', hi: 'x' },
    'package.json': { name: 'x', version: '1', type: 'module' },
    'tsconfig.json': '// not even JSON',
    'application.properties': 'a=1',
    'application-it.properties': 'a=2',
    'node_modules/x/de.json': hi,
  });
  expect([places(result), rules(result), result.skipped.length]).toEqual([['en.json  en'], [], 4]);
});

test.each([
  [{ 'm.properties': 'a=1', 'm_tl.properties': 'a=2' }, {}, ['m.properties m ', 'm_tl.properties m tl']],
  [
    { 'a/english.json': hi, 'a/german.json': hi },
    { locale: ['english.json=en', 'a/german.json=de'] },
    ['a/english.json a/ en', 'a/german.json a/ de'],
  ],
  [
    { 'en/a.json': hi, 'x/a.json': hi, 'x/b.json': hi },
    { locale: 'x=de' },
    ['en/a.json a en', 'x/a.json a de', 'x/b.json x/b de'],
  ],
  [{ 'a.json': hi, 'b.json': hi }, { locale: 'de' }, ['a.json a de', 'b.json b de']],
  [
    { 'intl_messages.arb': { '@@locale': 'en' }, 'intl_de.arb': {} },
    {},
    ['intl_de.arb intl de', 'intl_messages.arb intl en'],
  ],
  [
    { 'home.arb': { '@@locale': 'en' }, 'login.arb': { '@@locale': 'en' } },
    {},
    ['home.arb home en', 'login.arb login en'],
  ],
])('%j with %j', async (files, options, expected) => {
  expect(places(await check(files, options))).toEqual(expected);
});

test('lists that a tool keeps beside the catalog are skipped, but a list in its place is refused', async () => {
  const lists = { 'whitelist_de.json': [], 'whitelist_fr.json': ['hi'], 'defaultMessages.json': [{ descriptors: [] }] };
  const result = await check({ 'en.json': hi, ...lists });
  expect([places(result), rules(result), result.skipped.length]).toEqual([['en.json  en'], [], 3]);
  expect(rules(await check({ 'en.json': hi, 'de.json': ['x'] }))).toEqual(['de.json unreadable-file']);
  expect(rules(await check({ 'de.json': ['x'] }))).toEqual(['de.json unreadable-file']);
});

test('a partial translation is read in the shape of its catalog', async () => {
  const result = await check({
    'en.json': { ok: 'OK', ask: { message: 'Sure?' } },
    'de.json': { ask: { message: 'Sicher?' } },
  });
  expect([...result.files[0].entries.keys()]).toEqual(['ask.message']);
});

test('converting a translation takes the formats from the template beside it', async () => {
  const note = { placeholders: { n: { type: 'int', format: 'compact' } } };
  const cwd = folderWith({ 'l10n/app_en.arb': { k: '{n}', '@k': note }, 'l10n/app_de.arb': { k: '{n} Aufrufe' } });
  expect((await convertFile('l10n/app_de.arb', { cwd, to: 'properties' })).text).toMatch(
    /^k=\{n, number, ::compact-short.*Aufrufe/,
  );
});

test.each([
  [{ paths: [] }, 'invalid-option'],
  [{ paths: [1] }, 'invalid-type'],
  [{ cwd: 1 }, 'invalid-type'],
  [{ locale: 'absent.json=de' }, 'invalid-option'],
  [{ encoding: 'klingon' }, 'invalid-option'],
  [{ paths: '*.arb' }, 'invalid-value'],
])('refuses %j', async (options, code) => {
  await expect(check({ 'en.json': hi }, options)).rejects.toMatchObject({ code });
});

test('a diagnostic is rendered with its caret, and with nothing that a terminal would obey', async () => {
  const { diagnostics } = await check({ 'messages.properties': 'k=\x1b😀{' });
  expect(renderDiagnostic(diagnostics[0]).split('\n').slice(1)).toEqual([
    '  1 | k=\\u001b😀{',
    `    | ${' '.repeat(10)}^`,
  ]);
});
