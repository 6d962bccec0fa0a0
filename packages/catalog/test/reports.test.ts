import { compileCatalogs } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { describe, expect, test } from 'vitest';
import { check, filesOf, verdicts } from './helpers.ts';

const compile = (contents, options?) => compileCatalogs(filesOf(contents), { loadLocale, ...options });
const places = (diagnostics) => diagnostics.map(({ path, severity, rule }) => `${path} ${severity} ${rule}`);

describe('a fault of the source is reported once, there', () => {
  test.each([
    ["That's {0} points", ['Das sind {0} Punkte', 'Ce sont {0} points'], 'swallowed-placeholder'],
    ["File '{0}'", ['Datei {0}', "Fichier '{0}'"], 'swallowed-placeholder'],
    ["{0}'s turn, {1}", ['{0} ist dran, {1}', "{0}'s turn, {1}"], 'swallowed-placeholder'],
    ['Hello {0', ['Hallo {0}', 'Hello {0'], 'syntax'],
  ])('%j with %j', async (source, [german, french], rule) => {
    const contents = {
      'm.properties': `k=${source}`,
      'm_de.properties': `k=${german}`,
      'm_fr.properties': `k=${french}`,
    };
    expect(places(await check(contents))).toEqual([`m.properties error ${rule}`]);
  });

  test('with the translation that proves it', async () => {
    const [fault, ...others] = await check({ 'en.json': { k: "Called '{name}'." }, 'de.json': { k: 'Heißt {name}.' } });
    expect([fault.path, fault.message, others]).toEqual(['en.json', expect.stringContaining('de.json has it'), []]);
  });
});

test.each([
  ['m.properties', 'k=Put {term} in the address', {}, /--dialect icu.*--verbatim/],
  ['m.properties', 'k=Use $' + '{name} or #{}', {}, /^(?!.*--dialect).*--verbatim/],
  ['m.properties', 'k=Only [a-z]{2,5}', {}, /--verbatim/],
  ['m.properties', 'k={0} needs {min}', {}, /--dialect icu$/],
  ['m.properties', 'k={0,plural,other{#}}', {}, /--dialect icu$/],
  ['m.properties', 'k=Hello { 0}', {}, /no space/],
  ['m.properties', 'k=Use {}', { verbatim: false }, /^(?!.*--verbatim)/],
  ['en.json', { k: 'Hello {{name}}' }, {}, /i18next/],
  ['en.json', { k: 'Send {"a": 1}' }, {}, /--verbatim/],
  ['en.json', { k: 'a<br>b' }, { tags: true }, /--tags/],
])('the error in %s for %j names its cure', async (path, content, options, cure) => {
  expect(await check({ [path]: content }, options)).toMatchObject([
    { rule: 'syntax', message: expect.stringMatching(cure) },
  ]);
});

describe('verbatim', () => {
  test.each([
    ['[a-z]{2,5}', true],
    ['[0-9]{3} or \\\\d{4,}', true],
    ["It's {name}", true],
    ['[{0}]{1}', false],
    ['{1} of them', false],
    ['{0,}', false],
  ])('%j is printed as it stands: %s', async (message, isText) => {
    const contents = { 'm.properties': `k=${message}`, 'm_de.properties': 'k=Text' };
    expect(verdicts(await check(contents, { verbatim: true }))).toEqual(isText ? [] : ['warning dropped-argument']);
  });

  test('is asked for once in a file, until the user answers', async () => {
    const contents = { 'm.properties': "a=It's\nb=Don't" };
    expect(await check(contents)).toMatchObject([
      { message: expect.stringMatching(/2 messages.*--verbatim.*--no-verbatim/) },
    ]);
    expect(await check(contents, { verbatim: true })).toEqual([]);
    expect(await check(contents, { verbatim: false })).toMatchObject([{ key: 'a' }, { key: 'b' }]);
  });
});

test.each([
  ["L'<b>eau</b>", ['error swallowed-placeholder']],
  ["L''<b>eau</b>", []],
  ["'<b>' et <b>eau</b>", []],
  ['<b>eau</b><br/>', []],
])('with tags, %j', async (k, expected) => {
  expect(verdicts(await check({ 'en.json': { k: '<b>water</b><hr/>' }, 'fr.json': { k } }, { tags: true }))).toEqual(
    expected,
  );
});

test.each([
  ['{n, number, price}', true],
  ['{n, number, USD}', true],
  ['{d, date, weekday}', true],
  ['{d, date, yMMMd}', false],
  ['{n, number, Percent}', false],
  ['{n, number, E0}', false],
  ['{d, date, yyyyMMdd}', false],
  ['{d, time, hmma}', false],
])('%j has a named style: %s', async (k, isNamed) => {
  expect(verdicts(await check({ 'en.json': { k } }))).toEqual(isNamed ? ['warning named-style'] : []);
});

describe('money without a region', () => {
  const pay = 'k=Pay {0,number,currency}';
  test.each([
    [{ 'm.properties': pay, 'm_de.properties': 'k={0,number,0 ¤}', 'm_de_CH.properties': '' }, {}, 'de, en'],
    [{ 'm.properties': pay, 'm_de.properties': 'k={0} Euro' }, {}, 'en'],
    [{ 'm.properties': pay, 'm_de.properties': pay }, { sourceLocale: 'en-US' }, 'de'],
    [{ 'm.properties': pay, 'm_de.properties': pay }, { locales: ['de-DE', 'en-GB'] }, 'en'],
    [{ 'm.properties': pay, 'm_de.properties': pay }, { locales: ['en-US', 'de-DE'] }, undefined],
    [{ 'en-US.json': { k: '{n, number, currency}' } }, {}, undefined],
    [{ 'en.json': { k: "{n, number, ::currency/EUR} {n, number,0'¤'}" } }, {}, undefined],
  ])('case %#', async (contents, options, locales) => {
    const expected = locales
      ? [{ rule: 'no-currency', message: expect.stringContaining(`¤ in ${locales} unless`) }]
      : [];
    expect(await check(contents, options)).toMatchObject(expected);
  });
});

test('compiling repeats errors and open questions as warnings, but not what is only incomplete', async () => {
  const { files, diagnostics } = await compile({
    'en.json': { a: '{link}', b: '{x}', c: 'Save', d: '{n, number, currency}', e: '{x}', f: 'x' },
    'pl.json': { a: '{lacze}', b: "l'{x}", c: '', e: 'nic' },
  });
  expect(files.length).toBeGreaterThan(0);
  expect(verdicts(diagnostics)).toEqual(
    ['no-currency', 'unknown-argument', 'swallowed-placeholder', 'empty-translation'].map((rule) => `warning ${rule}`),
  );
});

test.each([
  [{ empty: 'drop' }, 'invalid-option'],
  [{ arb: 'dart' }, 'invalid-option'],
  [{ sourceLocale: 'English' }, 'invalid-option'],
  [{ locales: ['de', '?'] }, 'invalid-option'],
  [{ locales: 'de' }, 'invalid-type'],
  [{ onProgress: 1 }, 'invalid-type'],
  [{ loadLocale: 'de' }, 'invalid-type'],
])('refuses the options %j', async (options, code) => {
  await expect(compile({ 'en.json': {} }, options)).rejects.toMatchObject({ code });
});
