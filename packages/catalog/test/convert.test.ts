import { Random } from '@isoform/cases/random';
import { convertCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { filesOf } from './helpers.ts';

async function toIcu(message, options?) {
  const [file] = filesOf({ 'm.json': { k: message } }, { dialect: 'java' });
  const { text, diagnostics } = await convertCatalog(file, { to: 'json', toDialect: 'icu', loadLocale, ...options });
  return [JSON.parse(text).k, ...diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)];
}

test.each([
  ["It''s ''{0}''", ["It's ''{0}''"]],
  ["'{'{0}'}'", ["'{'{0}'}'"]],
  ['{0, Number, Percent }', ['{0, number, percent}']],
  ['{0,number,#,##0.00}', ['{0, number,#,##0.00}']],
  ["{0,choice,0#none|1<{0} of it''''s}", ["{0, choice, 0#none|1<{0} of it's}"]],
  ['{0,number,compact_short}', ['{0, number, ::compact-short}', 'warning changed-output']],
  ['{0,number,#,##,##0}', ['{0, number,#,##,##0}', 'warning changed-output']],
  ['{0,date,u}', ['{0, date,u}', 'warning changed-output']],
  ["It's", ['Its', 'warning lost-apostrophe']],
  ['Use #{}', ['Use #{}', 'error syntax']],
])('%j becomes %j', async (message, expected) => {
  expect(await toIcu(message)).toEqual(expected);
});

test('verbatim keeps the text of a message without arguments', async () => {
  expect(await toIcu("It's #{}", { verbatim: true })).toEqual(["It's #'{}'"]);
});

test('a message that converts without a report prints the same', async () => {
  const random = new Random(3);
  const pieces = [..."ab '{}#|<", "''", '{0}', '{1,number,0.0}', '{1,choice,0#', '|1<', '}'];
  let compared = 0;
  for (let run = 0; run < 2000; run++) {
    const message = random.list(1, 8, () => random.pick(pieces)).join('');
    const [converted, ...reports] = await toIcu(message);
    if (reports.length) continue;
    compared++;
    const args = ['x', random.integer(0, 2)];
    expect(new MessageFormat(converted).format(args), message).toBe(new JavaMessageFormat(message).format(args));
  }
  expect(compared).toBeGreaterThan(500);
});

test('writes properties that are easy to read, or ASCII on request', async () => {
  const [file] = filesOf({ 'de.json': { 'a b': { c: ' größer\n= x' } } });
  expect((await convertCatalog(file, { to: 'properties' })).text).toBe('a\\ b.c=\\ größer\\n= x\n');
  expect((await convertCatalog(file, { to: 'properties', ascii: true })).text).toContain('gr\\u00f6\\u00dfer');
});

test("there is no way from ICU's dialect to Java's", async () => {
  const [file] = filesOf({ 'de.json': {} });
  await expect(convertCatalog(file, { to: 'properties', toDialect: 'java' })).rejects.toMatchObject({
    code: 'unsupported',
  });
});
