import { Random } from '@isoform/cases/random';
import { ChoiceFormat as Icu } from '@isoform/choice-format';
import { ChoiceFormat as Java } from '@isoform/choice-format/java';
import { Decimal } from '@isoform/decimal-core';
import { describe, expect, test } from 'vitest';

const failure = (code, offset) => expect.objectContaining(offset === undefined ? { code } : { code, offset });

describe.each([
  ['ICU', Icu],
  ['Java', Java],
])('%s', (_, ChoiceFormat) => {
  const size = new ChoiceFormat('-∞#below|0#no|1≤one|1<one or more');

  test.each([
    [NaN, 'below'],
    [-0, 'no'],
    [-1e-9, 'below'],
    [0.9999999999999999, 'no'],
    [1, 'one'],
    [1.0000000000000002, 'one or more'],
    [1n, 'one'],
    ['1E0', 'one'],
    ['1.0', 'one'],
    [Decimal.from('1.01'), 'one or more'],
    [Infinity, 'one or more'],
  ])('%s is %s', (value, text) => {
    expect(size.format(value)).toBe(text);
  });

  test('parsing takes the longest text', () => {
    expect([size.parseAt('> one or more', 2).end, size.parseAt('one or'), size.parseAt('> two', 2)]).toEqual([
      13,
      { value: 1, end: 3 },
      { errorIndex: 2 },
    ]);
  });

  test('of equal texts the first is found, and an empty one never', () => {
    const format = new ChoiceFormat('0#|1#a|2#a');
    expect([format.parse('a'), format.parseAt('b')]).toEqual([1, { errorIndex: 0 }]);
  });

  test('any text survives fromRanges and toPattern', () => {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      const texts = random.list(2, 2, () => random.list(0, 6, () => random.pick([..."a'|{}#< ,", '{0}'])).join(''));
      const format = ChoiceFormat.fromRanges(texts.map((text, limit) => ({ limit, text })));
      expect(new ChoiceFormat(format.toPattern()).ranges.map(({ text }) => text)).toEqual(texts);
    }
  });

  test('bad input has a code', () => {
    expect(() => new ChoiceFormat('0#a|x#b')).toThrow(failure('invalid-pattern', 4));
    for (const text of ['', '0x10', 'Infinity', '1e', ' 1'])
      expect(() => size.format(text)).toThrow(failure('invalid-text'));
    expect(() => size.parseAt(1)).toThrow(failure('invalid-type'));
    expect(() => size.parseAt('no', -1)).toThrow(failure('invalid-option'));
    expect(() => size.format(null)).toThrow(failure('invalid-type'));
    expect(() => size.parse('two')).toThrow(failure('invalid-text', 0));
    for (const ranges of [
      '0#a',
      [{ limit: 1 }],
      [
        { limit: 1, text: '' },
        { limit: '2', text: '' },
      ],
      [null],
      Array(1),
    ]) {
      expect(() => ChoiceFormat.fromRanges(ranges)).toThrow(failure('invalid-type'));
    }
    expect(() => new ChoiceFormat('0'.repeat(1_000_001))).toThrow(failure('limit'));
  });
});

const attempt = (call) => {
  try {
    return call();
  } catch (error) {
    return error.code;
  }
};

test.each([
  ["1#it's", "it's", 'its'],
  ["1#a'|'b", 'a|b', 'a|b'],
  ['2#a|1#b', 'b', 'invalid-pattern'],
  ['0x1p0#a', 'invalid-pattern', 'a'],
  ['1#a|', 'invalid-pattern', 'a'],
  ['1#{a b}', 'invalid-pattern', '{a b}'],
  ['0#{n,choice,0#a|1#b}', '{n,choice,0#a|1#b}', 'b}'],
  ['', 'invalid-pattern', 'invalid-value'],
])('%s formats 1 as %s in ICU and %s in Java', (pattern, ...results) => {
  expect([Icu, Java].map((ChoiceFormat) => attempt(() => new ChoiceFormat(pattern).format(1)))).toEqual(results);
});

test.each([
  ['0#a|1<b', 'b', 1, 1.0000000000000002],
  ['0#a', 'a!', 'invalid-text', 0],
  ["0#it''s", "it's", 'invalid-text', 0],
])('%s parses %s as %s in ICU and %s in Java', (pattern, text, ...results) => {
  expect([Icu, Java].map((ChoiceFormat) => attempt(() => new ChoiceFormat(pattern).parse(text)))).toEqual(results);
});

test('each dialect spells limits in its own way', () => {
  const ranges = [
    { limit: 0.5, text: 'a<b' },
    { limit: 1e15, exclusive: true, text: '|{0}' },
  ];
  expect(Icu.fromRanges(ranges).toPattern()).toBe("0.5#a<b|1e+15<'|'{0}");
  expect(Java.fromRanges(ranges).toPattern()).toBe("0.49999999999999994<'a<b'|1.0E15<'|{0}'");
});
