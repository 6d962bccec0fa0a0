import en from '@isoform/locale-data/en-US/all';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { DecimalFormat } from '@isoform/number-pattern';
import { expect, test } from 'vitest';
import { coded, saying } from './helpers.ts';

test.each([
  ['{who} owes {sum, number}', 'Ada owes 1,200.5', { who: 'Ada', sum: 1200.5 }],
  ['{0}-{1}', 'a-b-c', { 0: 'a', 1: 'b-c' }],
  ['{a}-', '- and more', { a: '' }],
  ['{a} {b}', '{a} x', { b: 'x' }],
  ['{n, number, percent}', '25%', { n: 0.25 }],
  ['{n, choice, 0#none|1#one|2#one more}', 'one more', { n: 2 }],
  ['{n, choice, 0#none|1<{n} items}', '{n} items', { n: 1 }],
  ['on {d,date,y-MM-dd}', 'on 2001-07-04', { d: new Date('2001-07-04') }],
  ['{n, spellout} and {m, ordinal}', 'twenty-one and 3rd', { n: 21, m: 3 }],
])('ICU: %s reads %s', (pattern, text, args) => {
  expect(new MessageFormat(pattern, { locale: en }).parse(text)).toStrictEqual(args);
});

test.each([
  ['{1}: {0,number}', 'sum: 1,200 and more', { 0: 1200, 1: 'sum' }],
  ['{0,number,compact_short}', '2K', { 0: 2000 }],
  ['{0,choice,0#none|1<many}', 'many', { 0: 1.0000000000000002 }],
  ['{0,date,yyyy}', '2001', { 0: new Date('2001-01-01') }],
])('Java: %s reads %s', (pattern, text, args) => {
  expect(new JavaMessageFormat(pattern).parse(text)).toStrictEqual(args);
});

test("a user's format reads its argument if it can", () => {
  const parse = (formatter) => new MessageFormat('{n}', { formatters: { '{n}': formatter } }).parse('007');
  expect([parse(new DecimalFormat('000')), parse(String)]).toEqual([{ n: 7 }, { n: '007' }]);
});

test('__proto__ is a name like any other', () => {
  expect(Object.entries(new MessageFormat('{__proto__}').parse('x'))).toEqual([['__proto__', 'x']]);
});

test.each([
  ['a {n, number}', 'a b', 2],
  ['a {n, number}', 'b 1', 0],
  ['{n, number}!', '1,20!', 0],
  ['a {b}!', 'a b', 2],
  ['{n, choice, 0#none}', 'some', 0],
  ['', 'a', 0],
])('%s fails on %s at %i', (pattern, text, offset) => {
  expect(() => new MessageFormat(pattern).parse(text)).toThrow(coded('invalid-text', { offset }));
});

test.each([
  [MessageFormat, 'a {n, plural, other {#}}'],
  [MessageFormat, 'a {n, select, other {1}}'],
  [MessageFormat, 'a {n, number, ::.0}'],
  [JavaMessageFormat, 'a {0,list}'],
  [JavaMessageFormat, 'a {0,iso_date}'],
])('what cannot be read back is unsupported: %#', (Format, pattern) => {
  expect(() => new Format(pattern).parse('a 1')).toThrow(coded('unsupported', { offset: 2 }));
});

test('the text must be a string, and names of currencies need their part of the locale', () => {
  expect(() => new MessageFormat('a').parse(1)).toThrow(saying('invalid-type', 'The text'));
  expect(() => new MessageFormat('{n, number, 0 ¤¤¤}').parse('5 US dollars')).toThrow(coded('missing-locale-data'));
});

test('a message reads by the options that it was made with', () => {
  const options = { apostropheMode: 'doubleRequired', timeZone: '+02:00' };
  const message = new MessageFormat("'at' {d,date,y-MM-dd}", options);
  Object.assign(options, { apostropheMode: 'doubleOptional', timeZone: 'UTC' });
  expect(message.parse('at 2001-07-04')).toStrictEqual({ d: new Date('2001-07-03T22:00Z') });
});

test("reading does not make a user's format again", () => {
  let made = 0;
  const create = () => {
    made++;
    return new DecimalFormat('0.0');
  };
  const message = new MessageFormat('{n, tenths}', { formatters: { tenths: { create } } });
  expect(message.parse('1.5')).toStrictEqual({ n: 1.5 });
  expect(made).toBe(1);
});

test.each(['doubleOptional', 'doubleRequired'])(
  'under %s, a choice matches its text as first read',
  (apostropheMode) => {
    const message = new MessageFormat("{0,choice,0#x|5#'{0}'}", { apostropheMode });
    expect(message.parse('{0}')).toEqual({ 0: 5 });
    expect(() => message.parse("'{0}'")).toThrow(expect.objectContaining({ code: 'invalid-text' }));
  },
);
