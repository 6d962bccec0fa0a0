import { describe, expect, test } from 'vitest';
import { isoform } from './helpers.ts';

describe('format', () => {
  test.each([
    [['--locale', 'pl', '{n, plural, one {# plik} few {# pliki} other {# plików}}', 'n=22'], '22 pliki'],
    [['{0} {1}', '-1234.5', 'a=b'], '-1,234.5 a=b'],
    [['{id} {version} {year}', 'id=007', 'version=1.10', 'year="2024"'], '007 1.10 2024'],
    [['{n, number}', 'n=12345678901234567890.5'], '12,345,678,901,234,567,890.5'],
    [['{n, select, 1 {one} other {x}}', 'n=1'], 'one'],
    [['{__proto__}', '__proto__=x'], 'x'],
    [['--dialect', 'java', "it''s {1}", 'unused', 'here'], "it's here"],
    [['--dialect', 'java', '--double', '{0,number,0.00}', '2.675'], '2.67'],
    [['{n, spellout}', 'n=21'], 'twenty-one'],
    [['--dialect', 'java', '{0,list}', 'a, b,c'], 'a, b, and c'],
    [['--dialect', 'java', '{0,list,or}', '["a, b", 1]'], 'a, b or 1'],
    [['--dialect', 'java', '{0,dtf_date,d MMM} {1,ISO_LOCAL_TIME}', '2024-03-09', '15:04'], '9 Mar 15:04:00'],
    [['--dialect', 'java', '--time-zone', '+02:00', '{0,dtf_time,HH:mm}', '0'], '02:00'],
    [['--time-zone', 'local', '{d, time,H}', 'd=0'], String(new Date(0).getHours())],
    [['--bare-numbers', 'plain', '© {year}', 'year=2024'], '© 2024'],
    [['--time-zone', '+02:00', '{d, date,yyyy-MM-dd HH:mm}', 'd=2024-03-09T23:30'], '2024-03-10 01:30'],
  ])('%j', async (argv, text) => {
    expect(await isoform(['format', ...argv])).toMatchObject({ code: 0, stdout: `${text}\n`, stderr: '' });
  });

  test('puts the caret under the fault, past wide characters and escapes', async () => {
    const { code, stderr } = await isoform(['format', '日本\t{a b}']);
    expect([code, ...stderr.split('\n').slice(1)]).toEqual([1, '  日本\\t{a b}', '           ^', '']);
  });
});

describe('number', () => {
  test.each([
    [['#,##0.00', '1234.5', '-0', 'NaN', '1e3', '+.5'], '1,234.50\n-0.00\nNaN\n1,000.00\n0.50'],
    [['--locale', 'de', '--currency', 'USD', '0.00¤', '5'], '5,00$'],
    [['::compact-long', '1234567'], '1.2 million'],
    [['--parse', '--locale', 'de', '#,##0.###', '1.200', '-0', '∞'], '1200\n-0\nInfinity'],
    [['--parse', '--dialect', 'java', "0' '", '5 '], '5'],
  ])('%j', async (argv, text) => {
    expect(await isoform(['number', ...argv])).toMatchObject({ code: 0, stdout: `${text}\n` });
  });

  const utf16 = Buffer.from('\ufeff1\r\n\r\n2\r\n', 'utf16le');
  test.each([
    ['no last line end', ['1\n\n2']],
    ['a mark, spaces and trailing blank lines', ['\ufeff 1 \n \n2\t\n\n\n']],
    ['CR LF split between chunks', ['1\r', '\n\r', '\n2\r', '\n']],
    ['CR', ['1\r\r2\r']],
    ['UTF-16, a byte at a time', [...utf16].map((byte) => [byte])],
    ['UTF-16BE without a mark', [Buffer.from(utf16.subarray(2)).swap16()]],
  ])('reads standard input with %s', async (_, input) => {
    expect(await isoform(['number', '0.0'], { input })).toMatchObject({ code: 0, stdout: '1.0\n\n2.0\n' });
  });

  test.each([
    [['0'], '1\n\n1,5\n2', 'line 3: "1,5" is not a plain number'],
    [['0'], '1\n1e999999999', 'line 2: The number needs more than'],
    [['0'], `1\n${'9'.repeat(3_000_000)}`, 'line 2: The line is too long'],
    [['--parse', '--dialect', 'java', '0'], '1\n12abc', 'line 2: Expected the end of the number\n  12abc\n    ^'],
    [['--parse', '0'], Buffer.from('1\n1\xa0000', 'latin1'), 'line 2: The input is not UTF-8'],
  ])('stops at the line that it cannot read, case %#', async (argv, text, cause) => {
    const result = await isoform(['number', ...argv], { input: [text] });
    expect(result).toMatchObject({ code: 1, stdout: '1\n', stderr: expect.stringContaining(cause) });
  });
});

test('regex prints a literal of the same meaning', async () => {
  const { stdout } = await isoform(['regex', '--flags', 'i', '\\p{XDigit}++/\\h']);
  const regex = new Function(`return ${stdout}`)();
  expect(['aF/\u00a0', 'g/ '].map((text) => text.search(regex))).toEqual([0, -1]);
});

test.each([
  ['^(\\w+\\s?)*$', /^warning: this literal may stall/],
  ['\\w+@\\w+', /^$/],
])('regex says whether the literal of %s may stall', async (source, warning) => {
  expect(await isoform(['regex', source])).toMatchObject({ code: 0, stderr: expect.stringMatching(warning) });
});

test.each([
  [[], 2, 'Usage'],
  [['frmat'], 2, 'Did you mean format?'],
  [['format'], 2, 'missing required argument'],
  [['format', '--dialect', 'php', 'x'], 2, 'icu, java'],
  [['format', '--locale', 'zz', 'x'], 2, '"zz"; write a tag'],
  [['format', '{name}', 'nme=x'], 2, 'it takes name=…'],
  [['format', '{n, number}', 'n=many'], 1, 'not a plain number'],
  [['format', '{d, date}', 'd=2023-02-30'], 1, 'not a date'],
  [['format', '--dialect', 'java', '{0,list}', '[a'], 1, 'not a list'],
  [['number', '0.0.0', '1'], 1, '^'],
  [['number', '--parse', '::percent', '1'], 2, 'cannot parse'],
  [['regex', 'a(b'], 1, '^'],
  [['compile', 'x.json'], 2, '--out'],
])('%j exits with %i', async (argv, code, cause) => {
  expect(await isoform(argv)).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) });
});

test.each([
  [['--version'], /^\d+\.\d+\.\d+\n$/],
  [['--help'], /format.*number.*regex.*check.*compile.*convert/s],
  [['check', '--help'], /--json.*Example/s],
])('%j', async (argv, text) => {
  expect(await isoform(argv)).toMatchObject({ code: 0, stdout: expect.stringMatching(text) });
});
