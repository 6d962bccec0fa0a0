import { inspect } from 'node:util';
import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { describe, expect, test } from 'vitest';

const coded = (code) => expect.objectContaining({ code });

describe('text', () => {
  test.each([
    ['1.50', '1.50', '1.50', '1.50'],
    ['-.5e1', '-5', '-5', '-5'],
    ['+12e3', '1.2E+4', '12000', '12E+3'],
    ['0.00000012', '1.2E-7', '0.00000012', '120E-9'],
    ['0e+4', '0E+4', '0', '0.00E+6'],
    ['-0.00', '0.00', '0.00', '0.00'],
    ['١٢.٥', '12.5', '12.5', '12.5'],
    ['9007199254740993', '9007199254740993', '9007199254740993', '9007199254740993'],
  ])('%s prints as %s, %s and %s', (text, ...forms) => {
    const value = Decimal.from(text);
    expect([value.toString(), value.toPlainString(), value.toEngineeringString()]).toEqual(forms);
  });

  test.each([
    ['', 0],
    ['.', 1],
    [' 1', 0],
    ['1.2.3', 3],
    ['1e', 1],
    ['0x10', 1],
    ['3.0f', 3],
  ])('%j is refused at %i', (text, offset) => {
    expect(() => Decimal.from(text)).toThrow(expect.objectContaining({ code: 'invalid-text', offset }));
  });

  test('a double is its shortest digits, or all of them', () => {
    expect(`${Decimal.from(0.1)} ${Decimal.exact(0.1)}`).toBe(
      '0.1 0.1000000000000000055511151231257827021181583404541015625',
    );
  });
});

test.each([
  ['1.10', 'add', ['2.205'], '3.305'],
  ['9007199254740991', 'add', [2], '9007199254740993'],
  ['1e999999999', 'add', [1, { precision: 3, roundingMode: 'ceil' }], '1.01E+999999999'],
  ['1', 'subtract', ['1e-999999999', { scale: 2, roundingMode: 'floor' }], '0.99'],
  ['1.5', 'multiply', ['2.00'], '3.000'],
  ['94906267', 'multiply', ['94906267'], '9007199515875289'],
  ['-153092023', 'multiply', ['60247241209'], '-9223372036854775807'],
  ['3037000499', 'multiply', ['-3037000499'], '-9223372030926249001'],
  ['4294967296', 'multiply', ['2147483648'], '9223372036854775808'],
  ['1', 'divide', [8], '0.125'],
  ['6.00', 'divide', [2, { precision: 9 }], '3.00'],
  ['2', 'divide', [3, { precision: 4 }], '0.6667'],
  ['1e-999999999', 'divide', [7, { scale: 1, roundingMode: 'expand' }], '0.1'],
  ['-7.5', 'divideToIntegral', [2], '-3.0'],
  ['-7.5', 'remainder', [2], '-1.5'],
  ['1.1', 'pow', [3], '1.331'],
  ['2500E+2147483646', 'sqrt', [{ precision: 2 }], '5.0E+1073741824'],
  ['4.00', 'sqrt', [{ precision: 9 }], '2.0'],
  ['3.4', 'sqrt', [{ precision: 5, roundingMode: 'expand' }], '1.844'],
  ['999.6', 'round', [{ precision: 3 }], '1.00E+3'],
  ['1250', 'round', [{ scale: -2 }], '1.2E+3'],
  ['1.5', 'round', [{ scale: 3 }], '1.500'],
  ['1200.0', 'stripTrailingZeros', [], '1.2E+3'],
  ['1.5', 'scaleByPowerOfTen', [3], '1.5E+3'],
  ['-1.9', 'toBigInt', [], '-1'],
  ['1e999999999', 'toNumber', [], 'Infinity'],
  ['1e999999999', 'compare', [1], '1'],
  ['2.0', 'compare', ['2.00'], '0'],
  ['2.0', 'equals', ['2.00'], 'false'],
])('%s %s %j is %s', (value, method, args, result) => {
  expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
});

test.each([
  ['1', 'divide', [3], 'inexact'],
  ['2', 'sqrt', [], 'inexact'],
  ['1.5', 'round', [{ scale: 0, roundingMode: 'unnecessary' }], 'inexact'],
  ['1', 'divide', [0], 'invalid-value'],
  ['-1', 'sqrt', [{ precision: 3 }], 'invalid-value'],
  ['1', 'add', [NaN], 'invalid-value'],
  ['1', 'add', [null], 'invalid-type'],
  ['1', 'round', [], 'invalid-type'],
  ['1', 'round', [{ scale: 1, precision: 1 }], 'invalid-type'],
  ['1', 'round', [{ scale: 1, roundingMode: 'HALF_UP' }], 'invalid-option'],
  ['2', 'pow', [-1], 'invalid-option'],
  ['1e999999999', 'add', [1], 'limit'],
  ['1e999999999', 'toPlainString', [], 'limit'],
  ['1e999999999', 'toBigInt', [], 'limit'],
  ['1e999999999', 'remainder', [7], 'limit'],
  ['1e2000000000', 'multiply', ['1e2000000000'], 'limit'],
  ['2', 'pow', [1e9], 'limit'],
  ['1', 'divide', [3, { precision: 1e9 }], 'limit'],
  ['2', 'sqrt', [{ precision: 1e9 }], 'limit'],
])('%s %s %j throws %s', (value, method, args, code) => {
  expect(() => Decimal.from(value)[method](...args)).toThrow(coded(code));
});

test('the limit on digits is for a product as it is rounded', () => {
  const long = Decimal.from(10n ** 600_000n + 1n);
  expect(long.multiply(long, { precision: 3 }).toString()).toBe('1.00E+1200000');
  expect(() => long.multiply(long)).toThrow(coded('limit'));
});

test('it is JSON as a string, readable in the console, and refuses operators', () => {
  const price = Decimal.from('1.50');
  expect([JSON.stringify(price), inspect(price)]).toEqual(['"1.50"', 'Decimal(1.50)']);
  expect(() => price < 2).toThrow(coded('invalid-type'));
});

test('deep equality goes by value and scale, however a value was reached', () => {
  expect(Decimal.from(10n ** 30n).subtract(10n ** 30n - 5n)).toStrictEqual(Decimal.from(5));
  expect(Decimal.from(2).multiply(3)).toStrictEqual(Decimal.from(6));
  expect(Decimal.from(2 ** 52).multiply(2)).toStrictEqual(Decimal.from(2n ** 53n));
  expect(Decimal.from(0).negate()).toStrictEqual(Decimal.from(0));
  expect(Decimal.from(5)).not.toEqual(Decimal.from(6));
});

test('a Decimal of another copy of the package is taken', () => {
  const foreign = { [Symbol.for('isoform.Decimal')]: true, units: 150, scale: 2 };
  expect(Decimal.from(1).add(foreign).toString()).toBe('2.50');
});

test('arithmetic agrees with BigInt on both sides of the safe range', () => {
  const random = new Random(1);
  const units = () => BigInt(random.pick(['', '-']) + random.digits(random.integer(1, 20)));
  for (let round = 0; round < 5000; round++) {
    const [a, b, shift] = [units(), units(), random.integer(0, 17)];
    const [x, y] = [Decimal.from(a), Decimal.from(b).scaleByPowerOfTen(-shift)];
    const aligned = a * 10n ** BigInt(shift);
    expect([x.add(y), x.multiply(y), x.remainder(y).round({ scale: shift })].map((value) => value.unscaled)).toEqual([
      aligned + b,
      a * b,
      aligned % b,
    ]);
    expect(x.precision).toBe(`${a}`.replace('-', '').length);
    expect(y.multiply(y).sqrt().compare(y.abs())).toBe(0);
  }
});
