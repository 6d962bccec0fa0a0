import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { DecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test, vi } from 'vitest';

const coded = (code) => expect.objectContaining({ code });

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
  ['core', core.MessageFormat],
])('%s', (_, Format) => {
  const format = (pattern, options, args) => new Format(pattern, options).format(args);
  const bold = (chunks) => `*${chunks.join('')}*`;
  const escapeText = (text) => text.replaceAll('<', '&lt;');

  test('the most specific formatter wins', () => {
    const formatters = { size: () => 'type', 'size,big': () => 'style', '{2}': () => 'argument' };
    expect(format('{0,size} {1,size, big } {2,size,big} {2}', { formatters }, [0, 0, 0])).toBe(
      'type style argument argument',
    );
  });

  test('a formatter is told its place, and a maker is called once', () => {
    const create = vi.fn(({ style }) => ({ format: (value) => value + style }));
    const message = new Format('{0,unit,kg}', { formatters: { unit: { create } }, timeZone: '+01:00' });
    expect([message.format([1]), message.format([2])]).toEqual(['1kg', '2kg']);
    expect(create.mock.calls).toEqual([[{ name: '0', type: 'unit', style: 'kg', timeZone: '+01:00' }]]);
  });

  test('any object with format is a formatter', () => {
    expect(format('{0}', { formatters: { '{0}': new DecimalFormat('000') } }, [7])).toBe('007');
  });

  test('a formatter must give a string, and must be an own property', () => {
    expect(() => format('{0,x}', { formatters: { x: () => 1 } }, [0])).toThrow(coded('invalid-type'));
    expect(() => new Format('{0,constructor}', { formatters: {} })).toThrow(coded('invalid-pattern'));
  });

  test('tags are text unless asked for', () => {
    expect(format('<b>{0}</b>', {}, { 0: 'x', b: bold })).toBe('<b>x</b>');
    expect(format('<b>{0}</b><br/> 1 < 2', { tags: true }, { 0: 'x', b: bold, br: () => '\n' })).toBe('*x*\n 1 < 2');
    expect(format('<b>{0}</b>', { tags: true }, ['x'])).toBe('<b>x</b>');
    expect(() => new Format('<b>x</i>', { tags: true })).toThrow(coded('invalid-pattern'));
  });

  test('parts pass objects through, also within tags', () => {
    const icon = { icon: 'star' };
    const message = new Format('a <b>{0} of {1}</b>{0}', { tags: true });
    expect(message.formatToParts({ 0: icon, 1: 1200, b: (chunks) => ({ chunks }) })).toEqual([
      { type: 'literal', value: 'a ' },
      { type: 'tag', name: 'b', value: { chunks: [icon, ' of 1,200'] } },
      { type: 'argument', name: '0', value: icon },
    ]);
  });

  test('escape touches values only', () => {
    const options = { escape: escapeText, tags: true, formatters: { x: (value) => value } };
    const message = new Format('< <b>{0}</b> {1,x} {2,choice,0#& {0}}', options);
    const args = { 0: '<i>', 1: '<u>', 2: 0, b: (chunks) => `<b>${chunks[0]}</b>` };
    const text = '< <b>&lt;i></b> &lt;u> & &lt;i>';
    expect(message.format(args)).toBe(text);
    expect(
      message
        .formatToParts(args)
        .map(({ value }) => value)
        .join(''),
    ).toBe(text);
  });

  test('a missing argument can be an error, but not in a branch that is not chosen', () => {
    const options = { missingArguments: 'throw' };
    expect(() => format('{0} {1}', options, ['a'])).toThrow(coded('missing-argument'));
    expect(() => format('{0}', options, Object.create({ 0: 'inherited' }))).toThrow(coded('missing-argument'));
    expect(format('{0,choice,0#a|1#{1}}', options, [0])).toBe('a');
  });

  test.each([
    ['de', 'invalid-type'],
    [{ locale: 'de' }, 'invalid-type'],
    [{ escape: true }, 'invalid-type'],
    [{ formatters: { '{0}': 5 } }, 'invalid-type'],
    [{ missingArguments: 'skip' }, 'invalid-option'],
  ])('refuses the options %o', (options, code) => {
    expect(() => new Format('{0}', options)).toThrow(coded(code));
  });
});

describe('amounts', () => {
  test.each([
    ['{0}', '¥1,234'],
    ['{0,number}', '¥1,234'],
    ['{0,number,currency}', '¥1,234'],
  ])('%s has the amount’s currency and its digits', (pattern, text) => {
    for (const Format of [MessageFormat, JavaMessageFormat]) {
      expect(new Format(pattern).format([{ amount: '1234.5', currency: 'JPY' }])).toBe(text);
    }
  });

  test('the amount’s currency replaces a skeleton’s, call by call', async () => {
    const message = new MessageFormat('{0, number, ::currency/USD .0}', { locale: await loadLocale('de') });
    const texts = [{ amount: 1, currency: 'EUR' }, 1, { amount: 1, currency: 'gbp' }].map((sum) =>
      message.format([sum]),
    );
    expect(texts).toEqual(['1,0\u00a0€', '1,0\u00a0$', '1,0\u00a0£']);
  });
});

test('the lean entry has only the argument types that it is given', () => {
  const pattern = '{n, number, ::percent} {d, date, short}';
  const format = (formatters) => new core.MessageFormat(pattern, { formatters }).format({ n: 5, d: 0 });
  expect(format({ number: core.skeletonFormatter, date: core.dateFormatter })).toBe('5% 1/1/70');
  expect(() => format({ number: core.numberFormatter, date: core.dateFormatter })).toThrow(coded('unsupported'));
  expect(() => format({ number: core.skeletonFormatter })).toThrow(coded('unsupported'));
});

describe.each([
  ['ICU', MessageFormat],
  ['core', core.MessageFormat],
])('%s: text around one argument', (_, Format) => {
  test.each([
    ['a string', { name: 'Ada' }, 'Ada'],
    ['an empty string', { name: '' }, ''],
    ['a number', { name: 1200 }, '1,200'],
    ['null', { name: null }, 'null'],
    ['nothing', {}, '{name}'],
    ['an inherited string', Object.create({ name: 'Ada' }), '{name}'],
    ['an object without a prototype', Object.assign(Object.create(null), { name: 'Ada' }), 'Ada'],
    ['a proxy', new Proxy({ name: 'Ada' }, {}), 'Ada'],
  ])('%s', (_, args, text) => {
    for (const pattern of ['{name}', 'Hi {name}', '{name}!', 'Hi {name}!']) {
      const message = new Format(pattern);
      expect(message.format(args)).toBe(pattern.replace('{name}', text));
      expect(message.format({ name: 'Alan' })).toBe(pattern.replace('{name}', 'Alan'));
    }
  });

  test('a string on Object.prototype is no argument, even if it comes after the first use', () => {
    const message = new Format('Hi {guest}');
    expect(message.format({ guest: 'Ada' })).toBe('Hi Ada');
    Object.defineProperty(Object.prototype, 'guest', { value: 'Eve', configurable: true });
    try {
      expect(message.format({})).toBe('Hi {guest}');
    } finally {
      delete Object.prototype.guest;
    }
  });

  test.each([
    [{ escape: (text) => text.toUpperCase() }, 'Hi ADA'],
    [{ formatters: { '{name}': () => 'you' } }, 'Hi you'],
  ])('options still apply: %o', (options, text) => {
    expect(new Format('Hi {name}', options).format({ name: 'Ada' })).toBe(text);
  });
});
