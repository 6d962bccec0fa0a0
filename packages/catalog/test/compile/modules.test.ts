import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { isCompiledFile } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { compile, compiled, outcomeOf } from './helpers.ts';

const json = JSON.stringify;
const importsOf = (text) => [...text.matchAll(/from "@isoform\/(.*)"/g)].map(([, path]) => path).sort();

test.each([
  ['esm', 'module', (path) => `await import('./${path}.mjs')`],
  ['commonjs', 'commonjs', (path) => `require('./${path}.cjs')`],
])('keys, texts and argument names stay text in %s', async (moduleFormat, inputType, load) => {
  const texts = [
    '__proto__',
    'default',
    'constructor',
    '`$a`',
    '*/ x /*',
    '</script>',
    '"\\',
    'a\u2028b\n',
    'message0',
    'texts',
  ];
  const members = texts.map((text) => `${json(text)}: ${json(text)}`);
  const others =
    '"then": "t", "\\ud800": "\\udc00", "names": "{__proto__} {toString, select, __proto__ {p} other {o}} {valueOf} {é}"';
  const result = await compiled({ 'en.json': `{${members}, ${others}}` }, { moduleFormat, locales: ['en-GB'] });
  const program = `(async () => {
    const args = JSON.parse('{"__proto__": "a", "toString": "__proto__", "é": 1000}');
    const t = await (${load('index')}).loadMessages('en-GB');
    const called = (m) => [...${json([...texts, 'then_', 'ud800_'])}.map((key) => m[key]()), m.names(args)];
    const translated = [...${json([...texts, 'then', '\ud800'])}.map((key) => t(key)), t('names', args)];
    console.log(JSON.stringify([called(${load('en')}), called(${load('en-GB')}), translated]));
  })()`;
  const flags = ['--disallow-code-generation-from-strings', `--input-type=${inputType}`, '--eval', program];
  const printed = JSON.parse(execFileSync(process.execPath, flags, { cwd: result.folder }).toString());
  expect(printed).toEqual(Array(3).fill([...texts, 't', '\udc00', 'a p {valueOf} 1,000']));
  expect(result.diagnostics.map(({ rule }) => rule)).toEqual(['renamed-export', 'renamed-export']);
  expect(Object.values(result.texts).filter((text) => text.includes('</script') || !isCompiledFile(text))).toEqual([]);
});

test.each([
  ['{n} {n, number, currency} {n, plural, other {#}} {n, number, ::.00} {d, date, long} {d, time, ::jm}', 'icu', []],
  ['{0,number,#,##0.00} {1,time,short}', 'java', []],
  ['{n, number, ::unit/meter}', 'icu', ['de', 'de/units']],
  ['{n, spellout}', 'icu', ['de', 'de/spellout']],
  ['{n, number, ::compact-short}', 'icu', ['de', 'de/compact', 'de/currencies']],
  ['{d,date,Q}', 'icu', ['de', 'de/dates']],
  ['{0,list}', 'java', ['de', 'de/jdkLists']],
  ['{0,dtf_date}', 'java', ['de', 'de/dates']],
  ['{0,time,long}', 'java', ['de', 'de/dates', 'de/jdkZones']],
])('%s imports only the locale data that it reads', async (pattern, dialect, paths) => {
  const { texts } = await compiled({ 'de.json': { pattern } }, { dialect });
  const expected = [...paths.map((path) => `locale-data/${path}`), 'message-format/runtime'];
  expect([importsOf(texts['de.mjs']), importsOf(texts['chunks/de.formats.mjs'])]).toEqual([expected, expected]);
});

test('CommonJS modules load the locale data that they read', async () => {
  const { folder } = await compiled({ 'de.json': { far: '{n, number, ::unit/meter}' } }, { moduleFormat: 'commonjs' });
  expect(createRequire(`${folder}/`)('./de.cjs').far({ n: 1.5 })).toBe('1,5 m');
});

test('a bundler keeps only the messages that are named, and only the code that they need', async () => {
  const messages = { hi: 'Hallo {name}', bye: 'Adieu', words: 'Worte {n, spellout}', when: 'Am {d, date, long}' };
  const { folder, write } = await compiled({ 'de.json': messages }, { locales: ['de-CH'] });
  for (const tag of ['de', 'de-CH']) {
    const entry = write('entry.mjs', `export { hi } from './${tag}.mjs';`);
    const external = ['@isoform/locale-data'];
    const [{ text }] = buildSync({
      entryPoints: [entry],
      absWorkingDir: folder,
      external,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    expect(text).toContain('Hallo');
    expect(text).not.toMatch(/Adieu|Worte|Januar|Expected (?!a decimal)/);
    expect(text.length).toBeLessThan(15_000);
  }
});

test("another JDK's data is in the modules, also for a style that is not resolved", async () => {
  const options = { loadLocale: (tag) => loadLocale(tag, { jdk: 17 }) };
  const { load } = await compiled(
    { 'messages_de_CH.properties': 'n={0} {0,number,#,##0.} {0,number,compact_long}' },
    options,
  );
  const reference = new JavaMessageFormat('{0} {0,number,#,##0.} {0,number,compact_long}', {
    locale: await options.loadLocale('de-CH'),
  });
  const texts = [
    (await load('de-CH.mjs')).n([1234.5]),
    (await (await load('index.mjs')).loadMessages('de'))('n', [1234.5]),
  ];
  expect(texts).toEqual(Array(2).fill(reference.format([1234.5])));
  expect(texts[0]).toMatch(/^1’234\.5/);
});

test('the order of files and keys does not matter, and importPrefix names the packages', async () => {
  const [en, de] = [
    { a: '{x}', b: '{y, number}' },
    { b: '{y}', a: 'x' },
  ];
  const options = { importPrefix: 'isoform/' };
  const { files } = await compile({ 'en.json': en, 'de.json': de }, options);
  expect((await compile({ 'de.json': { a: de.a, b: de.b }, 'en.json': { b: en.b, a: en.a } }, options)).files).toEqual(
    files,
  );
  expect(files.filter(({ text }) => text.includes('@isoform/'))).toEqual([]);
});

test.each([
  [{ timeZone: 'Mars' }, 'invalid-option'],
  [{ bareNumbers: 'raw' }, 'invalid-option'],
  [{ moduleFormat: 'amd' }, 'invalid-option'],
  [{ importPrefix: 5 }, 'invalid-type'],
])('the options %o are refused', async (options, code) => {
  await expect(compile({ 'en.json': {} }, options)).rejects.toThrow(expect.objectContaining({ code }));
});

test.each(['icu', 'java'])('%s messages without amounts hold no currencies, and refuse one', async (dialect) => {
  const messages = { sum: '{0,number,currency}', bare: '{0}' };
  const { texts, load } = await compiled({ 'de-CH.json': messages }, { dialect, amounts: false });
  expect(Object.values(texts).filter((text) => text.includes('JPY'))).toEqual([]);
  const { sum, bare } = await load('de-CH.mjs');
  expect([sum(['5.5']), bare([5.5]), bare(['x'])]).toEqual(['CHF\u00a05.50', '5.5', 'x']);
  for (const message of [sum, bare])
    expect(outcomeOf(() => message([{ amount: 5, currency: 'JPY' }]))).toEqual({ throws: 'invalid-type' });
  await expect(compile({ 'de.json': {} }, { amounts: 'no' })).rejects.toThrow('The option amounts must be a boolean');
});
