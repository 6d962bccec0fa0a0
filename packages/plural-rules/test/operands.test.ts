import { PluralRules } from '@isoform/plural-rules';
import { countSelector, fromOperands, parseRules, pluralSelector, toOperands } from '@isoform/plural-rules/internal';
import { expect, test } from 'vitest';

const holds = (condition, value) => new PluralRules(`yes: ${condition}`).select(value) === 'yes';

test.each([
  ['n = 2..4', [2, 3, 4, '4.0', -2], [1, 5, 2.5]],
  ['n != 2..4', [1, 5, 2.5], [2, 4]],
  ['n within 2..4', [2, 2.5, 3.9, 4], [1.9, 4.1]],
  ['n % 10 within 2..3', [12.5, 13], [13.5, 11.5]],
  ['i = 1,3', [1.5, 3], [2, 0.1]],
  ['v = 0', [1, '1e1', '1.5e1'], ['1.0', 0.5]],
  ['v != 0', ['1.0'], [1]],
  ['v % 2 = 0', ['1.00'], ['1.0']],
  ['v = 0..1', ['1.0'], ['1.00']],
  ['v = 0 or f = 5', [1, 0.5], [0.4]],
  ['w = 1', ['1.50'], ['1.0', '1.05']],
  ['t = 5', ['1.50', '1.05'], ['1.51']],
  ['c = 3', ['1c3', '1.5E3'], [1000, '1000']],
  ['e = 0', [1000, 1e21], ['1c3']],
  ['i % 1000 = 200', [200, 1200, '1.2c3'], [100, 300, 1100]],
  ['n = 150', [150], [50, 250]],
  ['n = 100', [100], [0, 200, 101]],
  ['n % 7 = 1', [1, 204], [304]],
  ['i = 5', ['5.00000000000000000000001'], [10n ** 30n + 5n]],
  ['f % 100 = 21', ['0.1234567890123456789021'], ['0.1234567890123456789020']],
  ['n = 0', ['0e-30'], ['1e-30']],
  ['n % 100 = 0', [0, 100, 300, '1200.00'], [301, '300.5']],
  ['n % 1000 = 0', [1000, '2000.0'], [100, 1100, '1100.0', '2000.5']],
  ['n % 10 = 3', ['3.0', '-1203.00'], [3.01, 1203.5, '1204.0']],
  ['i % 100 = 3 and f != 0', [3.01, -1203.5], [3, '1203.0', 1213.5]],
  ['i = 250 and t = 0', ['250.00'], [250.01, '150.0', '350.0']],
  ['f % 10 = 0', ['1.10', '1.0'], [1.1]],
  ['e = 3 and v != 0', ['1.2345c3'], [1234.5]],
])('%s holds for %s, and not for %s', (condition, inside, outside) => {
  expect(inside.filter((value) => !holds(condition, value))).toEqual([]);
  expect(outside.filter((value) => holds(condition, value))).toEqual([]);
});

test('the first rule that holds decides, and what has no digits is other', () => {
  const rules = new PluralRules('a: n != 1; b: n != 2');
  const special = { operands: { integer: '', fraction: '', special: 'nan' } };
  expect([3, 1, Infinity, special].map((value) => rules.select(value))).toEqual(['a', 'b', 'other', 'other']);
});

test('rules of your own have no data for a range', () => {
  expect(new PluralRules('a: n = 1').selectRange(1, 1)).toBe('other');
});

test.each([
  [
    { units: 15, scale: 1, fractionDigits: 3 },
    { integer: '1', fraction: '500', exponent: 0 },
    'v = 3 and f = 500 and t = 5',
  ],
  [
    { units: -120, scale: 2, exponent: 3 },
    { integer: '1200', fraction: '', exponent: 3 },
    'i = 1200 and v = 0 and c = 3',
  ],
  [
    { units: 5, scale: -2, fractionDigits: 1 },
    { integer: '500', fraction: '0', exponent: 0 },
    'n = 500 and v = 1 and f = 0',
  ],
  [{ units: 5, scale: -2, fractionDigits: 0 }, { integer: '500', fraction: '', exponent: 0 }, 'n = 500 and v = 0'],
])('%j has the operands %j', (shown, operands, condition) => {
  const select = pluralSelector(parseRules(`yes: ${condition}`));
  expect(toOperands(shown)).toEqual(operands);
  expect([select(shown), select(fromOperands(operands))]).toEqual(['yes', 'yes']);
});

test.each(['nan', 'infinity'])('%s survives the public form', (special) => {
  const operands = { integer: '', fraction: '', special };
  expect(toOperands(fromOperands(operands))).toEqual(operands);
});

test('all users of one list of rules share a selector', () => {
  const rules = parseRules('a: n = 1');
  expect(countSelector(rules)).toBe(countSelector(rules));
});

test('rules are plain data without their defaults', () => {
  expect(parseRules('a: n = 1 or i mod 10 not within 2..3, 5 @integer 1; other: n is 2')).toStrictEqual([
    {
      keyword: 'a',
      condition: [
        [{ operand: 'n', ranges: [[1, 1]] }],
        [
          {
            operand: 'i',
            modulus: 10,
            negated: true,
            within: true,
            ranges: [
              [2, 3],
              [5, 5],
            ],
          },
        ],
      ],
      samples: '@integer 1',
    },
    { keyword: 'other', condition: [] },
  ]);
});

test.each([
  ['1: n = 1', 'a lowercase keyword'],
  ['a', '":"'],
  ['a: nn = 1', 'an operand'],
  ['a: n not = 1', '"in" or "within"'],
  ['a: n not inn 1', '"in" or "within"'],
  ['a: n iss 1', '"=" or "!="'],
  ['a: n = 1234567890123456', 'a whole number'],
  ['a: n = 2..1', 'to ascend'],
  ['a: n mod 0 = 1', 'a modulus above 0'],
  ['a: n = 1 andd n = 2', '";" or the end'],
  ['a: n = 1 orr n = 2', '";" or the end'],
  ['a: n = 1 @sample 1', '";" or the end'],
])('%s wants %s', (text, expected) => {
  expect(() => new PluralRules(text)).toThrow(expected);
});

test.each([
  ['@integer 0~2, 5', 4],
  ['@integer 0~1000', 100],
  ['@decimal 0.0000000000000001~1', 1],
  ['@decimal 0.000000000000001~0.000000000000002', 2],
])('%s gives %i samples', (samples, count) => {
  expect(new PluralRules(`other: ${samples}`).samples('other')).toHaveLength(count);
});

test.each([
  [() => PluralRules.forLocale({ tag: 'x' }), 'invalid-type'],
  [() => PluralRules.forLocale({ tag: 'x', plurals: {} }, 'dual'), 'invalid-option'],
  [() => new PluralRules('a: n = 1').select('1e-999999999'), 'limit'],
  [() => new PluralRules('a: n = 1').select({ operands: { integer: 'x', fraction: '' } }), 'invalid-text'],
])('bad input %# has a code', (call, code) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});
