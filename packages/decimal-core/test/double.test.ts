import { Random } from '@isoform/cases/random';
import { Decimal, javaDoubleToString, nextDown, nextUp, parseJavaDouble } from '@isoform/decimal-core';
import { expect, test } from 'vitest';

test.each([
  [-0, Number.MIN_VALUE],
  [-Number.MIN_VALUE, -0],
  [Number.MAX_VALUE, Infinity],
  [-Infinity, -Number.MAX_VALUE],
  [NaN, NaN],
])('above %s is %s', (value, next) => {
  expect(nextUp(value)).toBe(next);
});

test.each([
  [-0, '-0.0'],
  [0.001, '0.001'],
  [0.0009, '9.0E-4'],
  [9999999, '9999999.0'],
  [1e7, '1.0E7'],
  [Number.MIN_VALUE, '4.9E-324'],
  [-Infinity, '-Infinity'],
  [Infinity, 'Infinity'],
  [-Infinity, '-Infinity'],
  [NaN, 'NaN'],
])('Java spells %s as %s', (value, text) => {
  expect(javaDoubleToString(value)).toBe(text);
});

test.each([
  [' 1.e2D\n', 100],
  ['-0x.8p0', -0.5],
  ['0x1.8p-1074', 2 * Number.MIN_VALUE],
  ['0x1.08p1f', 2.0625],
  ['0x1p-1075', 0],
  ['0x1p99999999999', Infinity],
  ['+NaN', NaN],
])('Java reads %j as %s', (text, value) => {
  expect(parseJavaDouble(text)).toBe(value);
});

test.each(['', '0x1', '0xp1', 'x0x1p1', '0x1p1x', '0x1p1ff', 'nan', 'Infinityf', '1_0', '\u00a01'])(
  'Java refuses %j',
  (text) => {
    expect(() => parseJavaDouble(text)).toThrow(expect.objectContaining({ code: 'invalid-text' }));
  },
);

test('every way out of a double leads back to it', () => {
  const random = new Random(3);
  for (const value of random.list(2000, 2000, () => random.double())) {
    const ways = [
      nextDown(nextUp(value)),
      parseJavaDouble(javaDoubleToString(value)),
      Decimal.exact(value).toNumber(),
      Decimal.from(value).toNumber(),
    ];
    expect(ways).toEqual([value, value, value, value]);
  }
});
