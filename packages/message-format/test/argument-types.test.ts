import { runInNewContext } from 'node:vm';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de';
import en from '@isoform/locale-data/en-US/all';
import { MessageFormat } from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { describe, expect, test } from 'vitest';
import { coded, DATE, saying } from './helpers.ts';

const YEN = { amount: '1234.5', currency: 'JPY' };

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
])('in both dialects: %s', (_, Format) => {
  test.each([
    ['{0}', '1234', '1234'],
    ['{0}', '', ''],
    ['{0}', 2024, '2,024'],
    ['{0}', 12345678901234567890n, '12,345,678,901,234,567,890'],
    ['{0}', Decimal.from('1234.5678'), '1,234.568'],
    ['{0}', DATE, '7/4/01, 7:08\u202fPM'],
    ['{0}', YEN, '¥1,234'],
    ['{0} {0,number} {0,date}', null, 'null null null'],
    ['{0} {0,number} {0,date}', undefined, '{0} {0} {0}'],
    ['{0,number}', '1234.5', '1,234.5'],
    ['{0,number}', YEN, '¥1,234'],
    ['{0,number,currency}', YEN, '¥1,234'],
    ['{0,number, Integer } {0,number,percent} {0,number,currency}', 2.5, '2 250% $2.50'],
    ['[{0,number, 0.0}]', 1, '[ 1.0]'],
    ['{0,date} {0,time}', DATE, 'Jul 4, 2001 7:08:56\u202fPM'],
    ['{0,date, SHORT} {0,date,long} {0,date,full}', +DATE, '7/4/01 July 4, 2001 Wednesday, July 4, 2001'],
    ['{0,time,yyyy-MM-dd}', BigInt(+DATE), '2001-07-04'],
    ['{0} {0,date}', runInNewContext('new Date(0)'), '1/1/70, 12:00\u202fAM Jan 1, 1970'],
  ])('%s of %o is %s', (pattern, value, text) => {
    expect(new Format(pattern).format([value])).toBe(text);
  });

  test('the locale and the zone reach every format', async () => {
    const options = { locale: await loadLocale('de-DE'), timeZone: '+09:00' };
    const message = new Format('{0} {0,time,short} {1} {1,number,currency} {2}', options);
    expect(message.format([DATE, 1234.5, YEN])).toBe('05.07.01, 04:08 04:08 1.234,5 1.234,50\u00a0€ 1.234\u00a0¥');
  });

  test('more currencies than a format keeps still print', () => {
    const message = new Format('{0,number,¤0}', { locale: en });
    const codes = Object.keys(en.currencyNames)
      .filter((key) => key.length === 3)
      .slice(0, 40);
    const print = (currency) => message.format([{ amount: 1, currency }]);
    expect(codes.map(print)).toEqual(
      codes.map((currency) => new Format('{0,number,¤0}', { locale: en }).format([{ amount: 1, currency }])),
    );
  });

  test.each([
    ['{0}', {}],
    ['{0}', { amount: 1 }],
    ['{0}', { currency: 'EUR' }],
    ['{0,number}', 'many'],
    ['{0,number}', { amount: 1, currency: 'euro' }],
    ['{0,number}', { amount: 1, currency: ['EUR'] }],
    ['{0,number}', { amount: 'one', currency: 'EUR' }],
    ['{0,date}', '2001-07-04'],
  ])('%s refuses %o, and names the argument', (pattern, value) => {
    expect(() => new Format(pattern).format([value])).toThrow(saying('invalid-type', '{0}'));
  });

  test('an object that calls itself a Date is none', () => {
    expect(() => new Format('{0,date}').format([{ [Symbol.toStringTag]: 'Date' }])).toThrow(coded('invalid-type'));
  });

  test('a locale without dates names the import, and only when a date is met', () => {
    const message = new Format('{0}', { locale: de });
    expect(message.format([1234.5])).toBe('1.234,5');
    expect(() => message.format([DATE])).toThrow('@isoform/locale-data/de/dates');
  });
});

describe('ICU', () => {
  test.each([
    ['{n,number,0.0}', 0.15, '0.2'],
    ['{n, number, ::compact-short currency/EUR}', 1234, '€1.2K'],
    ['{n, number, ::currency/USD .0}', { amount: 1, currency: 'gbp' }, '£1.0'],
    ['{n, date, ::MMMMd} {n, time, ::yQQQ}', DATE, 'July 4 Q3 2001'],
    ['{n, spellout}', 21, 'twenty-one'],
    ['{n, spellout}', '1.5', 'one point five'],
    ['{n, spellout, %spellout-ordinal }', 21n, 'twenty-first'],
    ['{n, spellout, %none}', 2, 'two'],
    ['{n, ordinal}', 1002, '1,002nd'],
    ['{n, duration}', 3661, '1:01:01'],
    ['{n, plural, one {one} other {{n, spellout}}}', 1.0001, 'one point zero zero zero one'],
    ['{n, plural, one {one} other {{n, spellout}}}', 1, 'one'],
    ['{n, plural, one {one} other {{n, spellout}}}', Infinity, 'infinity'],
  ])('%s of %o is %s', (pattern, n, text) => {
    expect(new MessageFormat(pattern, { locale: en }).format({ n })).toBe(text);
  });

  test("a date has its locale's calendar", async () => {
    const message = new MessageFormat('{d, date, long} | {d, date, ::yM}', { locale: await loadLocale('th') });
    expect(message.format({ d: DATE })).toBe('4 กรกฎาคม 2544 | 7/2544');
  });

  test('a boolean has no text, and spell-out needs a number and its part of the locale', () => {
    expect(() => new MessageFormat('{x}').format({ x: true })).toThrow(coded('invalid-type'));
    expect(() => new MessageFormat('{x, ordinal}', { locale: en }).format({ x: 'a' })).toThrow(
      saying('invalid-type', '{x}'),
    );
    expect(() => new MessageFormat('{x, spellout}', { locale: de })).toThrow(
      saying('missing-locale-data', 'de/spellout'),
    );
  });
});

describe('Java', () => {
  test.each([
    ['{0}', false, 'false'],
    ['{0,number,0.0}', 0.15, '0.1'],
    ['{0,number,compact_long} {0,number, COMPACT_SHORT}', 2000000, '2 million 2M'],
    ['{0,date,u S}', DATE, '3 0'],
    ['{0,list}', ['a'], 'a'],
    ['{0,list} / {0,list,or} / {0,list,unit}', ['a', '{0}'], 'a and {0} / a or {0} / a, {0}'],
    ['{0,list} / {0,list, OR } / {0,list,unit}', ['a', '$&', 'c'], 'a, $&, and c / a, $&, or c / a, $&, c'],
    ['{0,list}', [1234.5, true, null, 'd'], '1,234.5, true, null, and d'],
    ['{0,list,or}', ['a', 'b', 'c', 'd', 'e', DATE], 'a, b, c, d, e, or 7/4/01, 7:08\u202fPM'],
    ['{0,dtf_date} {0,dtf_date, LONG}', '2024-03-09', 'Mar 9, 2024 March 9, 2024'],
    ['{0,dtf_time,short}', '15:04', '3:04\u202fPM'],
    ['{0,dtf_datetime}', DATE, 'Jul 4, 2001, 7:08:56\u202fPM'],
    ['{0,dtf_time,uuuu[ VV]}', '2024-03-09', '2024'],
    ['{0,ISO_LOCAL_DATE,ignored} {0,rfc_1123_date_time}', DATE, '2001-07-04 Wed, 4 Jul 2001 19:08:56 GMT'],
  ])('%s of %o is %s', (pattern, value, text) => {
    expect(new JavaMessageFormat(pattern).format([value])).toBe(text);
  });

  test('lists and java.time follow the locale and the zone', async () => {
    const options = { locale: await loadLocale('de'), timeZone: '+09:00' };
    const message = new JavaMessageFormat(
      '{0,list,or} {1,dtf_date,d MMMM} {1,dtf_time,short} {1,iso_offset_time}',
      options,
    );
    expect(message.format([[1.5, 'b', 'c', 'd'], DATE])).toBe('1,5, b, c oder d 5 Juli 04:08 04:08:56+09:00');
  });

  test.each([
    ['{0,list}', 'a', 'invalid-type'],
    ['{0,list}', [], 'invalid-value'],
    ['{0,list}', ['a', undefined], 'invalid-type'],
    ['{0,list}', [['a']], 'invalid-type'],
    ['{0,dtf_date}', 5, 'invalid-type'],
    ['{0,number,compact_short}', YEN, 'invalid-type'],
  ])('%s of %o is %s', (pattern, value, code) => {
    expect(() => new JavaMessageFormat(pattern).format([value])).toThrow(saying(code, '{0'));
  });

  test('a locale without lists names the import', () => {
    expect(() => new JavaMessageFormat('{0,list}', { locale: de })).toThrow(
      saying('missing-locale-data', 'de/jdkLists'),
    );
  });
});

test.each([
  [MessageFormat, 'ab {d,date,yyyy-T}', 'T'],
  [MessageFormat, 'ab {n, number, ::percent wrong}', 'wrong'],
  [MessageFormat, 'ab {n, number, 0.0.0}', '.0}'],
  [JavaMessageFormat, 'ab {0,list,and}', 'and'],
  [JavaMessageFormat, 'ab {0,dtf_date,d T}', 'T'],
  [JavaMessageFormat, 'ab {0,choice,0#a|x#b}', 'x'],
])('a fault in a style has one position, in the message: %#', (Format, pattern, fault) => {
  const offset = pattern.indexOf(fault);
  expect(() => new Format(pattern)).toThrow(coded('invalid-pattern', { offset }));
  expect(() => new Format(pattern)).toThrow(new RegExp(`^((?!, at \\d).)*, at ${offset} in "ab [^"]*"$`));
});

describe('the lean entry', () => {
  const format = (pattern, formatters, x) => new core.MessageFormat(pattern, { locale: en, formatters }).format({ x });

  test.each([
    ['{x, number, percent}', { number: core.numberFormatter }, 0.25, '25%'],
    ['{x, number, ::percent} {x, number, 0.0}', { number: core.skeletonFormatter }, 5, '5%  5.0'],
    ['{x, date, short} {x, time, ::Hm}', { date: core.dateFormatter, time: core.dateFormatter }, 0, '1/1/70 00:00'],
    ['{x, ordinal} {x, words}', { ordinal: core.spelloutFormatter, words: core.spelloutFormatter }, 2, '2nd two'],
    ['{x, list, or}', { list: core.listFormatter }, [1000, true], '1,000 or true'],
    ['{x, dtf_date, short}', { dtf_date: core.dateTimeFormatter }, '2024-03-09', '3/9/24'],
  ])('%s needs its formatter', (pattern, formatters, x, text) => {
    expect(format(pattern, formatters, x)).toBe(text);
    expect(() => format(pattern, {}, x)).toThrow('pass one in formatters');
  });

  test.each([
    ...['number', 'date', 'time', 'spellout', 'ordinal', 'duration'].map((type) => [
      `{x, ${type}}`,
      {},
      0,
      'unsupported',
    ]),
    ['{x, other}', {}, 0, 'invalid-pattern'],
    ['{x, number, ::percent}', { number: core.numberFormatter }, 0, 'unsupported'],
    ['{x}', {}, DATE, 'invalid-type'],
  ])('%s with %o of %o is %s', (pattern, formatters, x, code) => {
    expect(() => format(pattern, formatters, x)).toThrow(coded(code));
  });

  test('it keeps its pattern', () => {
    expect(new core.MessageFormat('{ x }').toPattern()).toBe('{ x }');
  });
});
