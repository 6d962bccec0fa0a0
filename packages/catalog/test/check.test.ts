import { describe, expect, test } from 'vitest';
import { check, verdicts } from './helpers.ts';

describe("Java's dialect", () => {
  test.each([
    ['User {0}', "L''utilisateur {0}", []],
    ['User {0}', "L'utilisateur {0}", ['error swallowed-placeholder']],
    ['User {0}', "L'utilisateur {0} n'existe pas", ['error swallowed-placeholder']],
    ["File ''{0}''", "Fichier '{0}'", ['error swallowed-placeholder']],
    ["File '{0}'", "Fichier '{0}'", ['warning swallowed-placeholder']],
    ["Use '{'0'}' or '{}' for {0}", "Avec '{'0'}' ou '{}' pour {0}", []],
    ["Match \\\\d'{3}'", "Selon \\\\d'{3}'", []],
    ['{0} is absent', "{0} n'existe pas", ['warning lost-apostrophe']],
    ["It isn't there", "Il n'existe pas", ['warning lost-apostrophe', 'warning lost-apostrophe']],
    ['{0,choice,0#none|1#{0} here}', "{0,choice,0#l''autre|1#l''''autre {0}}", []],
    ['{0,choice,0#none|1#{0} here}', "{0,choice,0#rien|1#l''autre {0}}", ['error swallowed-placeholder']],
    ['{0,choice,0#none|1#{0} here}', '{0,choice,0#rien|1#{x}}', ['error syntax']],
    ['{0}', '{0', ['error syntax']],
    ['{0}', '{0}, {1{ et la suite', ['error syntax']],
    ['{0}', '{0,numero}', ['error syntax']],
    ['{0,number}', '{0,number,0.0.0}', ['error syntax']],
    ['{0}', '{0} {1}', ['error unknown-argument']],
    ['{0} {1}', '{1}', ['warning dropped-argument']],
    ['{0,number}', '{0,date}', ['error argument-type']],
    ['{0,number}', '{0,choice,0#rien|1#{0}}', []],
    ['{0', '{0} {1}', ['error syntax']],
  ])('%j translated as %j', async (source, translation, expected) => {
    const diagnostics = await check({ 'm.properties': `k=${source}`, 'm_fr.properties': `k=${translation}` });
    expect(verdicts(diagnostics)).toEqual(expected);
  });

  test('verbatim accepts braces in a message without arguments, but hides no broken argument', async () => {
    const files = { 'm.properties': 'a=Use #{} or {name}\nb=Hello {0' };
    expect((await check(files)).map(({ key }) => key)).toEqual(['a', 'b']);
    expect((await check(files, { verbatim: true })).map(({ key }) => key)).toEqual(['b']);
  });
});

describe("ICU's dialect", () => {
  const files = '{n, plural, one {# file} other {# files}}';
  test.each([
    ['fr', '{name}', "l'ami de {name}", []],
    ['fr', '{name}', "l'{name}", ['error swallowed-placeholder']],
    ['fr', "Type '{name}'", "Tapez '{name}'", []],
    ['fr', '{name}', "'{name}'", ['error swallowed-placeholder']],
    ['fr', '{name}', '{nom}', ['error unknown-argument']],
    ['fr', files, '{n, select, other {x}}', ['error argument-type']],
    ['fr', '{n}', '{n, spellout}', []],
    ['fr', '{n}', '{n, money}', ['error syntax']],
    ['fr', '{n}', '{n, number, ::unit/meter}', []],
    ['fr', files, '{n, plural, one {# fichier} other {# fichiers}}', []],
    ['fr', '{n} files', '{n, plural, one {# fichier} other {# fichiers}}', []],
    ['fr', files, '{n, plural, =1 {un fichier} other {# fichiers}}', ['warning missing-plural']],
    ['de', files, '{n, plural, =1 {eine Datei} other {# Dateien}}', []],
    ['de', files, '{n, plural, offset:1 =2 {a} other {# b}}', []],
    ['ru', files, '{n, plural, =0 {нет} other {<b>#</b>}}', []],
    ['ru', files, '{n, plural, other {<b>#</b> файлов}}', ['warning missing-plural']],
    ['de', files, '{n, plural, zero {keine} one {#} other {# Dateien}}', ['warning unused-plural']],
    ['cs', files, '{n, plural, one {a} few {# b} other {# c}}', []],
    ['ru', files, '{n, plural, =1 {a} few {# b} many {# c} other {# d}}', ['warning missing-plural']],
    ['en-GB', files, '{n, selectordinal, one {#st} other {#th}}', ['warning missing-plural']],
    ['ja', files, '{n, plural, one {#個} other {#個}}', []],
    ['ja', '{n, plural, one {file} other {files}}', 'ファイル', []],
    ['ja', files, 'ファイル', ['warning dropped-argument']],
    ['ru', files, files, []],
    ['ru', '{n, plural, one {Genre} other {Genres}}', '{n, plural, one {Жанр} other {Жанры}}', []],
    ['ru', files, '<b>{n}</b> {n, plural, one {файл} other {файлы}}', ['warning missing-plural']],
    ['de', files, '{n, plural, zero {0 Dateien} one {# Datei} other {# Dateien}}', []],
    ['de', files, '{n, select, 1 {eine Datei} other {{n} Dateien}}', []],
    ['de', '{n, select, 1 {one} other {more}}', '{n, plural, one {eine} other {mehr}}', []],
  ])('in %s, %j translated as %j', async (tag, source, translation, expected) => {
    expect(verdicts(await check({ 'en.json': { k: source }, [`${tag}.json`]: { k: translation } }))).toEqual(expected);
  });

  test('tags are arguments only with the option', async () => {
    const contents = { 'en.json': { a: '<b>x</b>', b: '<b>x</b>' }, 'de.json': { a: '<i>x</i>', b: '<b>x' } };
    expect(await check(contents)).toEqual([]);
    expect(verdicts(await check(contents, { tags: true }))).toEqual(['error unknown-argument', 'error syntax']);
  });

  test('blames the apostrophe that causes a syntax error', async () => {
    const [{ message }] = await check({ 'fr.json': { k: "{n, select, other {l'{n}}}" } });
    expect(message).toContain('An apostrophe hides');
  });
});

test.each([
  ['m.properties', "a=1\r\nk=\\u00e9t\\u00e9 \\\r\n    l'ami {0}", 3, 6, '    l'],
  ['en.json', '{\n  "k": "\\u00e9\\n\\"l\'{x}"\n}', 2, 20, '  "k": "\\u00e9\\n\\"l'],
])('finds the place in %s past escapes and continuation lines', async (path, text, line, column, before) => {
  expect(await check({ [path]: text })).toMatchObject([{ path, line, column, key: 'k', excerpt: { before } }]);
});

describe('a whole catalog', () => {
  test('counts missing keys once for each language', async () => {
    const diagnostics = await check({
      'm.properties': 'a=1\nb=2\nc=3',
      'm_en.properties': '',
      'm_de.properties': 'a=1',
      'm_de_AT.properties': '',
    });
    expect(diagnostics).toMatchObject([
      { path: 'm_de.properties', message: 'The locale de lacks 2 of 3 keys, such as "b"' },
    ]);
  });

  test('compares each catalog with its own source', async () => {
    const contents = {
      'en/a.json': { k: '{x}' },
      'de/a.json': { k: '{x}' },
      'en/b.json': { k: '{y}' },
      'de/b.json': { k: '{x}' },
    };
    expect(await check(contents)).toMatchObject([{ path: 'de/b.json', rule: 'unknown-argument' }]);
  });

  test('asks for the source locale when there is no English', async () => {
    const contents = { 'de.json': { k: '{x}' }, 'fr.json': { k: '{y}' } };
    expect(verdicts(await check(contents))).toEqual(['warning no-source']);
    expect(await check(contents, { sourceLocale: 'de' })).toMatchObject([
      { path: 'fr.json', rule: 'unknown-argument' },
    ]);
  });

  test.each([
    [{ 'm_he.properties': 'a=1', 'm_iw.properties': 'a=2' }, 'error duplicate-locale'],
    [{ 'm_he.properties': 'a=1', 'm_iw.properties': 'a=1' }, undefined],
    [{ 'm_id.properties': 'a=1', 'm_in.properties': 'a=1\nb=2' }, undefined],
    [{ 'zz.json': {} }, 'warning unknown-locale'],
  ])('of %j reports %s', async (contents, verdict) => {
    expect(verdicts(await check(contents))).toEqual(verdict ? [verdict] : []);
  });
});
