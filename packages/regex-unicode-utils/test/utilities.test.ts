import { Random } from '@isoform/cases/random';
import { integerRangePattern, truncate, UnicodeSet } from '@isoform/regex-unicode-utils';
import { describe, expect, test } from 'vitest';

const r = String.raw;

describe('UnicodeSet', () => {
  const candidates = ['a', 'b', 'c', 'Z', 'α', '-', '😀', 'ch', ''];

  test.each([
    ['[a-c]', 'a b c'],
    ['[ a - b - ]', 'a b -'],
    ['[[a-c]-[b]{ch}]', 'a c ch'],
    ['[[:L:]&[:^Ll:]]', 'Z'],
    [r`[^\p{L}{ch}]`, '- 😀'],
    [r`\p{ script = greek }`, 'α'],
    [r`[\uD83D\uDE00\141]`, 'a 😀'],
    ['[:Alphabetic=No:]', '- 😀'],
    ['[:blk=Emoticons:]', '😀'],
  ])('%s has %s', (pattern, members) => {
    const set = new UnicodeSet(pattern);
    const regExp = new RegExp(`^${set.toRegExpSource()}$`, 'u');
    expect(candidates.filter((text) => set.has(text)).join(' ')).toBe(members);
    expect(candidates.filter((text) => regExp.test(text)).join(' ')).toBe(members);
  });

  test.each([
    ['union', 'a b c ch'],
    ['intersection', 'b'],
    ['difference', 'a ch'],
    ['complement', 'c Z α - 😀'],
  ])('%s', (operation, members) => {
    const set = new UnicodeSet('[ab{ch}]')[operation](new UnicodeSet('[bc]'));
    expect(candidates.filter((text) => set.has(text)).join(' ')).toBe(members);
  });

  test.each([
    ['a', 'invalid-pattern', 0],
    ['[a', 'invalid-pattern', 2],
    ['[z-a]', 'invalid-pattern', 1],
    ['[a&b]', 'invalid-pattern', 3],
    ['[[:Nope:]]', 'invalid-pattern', 1],
    ['[:Line_Break=AL:]', 'unsupported', 0],
  ])('%s is %s at %i', (pattern, code, offset) => {
    expect(() => new UnicodeSet(pattern)).toThrow(expect.objectContaining({ code, offset }));
  });
});

test.each([
  ['abc', 3, '…', 'abc'],
  ['abcd', 3, '…', 'ab…'],
  ['abcd', 2, '...', 'ab'],
  ['abc', 0, '', ''],
  ['😀😀', 1, '', '😀'],
  ['e\u0301e\u0301', 1, '', 'e\u0301'],
  ['👩‍👩‍👧‍👦👍🏽x', 2, '', '👩‍👩‍👧‍👦👍🏽'],
  [`a${'\u0301'.repeat(40)}b`, 1, '', `a${'\u0301'.repeat(40)}`],
])('truncate(%j, %i) with the ellipsis %j', (text, most, ellipsis, expected) => {
  expect(truncate(text, most, { ellipsis })).toBe(expected);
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

  test('is exact for every range within -25 to 125', () => {
    const numerals = numeralsUpTo(130, [1, 2, 3]);
    for (let min = -25; min <= 125; min++) for (let max = min; max <= 125; max++) expectExact(min, max, numerals);
  });

  test('is exact for random ranges of up to five digits', () => {
    const [random, numerals] = [new Random(1), numeralsUpTo(12_000, [1, 5])];
    for (let round = 0; round < 40; round++) {
      const min = random.integer(-11_000, 11_000);
      expectExact(min, random.integer(min, 11_000), numerals);
    }
  });

  test('stays short over many lengths', () => {
    expect(integerRangePattern(1n, 10n ** 30n - 1n)).toBe(r`[1-9]\d{0,29}`);
  });

  test.each([
    [2, 1, 'invalid-value'],
    [0.5, 1, 'invalid-value'],
    ['1', 2, 'invalid-type'],
  ])('%j to %j is %s', (min, max, code) => {
    expect(() => integerRangePattern(min, max)).toThrow(expect.objectContaining({ code }));
  });
});
