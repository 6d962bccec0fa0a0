// Where a Decimal changes between a double and a bigint, and where a cheap path ends. The results are those of JDK 25.
import { Decimal, nextUp, parseJavaDouble } from '@isoform/decimal-core';
import {
  add,
  appendZeros,
  digitCount,
  divideRounded,
  dropDigits,
  isNumeral,
  toScaled,
} from '@isoform/decimal-core/internal';
import { expect, test } from 'vitest';
import { integerRoot } from '../src/integer.ts';

test.each([
  ['1.9', 'toBigInt', [], 1n],
  ['-1.9', 'toBigInt', [], -1n],
  ['1e22', 'toNumber', [], 1e22],
  ['3e-22', 'toNumber', [], 3e-22],
  ['٢٠.٥', 'toString', [], '20.5'],
])('%s %s %j is %s', (value, method, args, result) => {
  expect(Decimal.from(value)[method](...args)).toBe(result);
});

test.each([
  ['-1', 'divide', ['3', { precision: 2, roundingMode: 'floor' }], '-0.34'],
  ['1', 'divide', ['-3000', { scale: 1, roundingMode: 'floor' }], '-0.1'],
  ['-1', 'divide', ['3.9999', { precision: 1 }], '-0.3'],
  ['0', 'divide', ['7', { precision: 2_000_000 }], '0'],
  ['19', 'divideToIntegral', ['10'], '1'],
  ['-19', 'remainder', ['10'], '-9'],
  ['6.2500001', 'sqrt', [{ precision: 1 }], '3'],
  ['4.0000001', 'sqrt', [{ precision: 2, roundingMode: 'ceil' }], '2.1'],
  ['99999999999999999999999999999999', 'sqrt', [{ precision: 16, roundingMode: 'trunc' }], '9999999999999999'],
  ['0', 'pow', [0], '1'],
  ['0', 'round', [{ scale: 2_000_000 }], '0E-2000000'],
  ['9007199254740993', 'multiply', ['0'], '0'],
  ['3037000500', 'multiply', ['3037000500'], '9223372037000250000'],
  ['9007199254740993.5', 'round', [{ scale: -3 }], '9.007199254741E+15'],
  ['9007199254740991.4', 'round', [{ scale: 0 }], '9007199254740991'],
  ['9007199254740991.4', 'round', [{ precision: 16 }], '9007199254740991'],
  ['4503599627370496', 'round', [{ scale: 1 }], '4503599627370496.0'],
  ['1e-200', 'round', [{ scale: 0, roundingMode: 'ceil' }], '1'],
  ['9e-200', 'round', [{ scale: 0 }], '0'],
])('%s %s %j is %s, in the one form that a Decimal has', (value, method, args, result) => {
  expect(Decimal.from(value)[method](...args)).toEqual(Decimal.from(result));
});

test.each([
  ['1.5', true],
  ['1.50', false],
  ['2.5', false],
  ['15', false],
])('whether 1.5 equals %s goes by value and scale', (other, isEqual) => {
  expect(Decimal.from('1.5').equals(other)).toBe(isEqual);
});

test('the precision changes exactly at each power of ten', () => {
  for (let digits = 1; digits < 30; digits++) {
    const power = 10n ** BigInt(digits);
    const precisions = [power / 2n, power - 1n, power, -power].map((value) => Decimal.from(value).precision);
    expect(precisions).toEqual([digits, digits, digits + 1, digits + 1]);
  }
});

test('the root of a square is whole, and that of the number before it is cut to one less', () => {
  for (let digits = 8; digits < 60; digits++) {
    const root = BigInt('3141592653'.repeat(6).slice(0, digits));
    const cut = (square) => Decimal.from(square).sqrt({ precision: digits, roundingMode: 'trunc' }).toBigInt();
    expect([cut(root * root), cut(root * root - 1n)]).toEqual([root, root - 1n]);
  }
});

test('an operation that changes nothing gives the same Decimal', () => {
  const zero = Decimal.from('0.00');
  for (const result of [Decimal.from(zero), zero.abs(), zero.round({ scale: 2 })]) expect(result).toBe(zero);
});

test('a quotient that rounds to zero is never -0', () => {
  expect(divideRounded(-1, 10, 'trunc')).toBe(0);
});

test('a bigint that is too long is refused before it is counted', () => {
  expect(() => toScaled(1n << 3_400_000n)).toThrow(expect.objectContaining({ code: 'limit' }));
});

test.each(['12', '12.34', '.12', '1e12'])('%s is a numeral of several digits', (text) => {
  expect(isNumeral(text)).toBe(true);
});

test.each([
  ['0x3p0', 3],
  ['0x1p-99999999999', 0],
  ['0x10000p-1090', 5e-324],
])('Java reads %s as %s', (text, value) => {
  expect(parseJavaDouble(text)).toBe(value);
});

test('nothing is above infinity', () => {
  expect(nextUp(Infinity)).toBe(Infinity);
});

// The formatters count on this: they write a number from tables, and a bigint digit by digit.
test.each([
  ['zeros are appended', () => appendZeros(12, 3), 12_000],
  ['zeros reach 2^53', () => appendZeros(2 ** 52, 1), 10n * 2n ** 52n],
  ['digits are dropped', () => dropDigits(12_345, 2), 123],
  ['22 digits are dropped', () => dropDigits(5, 22, 'ceil'), 1],
  ['two scales are added', () => add({ units: 1, scale: 12 }, { units: 5, scale: 14 }).units, 105],
  ['zero is added 22 places up', () => add({ units: 0, scale: 0 }, { units: 5, scale: 22 }).units, 5],
])('a safe integer stays a number, and no other does, where %s', (_, compute, units) => {
  expect(compute()).toBe(units);
});

test('the digits of a double are counted up to 10^22', () => {
  for (let power = 1; power < 22; power++) {
    const counts = [`9.9e${power - 1}`, `1e${power}`].map((text) => digitCount(Math.floor(Number(text))));
    expect(counts).toEqual([power, power + 1]);
  }
});

test('the integer root of the number before a square is one less', () => {
  for (let root = 31_622_777n; root < 10n ** 40n; root = root * 3n + 1n) {
    expect([root * root - 1n, root * root].map(integerRoot)).toEqual([root - 1n, root]);
  }
});
