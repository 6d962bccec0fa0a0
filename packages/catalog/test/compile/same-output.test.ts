import { runInThisContext } from 'node:vm';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import core from '@isoform/locale-data/de';
import whole from '@isoform/locale-data/de/all';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { storedPlural, storedUnformatted } from '@isoform/message-format/runtime';
import { PluralRules } from '@isoform/plural-rules';
import { expect, test } from 'vitest';
import { pluralCode } from '../../src/compile/plural-code.ts';
import { PARTS } from '../../src/compile/viewer.ts';
import { compiled, outcomeOf } from './helpers.ts';

const COMMON = [
  '',
  '{0}',
  "it''s '{'0'}' {9}",
  '{0,number}',
  '{0,number,integer}',
  '{0,number,percent}',
  '{0,number,currency}',
  '{0,number,#,##0.00;(#)}',
  '{0,number,¤¤ 0.0}',
  "{0,number,'¤¤'¤0}",
  '{0,number,0.0E0}',
  '{0,choice,-∞#less|0#none|1<{0,number,0.0}|5#<b>{2}</b>}',
  '{1,date,full} {1,time,short} {1,time,full}',
  '{1,date,yyyy-ww Z}',
  '<b>a <i>{0}</i></b><br/><hr/>',
  '{2}.'.repeat(60),
];
const ICU_ONLY = [
  '{0, plural, offset:1 =0 {a} =0 {again} one {# b} few {<b>#</b> c} other {{2, select, x {d} other {# {2}}}}}',
  '{0, plural, =1 {a} other {#}} {0, selectordinal, one {#a} two {} other {#b}}',
  '{0, plural, offset:0.5 other {#}}',
  '{0, plural, one {{0, number,0.0} a} other {{0, number,0.0} b}}',
  '{0, plural, one {a} other {{0}}}',
  '{0, plural, one {a} other {{0, date}}}',
  '{0, select, 1 {a} true {b} null {c} undefined {d} other {e}} {0, select, other {f}}',
  '{0, number, ::currency/EUR .0 group-min2}',
  '{0, number, ::compact-long currency/CHF unit-width-full-name}',
  '{0, number, ::unit/meter-per-second numbering-system/deva}',
  '{1, date, ::yMMMd} {1, time, ::Bhm}',
  '{0, plural, one {a} other {{0, spellout}}} {0, ordinal}',
];
const JAVA_ONLY = ['{0,number,compact_long}', '{3,list,or}', '{1,dtf_datetime,long} {1,iso_date}'];

const AMOUNTS = ['USD', 'jpy', 'KWD', 'CHF', 'XYZ'].map((currency) => ({ amount: '-1234.5678', currency }));
const VALUES = [0, -0, 1, 2, 5, 21, -1234.567, 1.0001, 2.675, 1e6, 12345678901234567890n, NaN, -Infinity, '1.50', 'a'];
const OTHERS = [Decimal.from('1.50'), true, null, undefined, {}];

test.each(
  ['en', 'de-CH', 'ru', 'ar-EG', 'en-JP', 'th-TH'].flatMap((tag, index) => [
    [tag, 'icu', index % 2 ? 'plain' : 'locale', MessageFormat, [...COMMON, ...ICU_ONLY]],
    [tag, 'java', index % 2 ? 'locale' : 'plain', JavaMessageFormat, [...COMMON, ...JAVA_ONLY]],
  ]),
)(
  'in %s, %s messages with %s bare numbers print what MessageFormat does',
  async (tag, dialect, bareNumbers, Format, patterns) => {
    const options = { timeZone: 'America/New_York', tags: true, bareNumbers };
    const { load } = await compiled({ [`${tag}.json`]: { ...patterns } }, { ...options, dialect, empty: 'keep' });
    const [messages, locale] = [await load(`${tag}.mjs`), await loadLocale(tag)];
    const t = await (await load('index.mjs')).loadMessages(tag);
    for (const [key, pattern] of patterns.entries()) {
      const reference = new Format(pattern, { ...options, locale });
      for (const value of [...VALUES, ...AMOUNTS, ...OTHERS]) {
        const tag = (chunks) => `[${chunks}]`;
        const args = { 0: value, 1: new Date('2024-07-09T20:00Z'), 2: 'y', 3: ['a', value, 1000], b: tag, br: tag };
        const place = `${pattern} of ${String(value)}`;
        const text = outcomeOf(() => reference.format(args));
        expect([outcomeOf(() => messages[key](args)), outcomeOf(() => t(key, args))], place).toEqual([text, text]);
        if (!messages[key].toParts) continue;
        expect(
          outcomeOf(() => messages[key].toParts(args)),
          place,
        ).toEqual(outcomeOf(() => reference.formatToParts(args)));
      }
    }
  },
);

test('every currency prints as it does in MessageFormat', async () => {
  const locale = await loadLocale('en-CA');
  for (const [dialect, Format] of [
    ['icu', MessageFormat],
    ['java', JavaMessageFormat],
  ]) {
    const { load } = await compiled({ 'en-CA.json': { sum: '{0}' } }, { dialect });
    const [{ sum }, reference] = [await load('en-CA.mjs'), new Format('{0}', { locale })];
    const codes = Object.keys(locale.currencyNames).filter((key) => key.length === 3);
    const calls = codes.map((currency) => [{ amount: -1234.5678, currency }]);
    expect(calls.map((args) => sum(args))).toEqual(calls.map((args) => reference.format(args)));
  }
});

test('the compiler knows every part of a locale', () => {
  expect(Object.keys(whole).filter((field) => !(field in core) && !PARTS.includes(field))).toEqual([]);
});

test("the code of every language's plural rules selects as the rules do", async () => {
  const rulesByText = new Map([
    ['custom', [{ keyword: 'few', condition: [[{ operand: 'n', within: true, ranges: [[1, 2]] }]] }]],
  ]);
  for (const tag of [
    'ar',
    'br',
    'cy',
    'da',
    'fr',
    'ga',
    'gv',
    'he',
    'hr',
    'is',
    'ka',
    'kw',
    'lt',
    'lv',
    'mk',
    'mt',
    'pl',
    'ro',
    'sl',
  ]) {
    const { cardinal, ordinal } = (await loadLocale(tag)).plurals;
    for (const rules of [cardinal, ordinal]) rulesByText.set(JSON.stringify(rules), rules);
  }
  const counts = [...Array(125).keys(), 1000, 21_000, 100_000, 1e6, 2e6 + 1, 10n ** 20n, 10n ** 20n + 1n];
  const values = [
    ...counts,
    ...['0.0', '0.1', '0.11', '1.0', '1.10', '1.5', '2.0', '2.01', '11.0'].map((text) => Decimal.from(text)),
  ];
  for (const rules of rulesByText.values()) {
    const select = storedPlural(runInThisContext(pluralCode(rules)), storedUnformatted());
    const expected = PluralRules.forLocale({ tag: 'und', plurals: { cardinal: rules } });
    expect(values.map((value) => select(value))).toEqual(values.map((value) => expected.select(value)));
  }
});
