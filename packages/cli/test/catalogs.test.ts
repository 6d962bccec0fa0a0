import { truncateSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inFolderWith, installPackages, isoform } from './helpers.ts';

const faulty = { 'i18n/app.properties': 'a=User {0}\nb={0} {1}', 'i18n/app_fr.properties': "a=L'ami {0}\nb={0}" };

describe('check', () => {
  test('--json gives each fault with its place', async () => {
    inFolderWith(faulty);
    const { code, stdout } = await isoform(['check', '--json', 'i18n']);
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { severity: 'error', rule: 'swallowed-placeholder', key: 'a', line: 1, column: 4 },
      { severity: 'warning', rule: 'dropped-argument', key: 'b', line: 2, column: 3 },
    ]);
  });

  test('warnings fail only with --strict', async () => {
    inFolderWith({ 'en.json': '{"a": "x", "a": "y"}' });
    expect((await isoform(['check', 'en.json'])).code).toBe(0);
    expect((await isoform(['check', '--strict', 'en.json'])).code).toBe(1);
  });

  test.each([
    [{ isTTY: true }, true],
    [{ isTTY: true, env: { NO_COLOR: '1' } }, false],
    [{ env: { FORCE_COLOR: '1' } }, true],
    [{}, false],
  ])('colour with %j is %s', async (terminal, hasColour) => {
    inFolderWith(faulty);
    expect((await isoform(['check', 'i18n'], terminal)).stdout.includes('\x1b[')).toBe(hasColour);
  });

  test.each([[[]], [['--json']]])("a file's text cannot act on the terminal, with %j", async (flags) => {
    inFolderWith({ 'messages.properties': 'a\x1b[2J\x9b\u202e={\x1b]0;title\x07' });
    const { code, shown } = await isoform(['check', ...flags, '.']);
    expect([code, shown.replaceAll('\n', '').match(/[\p{Cc}\p{Bidi_Control}]/u)]).toEqual([1, null]);
  });

  test('passes over the settings in a folder, and says so', async () => {
    inFolderWith({ 'messages_de.properties': 'a=b', 'application.properties': 'url=${', 'package.json': '[]' });
    expect(await isoform(['check', '.'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Skipped 2 files'),
    });
  });

  test('--locale and --encoding can name one file', async () => {
    const russian = Buffer.from('{"a": "{n, plural, other {# \xf4\xe0\xe9\xeb\xe0}}"}', 'latin1');
    inFolderWith({ 'strings.json': russian });
    expect((await isoform(['check', 'strings.json'])).stdout).toContain('--encoding');
    const flags = ['--locale', 'strings.json=ru', '--encoding', 'strings.json=windows-1251'];
    expect((await isoform(['check', ...flags, 'strings.json'])).stdout).toMatch(/what ru needs.*файла/s);
  });

  test.each([
    [{ 'messages.properties': "a=It's" }, ['--verbatim']],
    [{ 'en.json': '{"a": "x"}', 'de.json': '{"a": ""}' }, ['--empty', 'keep']],
    [{ 'app_en.arb': '{"a": "It\'\'s"}' }, ['--arb', 'flutter']],
    [{ 'en.json': '{"a": "x", "b": {"defaultMessage": "y"}}' }, ['--message-field', 'none']],
    [{ 'en.json': '{"a": "{n, number, currency}"}' }, ['--locales', 'en-US,en-GB']],
  ])('check and compile both name the flag for %j, and it settles the question', async (files, flags) => {
    inFolderWith(files);
    for (const command of [
      ['check', '.'],
      ['compile', '.', '--out', 'out'],
    ]) {
      expect((await isoform(command)).shown).toMatch(new RegExp(`warning:.*${flags[0]}`));
      expect((await isoform([...command, ...flags])).shown).not.toContain('warning:');
    }
  });

  test.each([
    ['absent.json', 'no such file'],
    ['notes.txt', 'ends in .properties'],
    ['huge.json', 'larger than 64 MB'],
    ['empty', 'has no .properties'],
    ['*.arb', 'No .properties, .json or .arb file matches'],
  ])('refuses %s', async (operand, cause) => {
    inFolderWith({ 'notes.txt': '', 'huge.json': '', 'empty/a.txt': '' });
    truncateSync('huge.json', 2 ** 26 + 1);
    expect(await isoform(['check', operand])).toMatchObject({ code: 1, shown: expect.stringContaining(cause) });
  });
});

test('compile passes on the flags for its modules', async () => {
  inFolderWith({ 'de.json': '{"k": "{year}: {sum, number, currency}"}' });
  installPackages();
  const flags = ['--locales', 'de-DE, de-CH', '--bare-numbers', 'plain', '--module-format', 'commonjs'];
  expect(await isoform(['compile', 'de.json', '--out', 'out', ...flags])).toMatchObject({ code: 0, stderr: '' });
  const { k } = createRequire(import.meta.url)(resolve('out/de-DE.cjs'));
  expect(k({ year: 2024, sum: 5 })).toBe('2024: 5,00\u00a0€');
});

describe('convert', () => {
  test('only the catalog goes to standard output', async () => {
    inFolderWith({ 'm.properties': "a=It''s {0,number,#.##}\nb={0,number,0.05}" });
    const { code, stdout, stderr } = await isoform(['convert', 'm.properties', '--to', 'json', '--to-dialect', 'icu']);
    expect([code, Object.keys(JSON.parse(stdout))]).toEqual([0, ['a', 'b']]);
    expect(stderr).toMatch(/^m\.properties:2:3: warning: .*\[changed-output\]/);
  });

  test('says when the result has to be read in the other dialect', async () => {
    inFolderWith({ 'de.json': '{"a": {"b": "Grüße {name}"}}' });
    expect(await isoform(['convert', 'de.json', '--to', 'properties', '--ascii'])).toMatchObject({
      stdout: 'a.b=Gr\\u00fc\\u00dfe {name}\n',
      stderr: expect.stringContaining('--dialect icu'),
    });
  });
});
