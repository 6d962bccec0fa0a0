// The expected results are those of JDK 25.
import { Decimal } from '@isoform/decimal-core';
import { describe, expect, test } from 'vitest';

describe('sums and products', () => {
  test.each([
    ['1e22', 'add', ['1'], '10000000000000000000001'],
    ['1e23', 'add', ['1'], '100000000000000000000001'],
    ['0e30', 'add', ['1'], '1'],
    ['-9007199254740991', 'subtract', ['1'], '-9007199254740992'],
    ['9007199254740992', 'subtract', ['1'], '9007199254740991'],
    ['4503599627370496', 'add', ['4503599627370496'], '9007199254740992'],
    ['1.25', 'add', ['1e-40', { precision: 2 }], '1.3'],
    ['1.25', 'subtract', ['1e-40', { precision: 2 }], '1.2'],
    ['1', 'subtract', ['6e-21', { precision: 20 }], '0.99999999999999999999'],
    ['1e-40', 'add', ['1', { precision: 0 }], '1.0000000000000000000000000000000000000001'],
    ['0', 'add', ['1e-40', { precision: 3 }], '1E-40'],
    ['1', 'add', ['5e-21', { scale: 20, roundingMode: 'halfExpand' }], '1.00000000000000000001'],
    ['1.25', 'multiply', ['3', { scale: 1 }], '3.8'],
    ['-1', 'multiply', ['0.0'], '0.0'],
    ['12345678901234567890', 'multiply', ['0'], '0'],
  ])('%s %s %j is %s', (value, method, args, result) => {
    expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
  });
});

describe('quotients', () => {
  test.each([
    ['0.00', 'divide', ['3'], '0.00'],
    ['0', 'divide', ['3', { scale: 2 }], '0.00'],
    ['1', 'divide', ['1024'], '0.0009765625'],
    ['100', 'divide', ['0.5'], '2.0E+2'],
    ['1', 'divide', ['-3', { precision: 2, roundingMode: 'floor' }], '-0.34'],
    ['-1', 'divide', ['-3', { precision: 2, roundingMode: 'floor' }], '0.33'],
    ['1', 'divide', ['8', { scale: 2 }], '0.12'],
    ['1000001', 'divide', ['8000000', { scale: 2 }], '0.13'],
    ['123456789', 'divide', ['7', { precision: 2 }], '1.8E+7'],
    ['1', 'divide', ['99999', { precision: 3 }], '0.0000100'],
    ['12345', 'divide', ['7', { scale: -2 }], '1.8E+3'],
    ['1e3', 'divideToIntegral', ['0.1'], '1E+4'],
    ['1e3', 'divideToIntegral', ['7'], '142'],
    ['1', 'divideToIntegral', ['7.00'], '0E+2'],
    ['1.000', 'remainder', ['0.3'], '0.100'],
  ])('%s %s %j is %s', (value, method, args, result) => {
    expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
  });
});

describe('powers and roots', () => {
  test.each([
    ['0', 'pow', [0], '1'],
    ['0.0', 'pow', [2], '0.00'],
    ['-2', 'pow', [63], '-9223372036854775808'],
    ['2', 'sqrt', [{ precision: 40 }], '1.41421356237309504880168872420969807857'],
    ['0.0000', 'sqrt', [{ precision: 3 }], '0.00'],
    ['1e-7', 'sqrt', [{ precision: 3, roundingMode: 'trunc' }], '0.000316'],
    ['2.25', 'sqrt', [{ precision: 1 }], '2'],
    ['999999999999999999999999999999', 'sqrt', [{ precision: 16, roundingMode: 'trunc' }], '999999999999999.9'],
  ])('%s %s %j is %s', (value, method, args, result) => {
    expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
  });
});

describe('rounding', () => {
  test.each([
    ['1.5', 'round', [{ precision: 0 }], '1.5'],
    ['1.5', 'round', [{ precision: 2 }], '1.5'],
    ['-9.99', 'round', [{ precision: 2 }], '-10'],
    ['1e-30', 'round', [{ scale: 0, roundingMode: 'ceil' }], '1'],
    ['9007199254740991e-22', 'round', [{ scale: 0 }], '0'],
    ['12345678901234567895', 'round', [{ scale: -1 }], '1.234567890123456790E+19'],
    ['-12345678901234567885', 'round', [{ scale: -1 }], '-1.234567890123456788E+19'],
    ['-12345678901234567881', 'round', [{ scale: -1, roundingMode: 'floor' }], '-1.234567890123456789E+19'],
    ['12345678901234567890', 'round', [{ scale: -1, roundingMode: 'unnecessary' }], '1.234567890123456789E+19'],
    ['99999999999999999999e-500', 'round', [{ scale: 0 }], '0'],
    ['1.50', 'round', [{ scale: 1, roundingMode: 'unnecessary' }], '1.5'],
    ['9007199254740991', 'round', [{ scale: 1 }], '9007199254740991.0'],
    ['0', 'round', [{ scale: 30 }], '0E-30'],
  ])('%s %s %j is %s', (value, method, args, result) => {
    expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
  });
});

describe('the rest', () => {
  test.each([
    ['0.000', 'stripTrailingZeros', [], '0'],
    ['1230000000000000000000000000000000000000000', 'stripTrailingZeros', [], '1.23E+42'],
    ['-1.50', 'abs', [], '1.50'],
    ['1.50', 'abs', [], '1.50'],
    ['-9007199254740992', 'negate', [], '9007199254740992'],
    ['-1', 'compare', ['1e-40'], '-1'],
    ['1e-40', 'compare', ['0'], '1'],
    ['1.5', 'toNumber', [], '1.5'],
    ['15e21', 'toNumber', [], '1.5e+22'],
    ['15e-24', 'toNumber', [], '1.5e-23'],
    ['9007199254740993', 'toNumber', [], '9007199254740992'],
    ['15e1', 'toBigInt', [], '150'],
    ['0.000001', 'toString', [], '0.000001'],
    ['0.0000001', 'toString', [], '1E-7'],
    ['0.0000000', 'toString', [], '0E-7'],
    ['1e1', 'toEngineeringString', [], '10'],
    ['-1234e2', 'toEngineeringString', [], '-123.4E+3'],
    ['0e-8', 'toEngineeringString', [], '0.00E-6'],
    ['0e1', 'toEngineeringString', [], '0.00E+3'],
    ['-5e-3', 'toPlainString', [], '-0.005'],
  ])('%s %s %j is %s', (value, method, args, result) => {
    expect(`${Decimal.from(value)[method](...args)}`).toBe(result);
  });
});
