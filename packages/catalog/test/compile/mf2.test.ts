import { loadLocale } from '@isoform/locale-data';
import { DraftFunctions, MessageFormat } from '@isoform/message-format/mf2';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { compile, compiled } from './helpers.ts';

const MF2 = { dialect: 'mf2', bidiIsolation: 'none' };
const MESSAGES = {
  text: "It's \\{plain\\}",
  files: '.input {$n :integer} .match $n one {{{$n} file of {$who}}} * {{{$n} files of {$who}}}',
  money: '{$price :currency} {$n :currency currency=JPY currencyDisplay=name}',
  way: '{$way :unit unitDisplay=long}',
  when: '{$at :datetime} {$at :date calendar=japanese}',
  terms: 'Read {#link href=|/terms|}the {#b}{$who}{/b}{/link}{#br /}',
};
const VALUES = {
  n: 1234.5,
  who: 'Ada',
  price: { amount: '9.995', currency: 'CHF' },
  way: { amount: 2, unit: 'mile' },
  at: 0,
};

test.each(['en-US', 'ar', 'en-TH'])('%s prints what MessageFormat prints', async (tag) => {
  const { load } = await compiled(
    { 'en.json': MESSAGES, 'ar.json': MESSAGES },
    { dialect: 'mf2', locales: [tag], timeZone: '+02:00' },
  );
  const t = await (await load('index.mjs')).loadMessages(tag);
  const exported = await load(`${tag}.mjs`);
  const options = { locale: await loadLocale(tag), timeZone: '+02:00', functions: DraftFunctions };
  for (const [key, source] of Object.entries(MESSAGES)) {
    const text = new MessageFormat(source, options).format(VALUES, expect.unreachable);
    expect([t(key, VALUES), t.rich(key, VALUES).join(''), exported[key](VALUES)]).toEqual([text, text, text]);
  }
});

test('a module imports only the draft functions and the locale parts that it needs', async () => {
  const { texts } = await compiled({ 'en.json': { text: MESSAGES.text, files: MESSAGES.files } }, MF2);
  expect(texts['chunks/en.texts.mjs']).toContain('"It\'s {plain}"');
  expect(texts['chunks/en.formats.mjs'].match(/mf2[A-Z]\w+|locale-data[^"]*/g).sort()).toEqual([
    'locale-data/en',
    'mf2Printer',
    'mf2Printer',
  ]);
});

test('markup calls the function of its name with its content and options', async () => {
  const catalog = { terms: MESSAGES.terms, loose: '{/i}a{#i}b{#b}c{#i}d{/b}{$on}', same: '{#link to=$link}a{/link}' };
  const { load } = await compiled({ 'en.json': catalog }, MF2);
  const t = await (await load('index.mjs')).loadMessages('en');
  const wrap = (name) => (children, options) => ({ [name]: children, ...options });
  const who = { icon: true };
  expect(t.rich('terms', { who, link: wrap('link'), b: wrap('b'), br: wrap('br') })).toEqual([
    'Read ',
    { link: ['the ', { b: [who] }], href: '/terms' },
    { br: [] },
  ]);
  expect(t('terms', { who: 'Ada', link: (children, { href }) => `[${children.join('')}](${href})` })).toBe(
    'Read [the Ada](/terms)',
  );
  expect(t.rich('loose', { i: wrap('i'), b: wrap('b'), on: true })).toEqual([
    'a',
    { i: [] },
    'b',
    { b: ['c', { i: [] }, 'd'] },
    'true',
  ]);
  expect(t('same', { link: '/' })).toBe('a');
});

test("a message that falls back keeps its language's plural rules, and a failure is a warning", async () => {
  const { load } = await compiled({ 'en.json': { files: MESSAGES.files, a: 'a' }, 'ru.json': { a: 'б' } }, MF2);
  const { files } = await load('ru.mjs');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(files({ n: 1021 })).toBe('1\u00a0021 files of {$who}');
  expect(files.toParts({ n: 1 })).toEqual([
    { type: 'argument', name: 'n', value: '1' },
    { type: 'literal', value: ' file of ' },
    { type: 'argument', name: 'who', value: '{$who}' },
  ]);
  expect(warn).toHaveBeenCalledTimes(2);
  warn.mockRestore();
});

test('a function of the program stops the run, unless broken messages are skipped', async () => {
  const catalog = { 'en.json': { a: 'fine' }, 'de.json': { a: '{:own}' } };
  expect(await compile(catalog, MF2)).toMatchObject({
    files: [],
    diagnostics: [{ severity: 'error', rule: 'unsupported' }],
  });
  const { load } = await compiled(catalog, { ...MF2, skipBroken: true });
  expect((await load('de.mjs')).a()).toBe('fine');
});

const PROGRAM = `
import { loadMessages } from './index.mjs';

const t = await loadMessages('en');
export const texts: string[] = [
  t('text'),
  t('files', { n: '1.5', who: 1n }),
  t('money', { price: { amount: 1, currency: 'EUR' }, n: 1 }),
  t('way', { way: { amount: 1, unit: 'meter' } }),
  t('when', { at: '2025-07-04' }),
  t('terms', { who: '', link: (children, { href }) => children.join(href) }),
];
export const rich = t.rich('terms', { who: {}, b: (children) => ({ children }) });

// @ts-expect-error a value is missing
t('files', { n: 1 });
// @ts-expect-error :integer takes a number
t('files', { n: 'one', who: '' });
// @ts-expect-error without the option, :currency takes an amount
t('money', { price: 1, n: 1 });
// @ts-expect-error no such markup
t('terms', { who: '', i: () => '' });
// @ts-expect-error only rich text can hold an object
t('terms', { who: {} });
`;

test('the arguments have types', { timeout: 120_000 }, async () => {
  const { write } = await compiled({ 'en.json': MESSAGES }, MF2);
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const path = write('program.mts', PROGRAM);
  const program = ts.createProgram([path], { ...options, types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
