// The expected results are those of JDK 25.
import { Decimal } from '@isoform/decimal-core';
import { expect, test } from 'vitest';

test.each([
  ['1.05', 12, { precision: 5 }, '1.7959'],
  ['1.05', -12, { precision: 16 }, '0.5568374181775595'],
  ['1.05', 12, { precision: 5, roundingMode: 'trunc' }, '1.7958'],
  ['1.05', 2, { precision: 0 }, '1.1025'],
  ['2', -2, { precision: 5 }, '0.25'],
  ['-2', 9, { precision: 1 }, '-5E+2'],
  ['0.00', 0, { precision: 3 }, '1'],
  ['10', 999_999_999, { precision: 9 }, '1.00000000E+999999999'],
])('%s to the power %i with %j is %s', (base, exponent, context, power) => {
  expect(`${Decimal.from(base).pow(exponent, context)}`).toBe(power);
});

test.each([
  ['1999', 'movePointLeft', [2], '19.99'],
  ['1.5', 'movePointLeft', [-3], '1500'],
  ['1.5', 'movePointRight', [3], '1500'],
  ['1.50', 'movePointRight', [1], '15.0'],
  ['1e3', 'movePointRight', [0], '1000'],
  ['2.0', 'min', ['2.00'], '2.0'],
  ['2.0', 'max', ['2.00'], '2.0'],
  ['2', 'min', [-3], '-3'],
  ['2', 'min', [3], '2'],
  ['2', 'max', [3n], '3'],
  ['2', 'max', [1.5], '2'],
  ['-2.50', 'ulp', [], '0.01'],
  ['0e3', 'ulp', [], '1E+3'],
])('%s %s %s is %s', (value, method, args, result) => {
  expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
});

test.each([
  ['2', 'pow', [-1], 'invalid-option', 'needs a precision'],
  ['2', 'pow', [1.5], 'invalid-option', 'must be an integer'],
  ['2', 'pow', [10, { precision: 1 }], 'invalid-option', 'at most 1 digits'],
  ['2', 'pow', [1e9, { precision: 20 }], 'invalid-option', 'at most 9 digits'],
  ['2', 'pow', [2, { scale: 1 }], 'invalid-option', 'precision must be'],
  ['2', 'pow', [2, { precision: 1e9 }], 'limit', 'digits'],
  ['0', 'pow', [-1, { precision: 5 }], 'invalid-value', 'Division by zero'],
  ['1e9', 'pow', [999_999_999, { precision: 9 }], 'limit', '32 bits'],
  ['1', 'movePointLeft', [0.5], 'invalid-option', 'number of places'],
  ['1', 'movePointRight', ['1'], 'invalid-option', 'number of places'],
  ['1', 'movePointRight', [1e9], 'limit', 'digits'],
  ['1', 'round', [{ precision: -1 }], 'invalid-option', 'precision must be'],
  ['1', 'round', [{ scale: -(2 ** 31) - 1 }], 'invalid-option', 'scale must be'],
  ['1', 'divide', [3, { scale: 1e9 }], 'limit', 'digits'],
])('%s %s %j throws %s', (value, method, args, code, message) => {
  const failure = expect.objectContaining({ code, message: expect.stringContaining(message) });
  expect(() => Decimal.from(value)[method](...args)).toThrow(failure);
});

test.each([
  ['0', 1, 0],
  ['-9', 1, -1],
  ['10', 2, 1],
  ['999999999', 9, 1],
  ['1000000000', 10, 1],
  ['4294967296', 10, 1],
  ['9999999999999999999999', 22, 1],
  ['-10000000000000000000000', 23, -1],
  ['9'.repeat(400), 400, 1],
  [`2${'0'.repeat(400)}`, 401, 1],
])('value %# has its precision and sign', (value, precision, sign) => {
  expect(Decimal.from(value)).toMatchObject({ precision, sign });
});
