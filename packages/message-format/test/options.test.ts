import { Decimal } from '@isoform/decimal-core';
import de from '@isoform/locale-data/de';
import { MessageFormat } from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { describe, expect, test } from 'vitest';
import { coded, saying } from './helpers.ts';

const escapeText = (text) => text.replaceAll('<', '&lt;').replaceAll('{', '&#123;');

describe.each([
  ['ICU', MessageFormat],
  ['Java', JavaMessageFormat],
  ['core', core.MessageFormat],
])('%s', (_, Format) => {
  const format = (pattern, options, args) => new Format(pattern, options).format(args);

  describe('arguments', () => {
    test.each([
      ['an array', ['Ada'], 'Ada'],
      ['nothing', undefined, '{0}'],
      ['an inherited value', Object.create({ 0: 'Ada' }), '{0}'],
      ['an object without a prototype', Object.assign(Object.create(null), { 0: 'Ada' }), 'Ada'],
      ['a proxy', new Proxy({ 0: 'Ada' }, {}), 'Ada'],
    ])('%s', (_, args, text) => {
      for (const pattern of ['{0}', 'Hi {0}', '{0}!', 'a{0}b{0}c', 'a{0}b{0}c{0}d']) {
        const message = new Format(pattern);
        const parts = message.formatToParts(args).map(({ value }) => value);
        expect([message.format(args), parts.join('')]).toEqual(Array(2).fill(pattern.replaceAll('{0}', text)));
      }
    });

    test.each([null, 'Ada', 5])('%o is refused', (args) => {
      expect(() => format('{0}', {}, args)).toThrow(saying('invalid-type', 'The arguments'));
      expect(() => new Format('{0}').formatToParts(args)).toThrow(coded('invalid-type'));
    });
  });

  describe('tags', () => {
    const bold = (chunks) => `*${chunks.join('')}*`;

    test.each([
      [
        '<b>{0}</b><br /> 1 < 2 <a href="/"> </x/>',
        { 0: 'x', b: bold, br: () => '\n' },
        '*x*\n 1 < 2 <a href="/"> </x/>',
      ],
      ['<b><i.x-1>a</i.x-1></b>', { b: bold, 'i.x-1': (chunks) => ['_', ...chunks, '_'] }, '*_a_*'],
      ['<0></0>', [(chunks) => `${chunks.length} chunks`], '0 chunks'],
      ['<b>{0}</b><br/>', ['x'], '<b>x</b><br/>'],
    ])('%s', (pattern, args, text) => {
      expect(format(pattern, { tags: true }, args)).toBe(text);
    });

    test('they are text unless asked for', () => {
      expect(format('<b>{0}</b>', {}, { 0: 'x', b: bold })).toBe('<b>x</b>');
    });

    test.each([
      ['<b>x</i>', 4, 'Expected </b>'],
      ['<b>x', 4, 'the tag that starts at 0'],
      ['x</b>', 1, 'No <b> without attributes is open'],
    ])('%s is refused at %i', (pattern, offset, words) => {
      expect(() => new Format(pattern, { tags: true })).toThrow(
        coded('invalid-pattern', { offset, message: expect.stringContaining(words) }),
      );
    });

    test.each(['bold', null, () => ({}), () => ['a', 1]])('%o cannot give the text of one', (b) => {
      expect(() => format('<b>x</b>', { tags: true }, { b })).toThrow(saying('invalid-type', '<b>'));
    });

    test('parts pass objects through, also within tags', () => {
      const icon = { icon: 'star' };
      const message = new Format('a <i>b</i> <b>{2}{0}{2} of {1}</b>{0}<br/>{1}', { tags: true });
      expect(
        message.formatToParts({ 0: icon, 1: 1200, 2: '', b: (chunks) => ({ chunks }), br: (chunks) => chunks }),
      ).toEqual([
        { type: 'literal', value: 'a <i>b</i> ' },
        { type: 'tag', name: 'b', value: { chunks: [icon, ' of 1,200'] } },
        { type: 'argument', name: '0', value: icon },
        { type: 'tag', name: 'br', value: [] },
        { type: 'argument', name: '1', value: '1,200' },
      ]);
    });
  });

  test('escape touches values only', () => {
    const options = { escape: escapeText, tags: true, formatters: { x: (value) => value } };
    const message = new Format('< <b>{0}</b> {1,x} {2,choice,0#< {0}} {3}', options);
    const args = { 0: '<i>', 1: '<u>', 2: 0, b: (chunks) => `<b>${chunks[0]}</b>` };
    const text = '< <b>&lt;i></b> &lt;u> < &lt;i> {3}';
    const parts = message.formatToParts(args).map(({ value }) => value);
    expect([message.format(args), parts.join('')]).toEqual([text, text]);
    expect(message.formatToParts({ ...args, 3: args }).pop().value).toBe(args);
  });

  test('escape must give a string', () => {
    const message = new Format('{0}', { escape: () => 1 });
    expect(() => message.format(['a'])).toThrow(saying('invalid-type', 'The result of escape'));
    expect(() => message.formatToParts(['a'])).toThrow(saying('invalid-type', 'The result of escape'));
  });

  test('inherited options count, and a method keeps its this', () => {
    class Options {
      #entity = '&lt;';
      get locale() {
        return de;
      }
      escape(text) {
        return text.replaceAll('<', this.#entity);
      }
    }
    expect(format('{0} {1}', new Options(), ['<b>', 1.5])).toBe('&lt;b> 1,5');
    expect(format('<b/>{0}', Object.create({ tags: true, bareNumbers: 'plain' }), { 0: 1000, b: () => '!' })).toBe(
      '!1000',
    );
  });

  test('a missing argument can be an error, but not in a branch that is not chosen', () => {
    const options = { missingArguments: 'throw', tags: true };
    for (const pattern of ['{0} {1}', '{1,choice,0#a}', '<1>a</1>']) {
      expect(() => format(pattern, options, ['a'])).toThrow(saying('missing-argument', '{1}'));
    }
    expect(format('{0,choice,0#a|1#{2}}<br/>{1}', options, [0, null])).toBe('a<br/>null');
    expect(format('{0}', { missingArguments: 'print' }, [])).toBe('{0}');
  });

  test.each([
    [2024, '2024', '2.024'],
    [1.23456, '1.23456', '1,235'],
    [10n ** 4n, '10000', '10.000'],
    [Decimal.from('1.50'), '1.50', '1,5'],
  ])('a bare %s is %s if plain', (value, plain, localized) => {
    const texts = ['plain', 'locale'].map((bareNumbers) => format('{0}', { bareNumbers, locale: de }, [value]));
    expect(texts).toEqual([plain, localized]);
  });

  test.each([
    ['de', 'invalid-type', 'The options'],
    [{ locale: 'de' }, 'invalid-type', 'locale-data/de'],
    [{ locale: { tag: 'x' } }, 'invalid-type', 'numbers'],
    [{ locale: { tag: 'x', numbers: de.numbers } }, 'invalid-type', 'plurals'],
    [{ escape: true }, 'invalid-type', 'escape'],
    [{ formatters: null }, 'invalid-type', 'formatters'],
    [{ formatters: 'number' }, 'invalid-type', 'formatters'],
    [{ missingArguments: 'skip' }, 'invalid-option', 'missingArguments'],
    [{ bareNumbers: true }, 'invalid-option', 'bareNumbers'],
  ])('the options %o are refused', (options, code, words) => {
    expect(() => new Format('{0}', options)).toThrow(saying(code, words));
  });
});

test("an object's and an array's own fields are no arguments", () => {
  const message = new MessageFormat('{constructor} {__proto__} {length}');
  expect([message.format([]), message.format({ length: 1 })]).toEqual([
    '{constructor} {__proto__} {length}',
    '{constructor} {__proto__} 1',
  ]);
});

test('# is escaped, and stays formatted beside plain bare numbers, on whose digits a plural selects', () => {
  const message = new MessageFormat('{n, plural, one {one} other {{n} #}}', { bareNumbers: 'plain' });
  expect([1, 1.0001, 1000, NaN].map((n) => message.format({ n }))).toEqual([
    'one',
    '1.0001 1',
    '1000 1,000',
    'NaN NaN',
  ]);
  expect(new MessageFormat('{n, plural, other {#}}', { escape: (text) => `[${text}]` }).format({ n: 1 })).toBe('[1]');
});
