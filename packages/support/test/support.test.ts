import { isIsoformError } from '@isoform/support';
import {
  checkDepth,
  checkDigits,
  checkLocale,
  checkPattern,
  integerOption,
  localePart,
  oneOf,
  quote,
  rangeError,
  readOptions,
  syntaxError,
} from '@isoform/support/internal';
import { describe, expect, test } from 'vitest';

describe('readOptions', () => {
  test('reads inherited values and getters, and leaves out what is undefined or not named', () => {
    const options = Object.create({ inherited: 1 }, { computed: { get: () => 2 } });
    Object.assign(options, { absent: undefined, other: 3 });
    expect(readOptions(options, ['inherited', 'computed', 'absent'])).toStrictEqual({ inherited: 1, computed: 2 });
  });

  test('keeps the `this` of a method', () => {
    class Options {
      #mark = '!';
      escape(text) {
        return text + this.#mark;
      }
    }
    const read = { ...readOptions(new Options(), ['escape']) };
    expect(read.escape('a')).toBe('a!');
  });

  test.each([undefined, null])('takes %s for no options', (options) => {
    expect(readOptions(options, ['locale'])).toStrictEqual({});
  });
});

test.each([
  ['options that are a string', () => readOptions('de', []), 'TypeError', 'invalid-type', /an object, not string/],
  ['a tag for a locale', () => checkLocale('pt-BR'), 'TypeError', 'invalid-type', /locale-data\/pt-BR/],
  ['a locale without a field', () => checkLocale({ tag: 'x' }, 'numbers'), 'TypeError', 'invalid-type', /no numbers/],
  ['a missing part', () => localePart({ tag: 'de' }, 'dates'), 'RangeError', 'missing-locale-data', /de\/dates/],
  ['an unknown word', () => oneOf('style', 'tiny', ['short', 'long']), 'RangeError', 'invalid-option', /short, long/],
  ['a fraction for an integer', () => integerOption('size', 1.5), 'RangeError', 'invalid-option', /not 1.5/],
  ['an integer below the least', () => integerOption('size', 0, 1), 'RangeError', 'invalid-option', /from 1 up/],
  ['a pattern that is null', () => checkPattern(null), 'TypeError', 'invalid-type', /not null/],
  ['a pattern that is too long', () => checkPattern('a'.repeat(1_000_001)), 'RangeError', 'limit', /split it/],
  ['too many digits', () => checkDigits(1_000_001), 'RangeError', 'limit', /round it/],
  ['nesting that is too deep', () => checkDepth(201, 7), 'RangeError', 'limit', /at 7/],
])('%s is refused', (_, work, name, code, message) => {
  expect(work).toThrow(expect.objectContaining({ name, code, message: expect.stringMatching(message) }));
});

test('what is just within a limit passes', () => {
  expect(() => [checkPattern('a'.repeat(1_000_000)), checkDigits(1_000_000), checkDepth(200, 0)]).not.toThrow();
  expect(integerOption('size', 1, 1)).toBe(1);
});

test.each([
  ['😀\ud83d', 0, '"😀\\ud83d"'],
  ['a\nb', 0, '"a\\nb"'],
  ['a'.repeat(81), 0, `"${'a'.repeat(80)}…"`],
  [`${'a'.repeat(100)}b`, 100, `"…${'a'.repeat(40)}b"`],
])('quote shows the part of %j around %i', (text, offset, expected) => {
  expect(quote(text, offset)).toBe(expected);
});

test.each([
  [syntaxError('Expected "}"', '{a', 2), true],
  [rangeError('Too large', 'limit'), true],
  [Object.assign(new Error('No such file'), { code: 'ENOENT' }), false],
  [{ code: 'limit' }, false],
  [null, false],
])('isIsoformError(%s) is %s', (value, expected) => {
  expect(isIsoformError(value)).toBe(expected);
});
