import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import * as stored from './fixtures/format-2/mf2/de.mjs';
import { inFolderWith, installPackages, isoform, writeFiles } from './helpers.ts';

const format = (...args) => isoform(['format', '--dialect', 'mf2', '--bidi-isolation', 'none', ...args]);

test.each([
  [['{$n} {$id} {$s :string}', 'n=1234.5', 'id=007', 's=1234'], '1,234.5 007 1234'],
  [['--locale', 'pl', '.input {$n :integer} .match $n few {{{$n} pliki}} * {{inne}}', 'n=22'], '22 pliki'],
  [
    ['.input {$n} {{{$n} {$n :offset add=1}}}', 'n=12345678901234567890'],
    '12,345,678,901,234,567,890 12,345,678,901,234,567,891',
  ],
  [['{$a :currency} {$b-c :unit}', 'a=5 EUR', 'b-c=2 meter'], '€5.00 2 m'],
  [['--time-zone', '-02:00', '{$a :date} {$b :date}', 'a=2025-07-04', 'b=0'], 'Jul 4, 2025 Dec 31, 1969'],
  [['{$_0} {$_1}', 'a=b', '1000'], 'a=b 1,000'],
])('format %j', async (args, text) => {
  expect(await format(...args)).toMatchObject({ code: 0, stdout: `${text}\n`, stderr: '' });
});

test('format isolates by default', async () => {
  expect((await isoform(['format', '--dialect', 'mf2', '{a}'])).stdout).toBe('\u2068a\u2069\n');
});

test.each([
  [['{$a :number}'], 0, '{$a}\n', 'note: No value was given for a\n'],
  [['a {1 :no}'], 1, 'a {|1|}\n', /^error: There is no function ":no".*\n {2}a \{1 :no\}\n {4}\^\n$/],
  [['{$a'], 1, '', /^error: Expected "\}"/],
  [['{$a :currency}', 'a=5'], 1, '', /has no currency/],
  [['{$a}', 'b=1'], 2, '', /it takes a=…/],
])('format %j exits with %i', async (args, code, stdout, stderr) => {
  expect(await format(...args)).toMatchObject({ code, stdout, stderr: expect.stringMatching(stderr) });
});

test('numbers have no such dialect', async () => {
  expect((await isoform(['number', '--dialect', 'mf2', '0', '1'])).code).toBe(2);
});

test('a Java bundle converts, checks and compiles', async () => {
  inFolderWith({ 'm_en.properties': "sent=It''s {0,number,integer} for {1}" });
  installPackages();
  const converted = await isoform(['convert', 'm_en.properties', '--to', 'json', '--to-dialect', 'mf2']);
  expect(converted).toMatchObject({ code: 0, stderr: expect.stringMatching(/\{ _0: value \}.*--dialect mf2/s) });
  writeFiles({ 'new/en.json': converted.stdout });
  expect((await isoform(['check', 'new', '--dialect', 'mf2', '--strict'])).code).toBe(0);
  expect((await isoform(['compile', 'new', '--dialect', 'mf2', '--bidi-isolation', 'none', '--out', 'out'])).code).toBe(
    0,
  );
  const { sent } = await import(/* @vite-ignore */ pathToFileURL('out/en.mjs').href);
  expect(sent({ _0: 1234, _1: 'Ada' })).toBe("It's 1,234 for Ada");
});

test('a stored module keeps running', () => {
  expect(stored.all({ n: 1, at: 0, b: (children) => `*${children.join('')}*` })).toBe(
    '*1* Tag, 1,00\u00a0€, 1 m, 1. Jan. 1970, 00:00, 1. Jan. 1970, 00:00',
  );
});
