import { Random } from '@isoform/cases/random';
import { integerRangePattern, truncate } from '@isoform/regex-unicode-utils';
import { describe, expect, test } from 'vitest';

test.each([
  ['abc', 3, '…', 'abc'],
  ['abcd', 3, '…', 'ab…'],
  ['abcd', 2, '...', 'ab'],
  ['abc', 0, '', ''],
  ['abc', 1, '…', '…'],
  ['abc', 2, undefined, 'ab'],
  [`a${'\u0301'.repeat(14)}\u{1f3fd}b`, 1, '', `a${'\u0301'.repeat(14)}\u{1f3fd}`],
  ['😀😀', 1, '', '😀'],
  ['e\u0301e\u0301', 1, '', 'e\u0301'],
  ['👩‍👩‍👧‍👦👍🏽x', 2, '', '👩‍👩‍👧‍👦👍🏽'],
  [`a${'\u0301'.repeat(40)}b`, 1, '', `a${'\u0301'.repeat(40)}`],
])('truncate(%j, %i) with the ellipsis %j', (text, most, ellipsis, expected) => {
  expect(truncate(text, most, { ellipsis })).toBe(expected);
});

test.each([
  ['truncate', (options) => truncate('abc', 2, options), { ellipsis: '…' }, 'a…'],
  ['integerRangePattern', (options) => integerRangePattern(9, 10, options), { padded: true }, '(?:09|10)'],
])('%s reads inherited options, and refuses what is no object', (_, call, options, expected) => {
  expect(call(Object.create(options))).toBe(expected);
  expect(() => call('…')).toThrow(expect.objectContaining({ code: 'invalid-type' }));
});

describe('integerRangePattern', () => {
  const spell = (value, width) => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');

  function expectExact(min, max, numerals) {
    for (const padded of [false, true]) {
      const width = padded ? String(Math.max(-min, max)).length : 0;
      const regExp = new RegExp(`^${integerRangePattern(min, max, { padded })}$`);
      const isWanted = (text) => +text >= min && +text <= max && text === spell(+text, width);
      const wrong = numerals.find((text) => regExp.test(text) !== isWanted(text));
      if (wrong !== undefined) expect.fail(`${regExp} for ${min} to ${max} is wrong about ${wrong}`);
    }
  }

  const numeralsUpTo = (most, widths) => [
    ...new Set(
      widths.flatMap((width) => Array.from({ length: 2 * most + 1 }, (_, index) => spell(index - most, width))),
    ),
    '-0',
    '',
  ];

  test('is exact for every range within -12 to 112', () => {
    const numerals = numeralsUpTo(130, [1, 2, 3]);
    for (let min = -12; min <= 112; min++) for (let max = min; max <= 112; max++) expectExact(min, max, numerals);
  });

  test('is exact for random ranges of up to five digits', () => {
    const [random, numerals] = [new Random(1), numeralsUpTo(12_000, [1, 5])];
    for (let round = 0; round < 40; round++) {
      const min = random.integer(-11_000, 11_000);
      expectExact(min, random.integer(min, 11_000), numerals);
    }
  });

  test.each([
    [7, 7, '7'],
    [3, 4, '[34]'],
    [3, 5, '[3-5]'],
    [0, 9, '\\d'],
    [1, 99, '[1-9]\\d?'],
    [100, 999, '[1-9]\\d\\d'],
    [1000, 9999, '[1-9]\\d{3}'],
    [15, 34, '(?:1[5-9]|2\\d|3[0-4])'],
    [8, 19, '(?:1\\d|[89])'],
    [8, 100, '(?:100|[1-9]\\d|[89])'],
    [21, 999, '(?:[1-9]\\d\\d|2[1-9]|[3-9]\\d)'],
    [12, 990, '(?:[1-8]\\d\\d|9(?:[0-8]\\d|90)|1[2-9]|[2-9]\\d)'],
    [-5, -2, '-[2-5]'],
    [-5, 0, '(?:-[1-5]|0)'],
    [-1, 3, '(?:-1|[0-3])'],
  ])('%i to %i is %s', (min, max, source) => {
    expect(integerRangePattern(min, max)).toBe(source);
  });

  test('a minus sign is no part of the padded width', () => {
    expect(integerRangePattern(-10, 1, { padded: true })).toBe('(?:-(?:0[1-9]|10)|0[01])');
  });

  test('a bound may have 200 digits', () => {
    expect(integerRangePattern(1n, 10n ** 200n - 1n)).toBe(String.raw`[1-9]\d{0,199}`);
  });

  test('stays short over many lengths', () => {
    expect(integerRangePattern(1n, 10n ** 30n - 1n)).toBe(String.raw`[1-9]\d{0,29}`);
  });

  test.each([
    [2, 1, 'invalid-value'],
    [0.5, 1, 'invalid-value'],
    ['1', 2, 'invalid-type'],
    [0, 10n ** 200n, 'limit'],
    [-(10n ** 200n), 0, 'limit'],
  ])('%s to %s is %s', (min, max, code) => {
    expect(() => integerRangePattern(min, max)).toThrow(expect.objectContaining({ code }));
  });
});
