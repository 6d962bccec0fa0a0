import { convertCatalog, MessageBundle, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format/mf2';
import { describe, expect, test } from 'vitest';
import { check, filesOf, verdicts } from './helpers.ts';

const MF2 = { dialect: 'mf2' };
const PLURAL = '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}';

describe('check', () => {
  // ^ marks the place of the fault.
  test.each([
    ["It's \\{fine\\} {$a :currency} {$b :unit} {$c :time timeZone=input} {$d :number minimumFractionDigits=$e}", []],
    ['{$a :unit usage=road} {$b :currency currency=$c}', []],
    [PLURAL, []],
    ['.input {$n :number} .match $n 1 {{a file}} * {{{$n} files}}', []],
    ['.input {$n :number} .local $m = {$n :offset subtract=1} .match $n $m 2 * {{one more}} * * {{{$m} more}}', []],
    ['.input {$n :number} .match $n * {{files}}', []],
    ['.input {$n :number select=exact} .match $n * {{{$n} files}}', []],
    ['{n^, number}', ['error syntax']],
    ['.input {$n :number} .match ^$n one {{a}}', ['error syntax']],
    ['{$n ^:money}', ['warning unsupported']],
    ['a ^{$n :number useGrouping=no} {$m :number signDisplay=$s}', ['error bad-expression']],
    ['.input {$s :string} .match $s a {{^{$n :currency currency=EURO}}} * {{}}', ['error bad-expression']],
    ['.local $m = ^{$n :offset} {{{$m :number}}}', ['error bad-expression']],
    ['^{$n :unit unit=smoot}', ['error bad-expression']],
    ['^{#b u:dir=rtl}', ['error bad-expression']],
    ['.input {$n :number} .match ^$n uno {{a}} * {{b}}', ['error bad-expression']],
    ['.input {$n :date} .match ^$n * {{b}}', ['error bad-expression']],
    ['.input {$n :number} .match ^$n * {{{$n} files}}', ['warning missing-plural']],
    ['.input {$n :number select=ordinal} .match ^$n one {{{$n}st}} * {{{$n}th}}', ['warning missing-plural']],
    ['.input {$n :number} .match $n ^zero {{none}} one {{a}} * {{{$n} b}}', ['warning unused-plural']],
  ])('%s', async (marked, expected) => {
    const found = await check({ 'en.properties': `k=${marked.replace('^', '').replace(/\\/g, '\\\\')}` }, MF2);
    expect(verdicts(found)).toEqual(expected);
    expect(found.map(({ column }) => column - 3)).toEqual(expected.map(() => marked.indexOf('^')));
  });

  test.each([
    ['{$n}', PLURAL, []],
    ['.local $a = {$n :number} {{{$a}}}', '{$n :integer}{#br /}', []],
    ['{$a} {#b}x{/b}', '{$c} {#b}x{/b}', ['The source message has no {$c}; it has {$a}, {#b}']],
    ['{$a} {#b}x{/b}', '{$a}', ['The translation leaves out {#b}']],
    ['{$a :number}', '{$a :date}', ['{$a} is a date here, but a number in the source message']],
    [
      '{$a :currency}',
      '{$a :currency currency=EUR}',
      ['{$a} is a number here, but an amount with its currency in the source message'],
    ],
  ])('the translation of %s as %s', async (source, translation, messages) => {
    const found = await check({ 'en.json': { k: source }, 'de.json': { k: translation } }, MF2);
    expect(found.map(({ message }) => message)).toEqual(messages);
  });

  test("asks for a language's own categories", async () => {
    const [{ message }] = await check(
      { 'en.json': { k: PLURAL }, 'ru.json': { k: PLURAL.replace('file', 'файл') } },
      MF2,
    );
    expect(message).toBe('The plural lacks what ru needs: few (as for 2), many (as for 0)');
  });
});

describe('convert', () => {
  async function convert(path, content, options = {}) {
    const file = readCatalog(path, content, options);
    const { text, diagnostics } = await convertCatalog(file, { to: 'json', toDialect: 'mf2', loadLocale, ...options });
    return [JSON.parse(text).k, ...verdicts(diagnostics)];
  }

  test.each([
    [
      'en.json',
      '{n, plural, one {# file} other {# files}}',
      ['.input {$n :number}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}'],
    ],
    ['es.json', '{n, number}', ['{$n :number useGrouping=always}']],
    ['es.json', '{n}', ['{$n}', 'warning changed-output']],
    [
      'hi.json',
      '{n,number,#,##0}',
      ['{$n :number useGrouping=always maximumFractionDigits=0}', 'warning changed-output'],
    ],
    ['en.json', '{d, date, long}', ['{$d :date length=long}']],
    ['en.json', '{d, date, short}', ['{$d :date length=short}', 'warning changed-output']],
    ['en.json', '{n, spellout}', ['{n, spellout}', 'error unsupported']],
    ['en.json', '{n', ['{n', 'error syntax']],
    ['m_fr.properties', "l''objet {0} '{'", ["l'objet {$_0} \\{"]],
    ['m_en.properties', '{0,choice,0#a|1#b}', ['{0,choice,0#a|1#b}', 'error unsupported']],
  ])('%s with %s', async (path, message, expected) => {
    expect(await convert(path, path.endsWith('json') ? JSON.stringify({ k: message }) : `k=${message}`)).toEqual(
      expected,
    );
  });

  test('follows how the program reads the file', async () => {
    expect(await convert('m.properties', "k=it's {}", { verbatim: true })).toEqual(["it's \\{\\}"]);
    expect(await convert('en.json', '{"k": "<b>a</b>"}', { tags: true })).toEqual(['{#b}a{/b}']);
    expect(await convert('en.json', '{"k": "{$a}"}', MF2)).toEqual(['{$a}']);
  });

  test('has no way back', async () => {
    await expect(convert('en.json', '{"k": "a"}', { ...MF2, toDialect: 'icu' })).rejects.toMatchObject({
      code: 'unsupported',
    });
  });
});

test("in a bundle, a message that falls back keeps its language's plural rules", async () => {
  const bundle = new MessageBundle(filesOf({ 'en.json': { k: PLURAL } }, MF2), {
    locale: await loadLocale('ru'),
    formatter: (source, locale) => new MessageFormat(source, { locale }),
  });
  expect(bundle.format('k', { n: 21 })).toBe('21 files');
});
