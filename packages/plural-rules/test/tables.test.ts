// Selection looks most numbers up in a table of 200 stand-ins. These rules tell a number from its stand-in.
// The expected keywords are those of ICU 78.
import { PluralRules } from '@isoform/plural-rules';
import { parseRules, pluralSelector, toOperands } from '@isoform/plural-rules/internal';
import { expect, test } from 'vitest';

test.each([
  ['a: n = 100', [100, 200, 300], 'a other other'],
  ['a: n = 1,150', [1, 150, 250], 'a a other'],
  ['a: n = 1; b: n = 150', [1, 150, 250], 'a b other'],
  ['a: n = 150 and n % 10 = 0', [150, 250], 'a other'],
  ['a: n % 3 = 0', [102, 202, 201], 'a other a'],
  ['a: n % 150 = 0', [150, 250, 300], 'a other a'],
  ['a: n % 1000 = 101', [101, 201, 1101], 'a other a'],
  ['a: n % 1000 = 0,101', [101, 201, 1000], 'a other a'],
  ['a: n % 1000 = 0', [100, 1000, 1100, 1001], 'other a other other'],
  ['a: v = 0,1', ['1', '1.0', '1.00', '1.5'], 'a a other a'],
  ['a: v = 0,2', ['1', '1.0', '1.00', '1.25'], 'a other a a'],
  ['a: f = 0,5', ['1.0', '1.5', '1.6'], 'a a other'],
  ['a: v = 0 and i = 1; b: i = 1', ['1', '1.0', '1.5', '2.5'], 'a b b other'],
  ['a: i = 1 and f != 0', ['1.00000000000000000', '1.50000000000000000', '2.50000000000000000'], 'other a other'],
])('%s takes %j as %s', (text, values, keywords) => {
  const rules = new PluralRules(text);
  expect(values.map((value) => rules.select(value)).join(' ')).toBe(keywords);
});

// ICU keeps no more than 18 digits, so these follow from UTS #35.
test.each([
  ['i = 0 and f != 0', `0.${'0'.repeat(21)}1`],
  ['i = 0 and f != 0', `0.${'0'.repeat(22)}1`],
  ['i % 10 = 3 and f = 0', '9007199254740993.0'],
  ['i % 10 = 3 and f != 0', '9007199254740993.5'],
])('%s holds for %s', (condition, value) => {
  expect(new PluralRules(`yes: ${condition}`).select(value)).toBe('yes');
});

test('a rounded number that is padded with fraction zeros keeps its integer part', () => {
  const operands = toOperands({ units: 12, scale: -2, fractionDigits: 2 });
  expect(new PluralRules('yes: i = 1200 and v = 2').select({ operands })).toBe('yes');
});

test('a negative exponent counts toward the limit on fraction digits', () => {
  expect(() => toOperands({ units: 1, scale: 0, fractionDigits: 1_000_000, exponent: -1 })).toThrow(
    expect.objectContaining({ code: 'limit' }),
  );
});

test('rules that need no digits write none out', () => {
  expect(new PluralRules('').select('1e999999999')).toBe('other');
  expect(new PluralRules('one: v = 0').select('1e-999999999')).toBe('other');
});

/** How many of `values`, which are `[units, scale]`, make the one relation of `condition` be tested. */
function evaluationsOf(condition, values) {
  const rules = parseRules(`a: ${condition}`);
  const { ranges } = rules[0].condition[0][0];
  let evaluations = 0;
  ranges[Symbol.iterator] = () => {
    evaluations++;
    return ranges.values();
  };
  const select = pluralSelector(rules);
  for (const [units, scale = 0] of values) select({ units, scale });
  return evaluations;
}

test.each([
  ['i = 1', [[105], [205], [1_000_005]], 1],
  ['i = 1', [[100], [200], [300]], 1],
  ['i = 500', [[105], [105], [205], [205]], 3],
  ['i % 10 = 1', [[101], [201]], 1],
  ['i % 100 = 1', [[100], [200]], 1],
  ['i % 1000000 = 0', [[101], [201], [301]], 1],
  ['i % 1000000 = 0', [[100], [200], [300]], 3],
  [
    'i = 1',
    [
      [15, 1],
      [125, 2],
      [1001, 3],
    ],
    1,
  ],
  [
    'i = 0',
    [
      [1, 22],
      [2, 22],
    ],
    1,
  ],
  [
    'f != 0',
    [
      [15, 1],
      [16, 1],
    ],
    1,
  ],
  [
    'f = 5',
    [
      [15, 1],
      [16, 1],
    ],
    2,
  ],
  ['i = 1 and v = 0', [[15, 1]], 0],
])('%s is worked out for %j no more than %i times', (condition, values, evaluations) => {
  expect(evaluationsOf(condition, values)).toBe(evaluations);
});
