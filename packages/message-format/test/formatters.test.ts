import ar from '@isoform/locale-data/ar-EG';
import de from '@isoform/locale-data/de';
import { MessageFormat } from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test, vi } from 'vitest';
import { coded, saying } from './helpers.ts';

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
  ['core', core.MessageFormat],
])('%s', (_, Format) => {
  const format = (pattern, formatters, args) => new Format(pattern, { formatters }).format(args);

  test('the most specific formatter wins', () => {
    const formatters = { size: () => 'type', 'size,big': () => 'style', '{2}': () => 'argument', '': () => 'none' };
    expect(format('{0,size} {1,size, big } {2,size,big} {2} {0}', formatters, [0, 0, 0])).toBe(
      'type style argument argument 0',
    );
  });

  test('a function is told its place', () => {
    const describePlace = (value, { name, type, style }) => `${value}:${name}:${type}:${style};`;
    expect(format('{0,X, a}{1,x, a}{2}', { x: describePlace, '{2}': describePlace }, ['v', 'w', 'y'])).toBe(
      'v:0:x: a;w:1:x: a;y:2::;',
    );
  });

  test('any object with format is a formatter', () => {
    expect(format('{0}', { '{0}': new DecimalFormat('000') }, [7])).toBe('007');
  });

  test('a formatter must give a string, and must be an own property', () => {
    expect(() => format('{0,x}', { x: () => 1 }, [0])).toThrow(saying('invalid-type', 'the formatter "x"'));
    expect(() => format('{0,constructor}', {}, [0])).toThrow(coded('invalid-pattern'));
    for (const x of [5, null, {}, { create: () => null }]) {
      expect(() => format('{0,x}', { x }, [0])).toThrow(saying('invalid-type', 'The formatter "x"'));
    }
  });
});

describe('create is called once for each place', () => {
  const maker = () => ({ create: vi.fn(() => new DecimalFormat('0')) });

  test.each([MessageFormat, JavaMessageFormat])('whatever is done with the message: %#', (Format) => {
    const unit = maker();
    const message = new Format('{0,unit,kg} {1,unit,kg}', { formatters: { unit }, locale: de, timeZone: '+01:00' });
    expect([message.format([1, 2]), message.parse('1 2'), message.parse('3 4')]).toEqual([
      '1 2',
      { 0: 1, 1: 2 },
      { 0: 3, 1: 4 },
    ]);
    message.toPattern();
    const place = { type: 'unit', style: 'kg', locale: de, timeZone: '+01:00' };
    expect(unit.create.mock.calls).toEqual([[{ name: '0', ...place }], [{ name: '1', ...place }]]);
  });

  test.each([
    ['{n, plural, one {#} other {{n, number}}}', 2],
    ['{n, plural, one {#} other {none}}', 1],
    ['{n, plural, other {none}}', 0],
  ])('in %s', (pattern, count) => {
    const own = maker();
    new MessageFormat(pattern, { formatters: { '{n}': own } }).format({ n: 1 });
    expect(own.create).toHaveBeenCalledTimes(count);
  });
});

describe("a plural selects on the digits that a user's formatter shows", () => {
  test.each([
    ['a DecimalFormat', new DecimalFormat('0'), 1.2, '1 star'],
    ['one with a fraction', new DecimalFormat('0.0'), 1, '1.0 stars'],
    ["Java's", new JavaDecimalFormat('0%'), 0.012, '1% star'],
    ['a maker', { create: () => new DecimalFormat('0') }, -1.2, '-1 star'],
    ['a NumberFormatter', new NumberFormatter('precision-integer'), 0.7, '1 star'],
    ['a compact one', new NumberFormatter('K'), 1000, '1K stars'],
    ["Intl's", new Intl.NumberFormat('en', { maximumFractionDigits: 0 }), 1.2, '1 star'],
    ["Intl's percent", new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1 }), 0.01, '1.0% stars'],
    ["Intl's compact", new Intl.NumberFormat('en', { notation: 'compact' }), 1000, '1K stars'],
    ["Intl's scientific", new Intl.NumberFormat('en', { notation: 'scientific' }), 1000, '1E3 stars'],
    ['a function that rounds', (n) => n.toFixed(0), -1.2, '-1 star'],
    ['a function that adds zeros', (n) => `(${n.toFixed(2)})`, 1, '(1.00) stars'],
    ['a function that groups', () => '1,000', 1000, '1,000 stars'],
    ['a function that prints another number', (n) => `${n / 2} pair`, 2, '1 pair stars'],
    ['a function that prints no digits', () => 'a', 1, 'a star'],
  ])('%s', (_, formatter, n, text) => {
    const pattern = '{n,plural,one{{n,number,r} star} other{{n,number,r} stars}}';
    expect(new MessageFormat(pattern, { formatters: { 'number,r': formatter } }).format({ n })).toBe(text);
  });

  test.each(['{n, plural, one {# star} other {# stars}}', '{n, plural, one {# star} other {stars}}'])(
    'for # in %s',
    (pattern) => {
      expect(new MessageFormat(pattern, { formatters: { '{n}': new DecimalFormat('0') } }).format({ n: 1.2 })).toBe(
        '1 star',
      );
    },
  );

  test("in the locale's digits", () => {
    const formatters = { '{n}': new Intl.NumberFormat('ar-EG', { maximumFractionDigits: 0 }) };
    expect(new MessageFormat('{n, plural, two {two} other {#}}', { locale: ar, formatters }).format({ n: 2.2 })).toBe(
      'two',
    );
  });
});
