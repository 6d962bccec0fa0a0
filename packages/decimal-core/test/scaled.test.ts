// What the formatters take from /internal.
import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import {
  asNumeric,
  divideRounded,
  hasDigits,
  isDecimal,
  isNegative,
  isNumeral,
  readNumeral,
  splitDigits,
  stripZeros,
  toDouble,
  toNumeral,
  toScaled,
} from '@isoform/decimal-core/internal';
import { expect, test } from 'vitest';

test.each([
  [-0, -0, 0],
  [1200, 1200, 0],
  [-0.05, -5, 2],
  [1e21, 1, -21],
  [1e-23, 1, 23],
  [0.1 + 0.2, 30000000000000004n, 17],
  ['-0.0', -0, 1],
  ['+1.50E-2', 150, 4],
  ['9007199254740991', 9007199254740991, 0],
  ['9007199254740992', 9007199254740992n, 0],
  [-9007199254740991n, -9007199254740991, 0],
  [-9007199254740992n, -9007199254740992n, 0],
  [Decimal.from('1.50'), 150, 2],
])('%s is %s with the scale %i', (value, units, scale) => {
  expect(toScaled(value)).toEqual({ units, scale });
});

test('a double has the digits that String gives it', () => {
  const random = new Random(1);
  for (let round = 0; round < 3000; round++) {
    const value = Number(`${random.pick('+-')}${random.digits(random.integer(1, 18))}e${random.integer(-30, 6)}`);
    expect([toScaled(value), toDouble(toScaled(value))]).toEqual([readNumeral(`${value}`), value]);
  }
});

test.each(['1', '1.', '.1', '+1', '-1e+5', '1E05'])('%j is a numeral', (text) => {
  expect(isNumeral(text)).toBe(true);
});

test.each(['', '.', '-', '1..', '1e', '1e1.', '1xe1', 'e1', '--1', '1 ', '/', ':', '١', 'NaN'])(
  '%j is none',
  (text) => {
    expect(isNumeral(text)).toBe(false);
    expect(() => readNumeral(text)).toThrow(expect.objectContaining({ code: 'invalid-text' }));
  },
);

test.each(['1e2147483649', '1e-2147483648', '1'.repeat(1_000_001), '١'.repeat(1_000_001)])(
  'numeral %# is a limit',
  (text) => {
    expect(() => Decimal.from(text)).toThrow(expect.objectContaining({ code: 'limit' }));
  },
);

test.each([
  ['0', '', ''],
  ['0e2', '', ''],
  ['0.00', '', '00'],
  ['-0.050', '', '050'],
  ['12.5', '12', '5'],
  ['12e2', '1200', ''],
])('%s has the digits %j and %j', (numeral, integer, fraction) => {
  expect(splitDigits(readNumeral(numeral))).toEqual({ integer, fraction });
});

test.each(['-0.0', '0', '1.50', '-12345678901234567890e999999999'])(
  '%s is written as a numeral that reads back',
  (numeral) => {
    expect(readNumeral(toNumeral(readNumeral(numeral)))).toEqual(readNumeral(numeral));
  },
);

test('any run of zeros is dropped, and no further than asked', () => {
  for (let zeros = 0; zeros < 40; zeros++) {
    const value = { units: 7n * 10n ** BigInt(zeros), scale: 30 };
    const dropped = Math.min(zeros, 25);
    expect(stripZeros(value, 5)).toEqual({ units: 7n * 10n ** BigInt(zeros - dropped), scale: 30 - dropped });
  }
  expect(stripZeros({ units: 7000, scale: 3 }, 1)).toEqual({ units: 70, scale: 1 });
});

test.each([
  [5, 2, 3],
  [7, 2, 3],
  [-5n, 2, -3n],
  [7, 2n, 3n],
  [13, 5, 3],
])('%s over %s in the mode halfOdd is %s', (dividend, divisor, quotient) => {
  expect(divideRounded(dividend, divisor, 'halfOdd')).toBe(quotient);
});

test('signs, and values without digits', () => {
  expect([-0, -1, -1n, 0, 0n, 1n, Number.NaN].map(isNegative)).toEqual([true, true, true, false, false, false, false]);
  expect([0, 0n, Number.NaN, Infinity].map((units) => hasDigits({ units, scale: 0 }))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a Scaled can stand for a Decimal, and nothing else can', () => {
  expect(`${Decimal.from(asNumeric({ units: 150n, scale: 2 }))}`).toBe('1.50');
  expect([Decimal.from(1), { units: 1, scale: 0 }, null, 1].map(isDecimal)).toEqual([true, false, false, false]);
});
