import { Decimal } from '@isoform/decimal-core';
import ar from '@isoform/locale-data/ar-EG';
import fr from '@isoform/locale-data/fr';
import ru from '@isoform/locale-data/ru';
import { MessageFormat, PluralFormat, SelectFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { describe, expect, test } from 'vitest';
import { coded, DATE, saying } from './helpers.ts';

describe('plural', () => {
  const FILES = '{n, plural, one {# file} other {# files}}';
  const GUESTS = '{n, plural, offset:1 =0 {nobody} =1 {Ada} one {Ada and # other} other {Ada and # others}}';

  test.each([
    [FILES, 0, '0 files'],
    [FILES, 1, '1 file'],
    [FILES, -1, '-1 file'],
    [FILES, 1200, '1,200 files'],
    [FILES, 1.0001, '1 file'],
    [FILES, 1.5, '1.5 files'],
    [FILES, 2 ** 32 + 1, '4,294,967,297 files'],
    [FILES, '1.00', '1 file'],
    [FILES, 1n, '1 file'],
    [FILES, Decimal.from('1.0'), '1 file'],
    [FILES, NaN, 'NaN files'],
    [FILES, null, 'null'],
    [FILES, undefined, '{n}'],
    [GUESTS, -0, 'nobody'],
    [GUESTS, '1.0', 'Ada'],
    [GUESTS, 2, 'Ada and 1 other'],
    [GUESTS, 2n, 'Ada and 1 other'],
    [GUESTS, '2.25', 'Ada and 1.25 others'],
    [GUESTS, -3n, 'Ada and -4 others'],
    [GUESTS, 10n ** 20n, 'Ada and 99,999,999,999,999,999,999 others'],
    ['{n, plural, offset:-0.5 other {# {n}}}', 1n, '1.5 1'],
    ['{n, plural, one {keyword} =1 {exact} other {}}', 1, 'exact'],
    ['{n, plural, =1 {first} =1 {second} other {a} other {b}}', 1, 'first'],
    ['{n, plural, =1 {first} other {a} other {b}}', 2, 'a'],
    ['{n, plural, other {{n, select, other {#}}}}', 2, '#'],
    ['{n, plural, offset:1 other {# {n, plural, offset:2 other {#}} #}}', 5, '4 3 4'],
    ['{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', 112, '112th'],
    ['{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {n, plural, two {no} other {}}', 22, '22nd '],
  ])('%s of %s is %s', (pattern, n, text) => {
    expect(new MessageFormat(pattern).format({ n })).toBe(text);
  });

  test.each([
    ['{n,number,0.0}', 1, 'other'],
    ['{n,number,integer}', 1.2, 'one'],
    ['{n,number,percent}', 0.01, 'one'],
    ['{n,number,::.00}', 1, 'other'],
    ['{n,number,0E0}', 1000, 'other'],
    ['{n} {n,number,0.0}', 1, 'one'],
    ['# {n,number,0.0}', 1, 'one'],
    ['{m,number,0.0} {n}', 1, 'one'],
    ['<b>{n,number,0.0}</b> #', 1, 'other'],
    ['<br/>{n, select, other {{n,number,0.0}}}', 1, 'one'],
    ['{n,date}', 1.0001, 'one'],
    ['no mention', 1.0001, 'one'],
  ])('with %s in other, %s selects %s', (mention, n, keyword) => {
    const message = new MessageFormat(`{n, plural, one {one} other {other ${mention}}}`, { tags: true });
    expect(message.format({ n }).split(' ')[0]).toBe(keyword);
  });

  test.each([
    [ru, '#', [1, 2, 5, 11, 21, 1.5], 'one few many many one other'],
    [ar, '#', [0, 1, 2, 103, 111, 100], 'zero one two few many other'],
    [fr, '{n,number,0E0}', [1e6, 1e5], 'many other'],
  ])("the locale's rules select, case %#", (locale, mention, numbers, keywords) => {
    const keyed = ['zero', 'one', 'two', 'few', 'many', 'other'].map((key) => `${key} {${key} ${mention}}`).join(' ');
    const message = new MessageFormat(`{n, plural, ${keyed}}`, { locale });
    expect(numbers.map((n) => message.format({ n }).split(' ')[0]).join(' ')).toBe(keywords);
  });

  test.each([DATE, 'many', '', '0x10', '1 ', true, {}])('%o is no number', (n) => {
    expect(() => new MessageFormat(FILES).format({ n })).toThrow(saying('invalid-type', '{n} must be a number'));
  });
});

describe('select', () => {
  const message = new MessageFormat('{x, select, a {A} true {yes} 7 {seven} a {again} other {?}}');
  const withAbsent = (options) => new MessageFormat('{x, select, null {none} undefined {unset} other {?}}', options);

  test.each([
    ['a', 'A'],
    ['b', '?'],
    ['constructor', '?'],
    ['other', '?'],
    [true, 'yes'],
    [false, '?'],
    [7, 'seven'],
    [7n, 'seven'],
    [Decimal.from(7), 'seven'],
    [null, 'null'],
    [undefined, '{x}'],
  ])('%o picks %s', (x, text) => {
    expect(message.format({ x })).toBe(text);
  });

  test('null and undefined pick a branch of their name', () => {
    for (const each of [withAbsent(), withAbsent({ missingArguments: 'throw' })]) {
      expect([{ x: null }, { x: undefined }, {}].map((args) => each.format(args))).toEqual(['none', 'unset', 'unset']);
    }
    const onlyNull = '{x, select, null {none} other {?}}';
    expect(new MessageFormat(onlyNull).format({})).toBe('{x}');
    expect(() => new MessageFormat(onlyNull, { missingArguments: 'throw' }).format({})).toThrow(
      coded('missing-argument'),
    );
  });

  test.each([{}, DATE, Symbol('a')])('%o is refused', (x) => {
    expect(() => message.format({ x })).toThrow(saying('invalid-type', '{x} must be a string, a boolean or a number'));
  });
});

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
])('choice in %s', (_, Format) => {
  const message = new Format('{0,choice,0#none|1#one|1<{0} items|5≤five|5<more}');

  test.each([
    [-Infinity, 'none'],
    [NaN, 'none'],
    [0.9999999999999999, 'none'],
    [1, 'one'],
    [1n, 'one'],
    [1.0000000000000002, '1 items'],
    [4.5, '4.5 items'],
    ['5.0', 'five'],
    [Decimal.from('5.1'), 'more'],
    [null, 'null'],
    [undefined, '{0}'],
  ])('%s picks %s', (value, text) => {
    expect(message.format([value])).toBe(text);
  });

  test('a word is no number', () => {
    expect(() => message.format(['one'])).toThrow(saying('invalid-type', '{0}'));
  });
});

describe('without an argument around them', () => {
  test.each([
    ['=0 {none} one {# {x}} other {# all}', undefined, 1, '1 {x}'],
    ['offset:1 one {# more} other {#}', {}, '2', '1 more'],
    ['two {#nd} other {#th}', { type: 'ordinal' }, 22, '22nd'],
    ['one {# файл} other {#}', { locale: ru }, 1001, '1\u00a0001 файл'],
    ["other {it''s <b>}", {}, 0, "it's <b>"],
  ])('PluralFormat %s', (pattern, options, value, text) => {
    expect(new PluralFormat(pattern, options).format(value)).toBe(text);
  });

  test('SelectFormat', () => {
    const format = new SelectFormat('a {A # {x, number}} other {?}');
    expect([format.format('a'), format.format('b')]).toEqual(['A # {x, number}', '?']);
  });

  test.each([
    [() => new PluralFormat('other {}', { type: 'range' }), 'invalid-option'],
    [() => new PluralFormat('other {}', { locale: { tag: 'x' } }), 'invalid-type'],
    [() => new PluralFormat('other {} }'), 'invalid-pattern'],
    [() => new PluralFormat('other {}').format(null), 'invalid-type'],
    [() => new SelectFormat(), 'invalid-type'],
    [() => new SelectFormat('offset:1 other {}'), 'invalid-pattern'],
    [() => new SelectFormat('other {}').format(1), 'invalid-type'],
    [() => new SelectFormat('other {}').format(''), 'invalid-value'],
    [() => new SelectFormat('other {}').format('a b'), 'invalid-value'],
  ])('%s is %s', (call, code) => {
    expect(call).toThrow(coded(code));
  });
});
