import { Decimal, javaDoubleToString, nextDown, nextUp, parseJavaDouble } from '@isoform/decimal-core';
import { expect, test } from 'vitest';

const saying = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

test.each([
  ['1', 'round', [{}], 'invalid-type', 'either a precision or a scale'],
  ['1', 'round', [{ scale: 0, roundingMode: 'up' }], 'invalid-option', 'roundingMode must be one of'],
  ['1.5', 'round', [{ scale: 0, roundingMode: 'unnecessary' }], 'inexact', 'keep more digits'],
  ['1', 'divide', [3], 'inexact', 'never ends; pass a precision'],
  ['-1', 'sqrt', [], 'invalid-value', 'no square root'],
  ['1', 'pow', [0.5], 'invalid-option', 'The exponent must be an integer'],
  ['1', 'scaleByPowerOfTen', [0.5], 'invalid-option', 'The exponent must be an integer'],
  ['1', 'add', [null], 'invalid-type', 'The value must be a number, not null'],
  ['1', 'add', [Infinity], 'invalid-value', 'must be finite, not Infinity'],
  ['1', 'add', ['.1.'], 'invalid-text', 'Expected a decimal number such as -1.5 or 2e3, at 2'],
  ['1', 'valueOf', [], 'invalid-type', 'use add, toNumber or toString'],
])('%s %s %j throws %s', (value, method, args, code, words) => {
  expect(() => Decimal.from(value)[method](...args)).toThrow(saying(code, words));
});

test.each([nextUp, nextDown, javaDoubleToString])('%o takes only a number', (ofDouble) => {
  expect(() => ofDouble('1')).toThrow(saying('invalid-type', 'The value must be a number, not string'));
});

test.each([
  [1, 'invalid-type', 'The text must be a string, not number'],
  ['-x', 'invalid-text', 'Expected a double such as 1.5'],
])('parseJavaDouble(%j) throws %s', (text, code, words) => {
  expect(() => parseJavaDouble(text)).toThrow(saying(code, words));
});

// A shift makes a number of over a million digits at no cost.
const overHalfTheLimit = 1n << 1_700_000n;

test.each([
  ['a bigint', () => Decimal.from(1n << 3_400_000n)],
  ['a product', () => Decimal.from(overHalfTheLimit).multiply(overHalfTheLimit)],
  ['a negative product', () => Decimal.from(overHalfTheLimit).multiply(-overHalfTheLimit)],
  ['a product with a context', () => Decimal.from(overHalfTheLimit).multiply(overHalfTheLimit, { precision: 0 })],
  ['a power', () => Decimal.from(100).pow(500_000)],
  ['a power that no engine could hold', () => Decimal.from(1e15).pow(200_000_000)],
  ['padding', () => Decimal.from(1).round({ scale: 1_000_000 })],
])('%s of more than a million digits is a limit', (_, make) => {
  expect(make).toThrow(saying('limit', 'more than 1000000 digits'));
});

test('zero has one digit to any power', () => {
  expect(`${Decimal.from(0).pow(999_999_999)}`).toBe('0');
});
