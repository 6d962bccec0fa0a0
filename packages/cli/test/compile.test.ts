import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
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

describe('a compiled message gives what MessageFormat does', () => {
  const numbers = [0, 1, 2, 5, 21, -1234.567, 0.5, 2.675, 1e6, 12345678901234567890n, Number.NaN];
  const common = [
    '{0}',
    "it''s '{'0'}'",
    '{0,number}',
    '{0,number,integer}',
    '{0,number,percent}',
    '{0,number,currency}',
    '{0,number,#,##0.00;(#)}',
    '{0,choice,-∞#less|0#none|1<{0,number,0.0}}',
    '{1,date,full} {1,time,short}',
  ];
  const icuOnly = [
    '{0, plural, offset:1 =0 {a} one {# b} few {# c} other {{2, select, x {d} other {# {2}}}}}',
    '{0, selectordinal, one {#a} other {#b}}',
    '{0, plural, one {{0, number,0.0} a} other {{0, number,0.0} b}}',
    '{0, number, ::compact-long currency/CHF unit-width-full-name}',
    '{0, number, ::unit/meter-per-second numbering-system/deva}',
    '{1, date, ::yMMMd}',
  ];

  test.each(
    ['en', 'de-CH', 'ru', 'ar-EG', 'en-JP'].flatMap((tag) => [
      [tag, 'icu', MessageFormat, [...common, ...icuOnly]],
      [tag, 'java', JavaMessageFormat, [...common, '{0,number,compact_long}']],
    ]),
  )('%s, %s', async (tag, dialect, Format, patterns) => {
    await compiled({ [`in/${tag}.json`]: json({ ...patterns }) }, '--dialect', dialect, '--time-zone', '+05:30');
    const [messages, locale] = await Promise.all([load(`out/${tag}.mjs`), loadLocale(tag)]);
    for (const [index, pattern] of patterns.entries()) {
      const reference = new Format(pattern, { locale, timeZone: '+05:30' });
      for (const number of [...numbers, Decimal.from('1.50')]) {
        const args = [number, new Date(Date.UTC(2024, 2, 9, 20)), 'y'];
        expect(messages[index](args), `${pattern} of ${number}`).toBe(reference.format(args));
      }
    }
  });
});

test('fallback is filled in, and a plural that falls back keeps the rules of its words', async () => {
  await compiled({
    'in/en.json': json({ a: 'en', b: 'en', c: '{n} kB', d: '{n, plural, one {# file} other {# files}}' }),
    'in/ru.json': json({ a: 'ru', b: 'ru' }),
    'in/ru-UA.json': json({ a: 'ru-UA' }),
  });
  const { a, b, c, d } = await load('out/ru-UA.mjs');
  expect([a(), b(), c({ n: 1.5 }), d({ n: 21 })]).toEqual(['ru-UA', 'ru', '1,5 kB', '21 files']);
});

test('keys, texts and argument names stay text', async () => {
  const texts = ['__proto__', 'default', 'constructor', '`$a`', '*/ x /*', '</script>', '"\\', 'a\u2028b\n', '', 'm0'];
  const members = texts.map((text) => `${json(text)}: ${json(text)}`);
  const others =
    '"then": "t", "\\ud800": "\\udc00", "names": "{__proto__} {toString, select, __proto__ {p} other {o}}"';
  const { stderr } = await compiled({ 'in/en.json': `{${members}, ${others}}` });
  const program = `const m = await import('./out/en.mjs');
    const args = JSON.parse('{"__proto__": "a", "toString": "__proto__"}');
    console.log(JSON.stringify([...${json([...texts, 'then_', 'ud800_'])}.map((key) => m[key]()), m.names(args)]));`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', program];
  expect(JSON.parse(execFileSync(process.execPath, flags).toString())).toEqual([...texts, 't', '\udc00', 'a p']);
  expect(stderr).toContain('named then_');
  for (const file of ['out/en.mjs', 'out/en.d.mts']) expect(readFileSync(file, 'utf8')).not.toContain('</script');
});

test('the declarations check the arguments', async () => {
  const messages = {
    'a.b': '{n, plural, other {# {who}}}',
    when: '{d, date}',
    rich: '<b>x</b>',
    odd: '*/ "',
    plain: 'x',
  };
  await compiled({ 'in/en.json': json(messages) }, '--tags');
  writeFiles({
    'use.mts': `import * as m from './out/en.mjs';
      const texts: string[] = [m['a.b']({ n: 1n, who: 'x' }), m.when({ d: new Date() }), m.plain(), m.odd()];
      m.rich.toParts({ b: (chunks) => ({ chunks }) });
      // @ts-expect-error
      m['a.b']({ n: 1 });
      // @ts-expect-error
      m['a.b']({ n: 'one', who: 'x' });
      // @ts-expect-error
      m.absent();`,
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022', 'use.mts'];
  expect(execFileSync(process.execPath, [tsc, ...flags], { encoding: 'utf8' })).toBe('');
});

test('a module imports only the formatters and locale parts that it uses', async () => {
  await compiled({ 'in/de.json': json({ a: '{n, number, ::unit/meter}', b: 'text' }) });
  expect(readFileSync('out/de.mjs', 'utf8').match(/^import .*/gm)).toEqual([
    'import locale_de from "@isoform/locale-data/de";',
    'import units_de from "@isoform/locale-data/de/units";',
    'import { argument, icuSkeleton, message } from "@isoform/message-format/runtime";',
  ]);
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
    expect(readFileSync('out/en.mjs', 'utf8')).toMatch(/^\/\/ .*format version 1\b.*"z"/s);
    expect(readdirSync('out')).toEqual(['en.d.mts', 'en.mjs']);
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
    const modules = readdirSync('out', { recursive: true }).filter((name) => name.endsWith('.mjs'));
    expect(modules.map((name) => name.replace('\\', '/')).sort()).toEqual(['app/de.mjs', 'app/en.mjs', 'mail/en.mjs']);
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
