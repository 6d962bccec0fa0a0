// The rarer argument types and spellings. The texts are those of ICU 78 and JDK 25.
import { runInNewContext } from 'node:vm';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat, messageParts, parseMessage } from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat, parseMessage as parseJava } from '@isoform/message-format/java';
import { describe, expect, test } from 'vitest';
import { DATE } from './helpers.ts';

const [en, de] = await Promise.all([loadLocale('en-US'), loadLocale('de-DE')]);

test.each([
  ['{n, duration}', 3661, '1:01:01'],
  ['{n, date, y}', 1e12, ' 2001'],
  ['{n}', -0, '-0'],
  ['{n, plural, one {a} other {{n, spellout}}}', 1, 'a'],
  ['{n, plural, one {a} other {{n, spellout}}}', 1.0001, 'one point zero zero zero one'],
  ['{n, plural, one {a} other {{n, date, y}}}', 1, 'a'],
  ['{n, plural, one {a} other {{n, choice, 0#b} {n, number, 0.0}}}', 1, 'b  1.0'],
  ['{n, number, {0}}', 5, ' {5}'],
  ['{a01} {1000}', 5, '{a01} {1000}'],
])('ICU: %s of %s is %j', (pattern, n, text) => {
  expect(new MessageFormat(pattern, { locale: en }).format({ n })).toBe(text);
});

test.each([
  ['{0,list}', ['a', 'b'], 'a and b'],
  ['{0,list}', ['a', 'b', 'c'], 'a, b, and c'],
  ['{0,list,or}', ['a', 'b', 'c', 'd', 'e'], 'a, b, c, d, or e'],
  ['{0,list,unit}', ['a', 'b'], 'a, b'],
  ['{0,list,unit}', ['a', 'b', 'c'], 'a, b, c'],
  ['{0,number,compact_short}', 2000, '2K'],
  ['{0,number,compact_long}', 2000, '2 thousand'],
  ['{0,number,compact_shorts}', 2000, 'compact_shorts2000'],
  ['{0,number,a compact_short}', 2000, 'a compact_short2000'],
  ['{0,dtf_time,short}', '2024-03-09T15:04', '3:04\u202fPM'],
  ['{0,dtf_datetime,short}', '2024-03-09T15:04', '3/9/24, 3:04\u202fPM'],
  ['{0,number,#,##0}', 1234, '1,234'],
])('Java: %s of %j is %j', (pattern, value, text) => {
  expect(new JavaMessageFormat(pattern).format([value])).toBe(text);
});

test.each([
  ['{0,dtf_date,short}', '{0}'],
  ["{0,date,'a''b' y}", "{0,date,'a''b' y}"],
  ["{0,choice,0#it''s {1}}", "{0,choice,0.0#it''s '{'1'}'}"],
  ["{0,choice,0#'{'1'}'}", "{0,choice,0.0#'{'1'}'}"],
])('Java writes %s as %s', (pattern, written) => {
  expect(new JavaMessageFormat(pattern).toPattern()).toBe(written);
});

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
])('%s', (_, Format) => {
  test.each([
    ['{0}', '1.234,50\u00a0€'],
    ['{0,number}', '1.234,50\u00a0€'],
    ['{0,number,currency}', '1.234,50\u00a0€'],
    ['{0,number,integer}', '1.234'],
  ])('%s prints an amount as %s', (pattern, text) => {
    expect(new Format(pattern, { locale: de }).format([{ amount: 1234.5, currency: 'eur' }])).toBe(text);
  });

  test('one place prints each amount in its own currency', () => {
    const message = new Format('{0,number,currency}', { locale: en });
    const texts = ['JPY', 'EUR', 'JPY'].map((currency) => message.format([{ amount: 5, currency }]));
    expect([...texts, message.format([5])]).toEqual(['¥5', '€5.00', '¥5', '$5.00']);
  });

  test('a Date of another realm is a date', () => {
    expect(new Format('{0,date,yyyy}').format([runInNewContext('new Date(0)')])).toBe('1970');
  });

  test('a plain argument that was missing is read back as missing', () => {
    expect(new Format('{0} and {1}').parse('{0} and b')).toStrictEqual({ 1: 'b' });
  });
});

test("an amount's currency replaces a skeleton's", () => {
  const message = new MessageFormat('{n, number, ::currency/USD}', { locale: en });
  expect(message.format({ n: { amount: 5, currency: 'EUR' } })).toBe('€5.00');
});

describe('the lean entry', () => {
  test.each([
    ['number', 'percent', core.numberFormatter, 0.5, '50%'],
    ['number', 'percent', core.skeletonFormatter, 0.5, '50%'],
    ['number', '::.00', core.skeletonFormatter, 0.5, '0.50'],
    ['date', 'y', core.dateFormatter, DATE, '2001'],
    ['ordinal', '', core.spelloutFormatter, 2, '2nd'],
    ['words', '', core.spelloutFormatter, 2, 'two'],
    ['list', 'or', core.listFormatter, [1000, true], '1,000 or true'],
    ['iso_local_date', '', core.dateTimeFormatter, '2024-03-09', '2024-03-09'],
  ])('takes %s,%s as a formatter', (type, style, formatter, value, text) => {
    const options = { locale: en, formatters: { [type]: formatter } };
    const message = new core.MessageFormat(`{x,${type},${style}}`, options);
    expect(message.format({ x: value })).toBe(text);
    expect(() => message.format({ x: {} })).toThrow('The argument {x} must be');
  });

  test("prints a list's numbers in the message's locale", () => {
    const message = new core.MessageFormat('{x,list}', { locale: de, formatters: { list: core.listFormatter } });
    expect(message.format({ x: [1000, 1.5] })).toBe('1.000 und 1,5');
  });
});

describe("a plural selects on what a user's format shows", () => {
  const select = (format, n, locale) =>
    new MessageFormat('{n, selectordinal, one {one} two {two} few {few} other {#}}', {
      locale,
      formatters: { '{n}': format },
    }).format({ n });
  const ofParts = (...parts) => ({
    format: () => 'other',
    formatToParts: () => parts.map(([type, value]) => ({ type, value })),
  });

  test.each([
    ['its parts', ofParts(['currency', '$'], ['integer', '1'], ['group', ','], ['integer', '002']), 5, 'two'],
    ['the fraction among its parts', ofParts(['integer', '1'], ['decimal', '.'], ['fraction', '5']), 1, 'other'],
    ['no compact parts', ofParts(['integer', '1'], ['compact', 'K']), 1003, 'few'],
    ['no scientific parts', ofParts(['integer', '1'], ['exponentInteger', '3']), 1003, 'few'],
    ['groups in its text', () => '1 000 002', 1_000_001.7, 'two'],
    ['groups and a fraction in its text', () => '1 000 002,0', 1_000_001.99, 'two'],
    ['a whole number in its text', () => '1', 0.6, 'one'],
  ])('by %s', (_, format, n, branch) => {
    expect(select(format, n)).toBe(branch);
  });
});

test.each([
  ['locale', '1.0', '{n, spellout}', 'one'],
  ['plain', '1.0', '{n}', '1.0'],
  ['plain', Infinity, '{n}', 'Infinity'],
])('with %s bare numbers, %s in %s selects %s', (bareNumbers, n, other, text) => {
  const message = new MessageFormat(`{n, plural, one {one} other {${other}}}`, { locale: en, bareNumbers });
  expect(message.format({ n })).toBe(text);
});

test.each([
  ['{a1}', 1, { type: 'ARG_NAME' }],
  ['{1a}', 1, { type: 'ARG_NAME' }],
  ['{n,choice,32768#}', 10, { type: 'ARG_DOUBLE', value: 32768 }],
  ['{n,choice,-0#}', 10, { type: 'ARG_INT', value: 0 }],
  ["a'<b", 2, { type: 'INSERT_CHAR' }],
])('the part of %s at %i is %j', (pattern, index, part) => {
  expect(messageParts(pattern).find((each) => each.index === index)).toMatchObject(part);
});

test('with tags, an apostrophe quotes a bracket', () => {
  expect(new MessageFormat("'<b>'", { tags: true }).format()).toBe('<b>');
});

test('under doubleRequired, a # by itself has no empty texts around it', () => {
  const [plural] = parseMessage('{n, plural, other {#}}', { apostropheMode: 'doubleRequired' });
  expect(plural.branches[0].message).toEqual([{ type: 'pound', start: 19, end: 20 }]);
});

test.each([
  ['fails', "{n,number,percent}{n,choice,0≤''}", 0.01],
  ['quotes the style', "''{n,number,percent}", 0.01],
  ['unquotes a style', "'{n,number,0.0}'", 1],
])('under doubleRequired, a plural selects by the first reading where the second %s', (_, other, n) => {
  const format = new MessageFormat(`{n, plural, one {one} other {${other}}}`, { apostropheMode: 'doubleRequired' });
  expect(format.format({ n })).toBe('one');
});

test('what is nested in a branch that was read again has its place in the pattern', () => {
  const pattern = "{0,choice,0#no|1#''''a'''' <b>{1}</b> ''''}";
  const [, second] = parseJava(pattern, { tags: true })[0].branches;
  const tag = second.message.find(({ type }) => type === 'tag');
  const sourceOf = ({ start, end }) => pattern.slice(start, end);
  expect([second, tag, tag.message[0]].map(sourceOf)).toEqual([pattern.slice(15, -1), '<b>{1}</b>', '{1}']);
});

test.each([
  ["{0,number,'a''b'0}", "{0,number,a''b#0}"],
  ["{0,date,'a' 'b'y}", "{0,date,'a' 'b'y}"],
  ["{0,date,'{a}' 'b' y}", "{0,date,'{a}' 'b' y}"],
  ["{0,date,'' y}", "{0,date,'' y}"],
  ["{0,date,'a' {y}}", "{0,date,'a' '{'y'}'}"],
])('Java quotes the style of %s again only for a bare brace: %s', (pattern, written) => {
  expect(new JavaMessageFormat(pattern).toPattern()).toBe(written);
});
