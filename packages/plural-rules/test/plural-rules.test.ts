import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { PluralRules } from '@isoform/plural-rules';
import { expect, test } from 'vitest';

const rulesOf = async (tag, type) => PluralRules.forLocale(await loadLocale(tag), type);

test.each([
  [-1, 'n = 1 and i = 1 and v = 0 and w = 0 and f = 0 and t = 0 and c = 0'],
  ['1.0', 'n = 1 and v = 1 and w = 0'],
  ['1.230', 'n != 1 and i = 1 and v = 3 and w = 2 and f = 230 and t = 23'],
  [Decimal.from('0.030'), 'i = 0 and v = 3 and f = 30'],
  ['1.2c6', 'n = 1200000 and v = 0 and c = 6 and e = 6'],
  ['1.20050c3', 'i = 1200 and v = 2 and f = 50'],
  [1e21, 'c = 0 and i % 1000 = 0 and i != 0'],
  [10n ** 30n + 21n, 'n % 100 = 21'],
  [1.15, 'v = 2 and f = 15'],
  [2.5, 'n within 2..3 and n not in 2..3 and n not within 1..2 and n is not 2'],
  [12, 'n mod 10 is 2 or n is 0 and n is 1'],
])('%s meets %s', (value, condition) => {
  expect(new PluralRules(`yes: ${condition}`).select(value)).toBe('yes');
});

test.each([
  ['ru', 'cardinal', [1, 22, 111, 1.5, NaN], 'one few many other other'],
  ['fr', 'cardinal', [0, 100, 1e6, '1.2c6'], 'one other many many'],
  ['fr', 'cardinal', ['0.5', '5e-1'], 'one many'],
  ['en', 'ordinal', [1, 12, 22, 103], 'one other two few'],
  ['pt-PT', 'cardinal', [0], 'other'],
  ['pt-AO', 'cardinal', [0], 'one'],
])('%s %s of %j', async (tag, type, values, keywords) => {
  const rules = await rulesOf(tag, type);
  expect(values.map((value) => rules.select(value)).join(' ')).toBe(keywords);
});

test.each(['ar', 'br', 'cy', 'fr', 'kw', 'lv', 'ru'])(
  'in %s, samples select their keyword and the table agrees with the rules',
  async (tag) => {
    const rules = await rulesOf(tag);
    for (const keyword of rules.keywords) {
      expect(new Set(rules.samples(keyword).map((sample) => rules.select(sample)))).toEqual(new Set([keyword]));
    }
    const random = new Random(1);
    const counts = random.list(3000, 3000, () => random.integer(0, 1200) * random.pick([1, 1, 100, 1e6, 1e9 + 1]));
    expect(counts.map((count) => rules.select(count))).toEqual(counts.map((count) => rules.select(`${count}`)));
  },
);

test('a range goes by both ends', async () => {
  const russian = await rulesOf('ru');
  expect([russian.selectRange(1, 21), russian.selectRange(1, 5), (await rulesOf('en')).selectRange(1, 1)]).toEqual([
    'one',
    'many',
    'other',
  ]);
});

test('custom rules keep their order, with other last, and expand their samples', () => {
  const rules = new PluralRules('other: @integer 0;\nbig: n != 0..9 @decimal 10.0~10.2, 1c3, …; small: n = 1;');
  expect(rules.keywords).toEqual(['big', 'small', 'other']);
  expect([rules.samples('big'), rules.samples('small')]).toEqual([['10.0', '10.1', '10.2', '1c3'], []]);
});

test.each([
  ['One: n = 1', 0],
  ['a n = 1', 2],
  ['a: x = 1', 3],
  ['a: n > 1', 5],
  ['a: n =', 6],
  ['a: n is 1,2', 9],
  ['a: n = 3..1', 11],
  ['a: n % 0 = 1', 9],
  ['a: n = 1 b: n = 2', 9],
])('%s is refused at %i', (text, offset) => {
  expect(() => new PluralRules(text)).toThrow(expect.objectContaining({ code: 'invalid-pattern', offset }));
});

test.each([
  [() => PluralRules.forLocale('ru'), 'invalid-type'],
  [() => new PluralRules('').select(null), 'invalid-type'],
  [() => new PluralRules('').select('one'), 'invalid-text'],
  [() => new PluralRules('a: n = 1').select('1e999999999'), 'limit'],
  [() => new PluralRules(' '.repeat(1_000_001)), 'limit'],
])('bad input %# has a code', (call, code) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});
