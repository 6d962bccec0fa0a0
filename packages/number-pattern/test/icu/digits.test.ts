// The expected results are those of ICU 78.
import { DecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('integer and fraction digits', () => {
  test.each([
    ['', {}, 1234.12345678, '1234.123457'],
    ['', {}, 0, '0'],
    ['#', {}, 0, '0'],
    ['#', {}, 0.5, '0'],
    ['#', {}, 1.5, '2'],
    ['#.00', {}, 0.5, '.50'],
    ['#.00', {}, 0, '.00'],
    ['#.00', {}, 12, '12.00'],
    ['.##', {}, 0, '.0'],
    ['.##', {}, 0.25, '.25'],
    ['#.', {}, 0, '0.'],
    ['000.0#', {}, 5, '005.0'],
    ['000.0#', {}, 99.999, '100.0'],
    ['000.0#', {}, 1234, '1234.0'],
    ['0.000000000000000000', {}, 0.1, '0.100000000000000000'],
    ['0.000000000000000000', {}, 1234567.25, '1234567.250000000000000000'],
    ['0.####################', {}, 0.30000000000000004, '0.30000000000000004'],
    ['0.####################', {}, 1e-20, '0.00000000000000000001'],
    ['0.####################', {}, 1e-21, '0'],
    ['0', {}, 1e21, '1000000000000000000000'],
    ['0', {}, 9007199254740992, '9007199254740992'],
    ['0', {}, '1e25', '10000000000000000000000000'],
    ['0', {}, 999999999999999.9, '1000000000000000'],
    ['0.0', { maximumIntegerDigits: 0 }, 12.5, '.5'],
    ['0.0', { maximumIntegerDigits: 0 }, 12, '.0'],
    ['0.#', { maximumIntegerDigits: 0 }, 12, '.0'],
    ['0', { maximumIntegerDigits: 0 }, 12, '2'],
    ['00', { maximumIntegerDigits: 3 }, '1005', '05'],
    ['00', { maximumIntegerDigits: 3 }, 999.5, '00'],
    ['00', { maximumIntegerDigits: 3 }, 123, '123'],
    ['', { minimumFractionDigits: 1 }, 1.123456789, '1.123456789'],
    ['', { maximumFractionDigits: 1 }, 1.15, '1.2'],
    ['0', { decimalSeparatorAlwaysShown: true }, 5, '5.'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('grouping', () => {
  test.each([
    ['#,##0', {}, 999, '999'],
    ['#,##0', {}, 1000, '1,000'],
    ['#,##0', {}, 2147483647, '2,147,483,647'],
    ['#,##0', {}, 2147483648, '2,147,483,648'],
    ['#,##0', {}, 999999999999999, '999,999,999,999,999'],
    ['#,##0', {}, 1000000000000000, '1,000,000,000,000,000'],
    ['#,##,##0', {}, 1000, '1,000'],
    ['#,##,##0', {}, 100000, '1,00,000'],
    ['#,##,##0', {}, 12345678901, '12,34,56,78,901'],
    ['#,#,##0', {}, 123456, '1,2,3,456'],
    ['#,####', {}, 1234, '1234'],
    ['#,####', {}, 123456789, '1,2345,6789'],
    ['#,####,##0', {}, 12345678, '1,2345,678'],
    ['#,#', {}, 123, '1,2,3'],
    ['0,000,000', {}, 5, '0,000,005'],
    ['#,##0', { minimumGroupingDigits: 2 }, 9999, '9999'],
    ['#,##0', { minimumGroupingDigits: 2 }, 10000, '10,000'],
    ['#,##0', { minimumGroupingDigits: 2 }, '9999.000000000000000001', '9999'],
    ['#,##0', { minimumGroupingDigits: 2 }, 100000000000000000000n, '100,000,000,000,000,000,000'],
    ['#,##0', { useGrouping: false }, 1234567, '1234567'],
    ['0', { useGrouping: true, secondaryGroupingSize: 2 }, 12345, '1,23,45'],
    ['#,##0', { secondaryGroupingSize: 1 }, 123456, '1,2,3,456'],
    ['#,##0', { groupingSize: 0 }, 123456, '123456'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('significant digits', () => {
  test.each([
    ['@', {}, 0, '0'],
    ['@', {}, 0.95, '1'],
    ['@', {}, 95, '100'],
    ['@', {}, 1e-30, '0.000000000000000000000000000001'],
    ['@', {}, 1.5e30, '2000000000000000000000000000000'],
    ['@@', {}, 9.95, '10'],
    ['@@', {}, 0.001, '0.0010'],
    ['@@', {}, 0.0999, '0.10'],
    ['@@', {}, 100, '100'],
    ['@@@##', {}, 1, '1.00'],
    ['@@@##', {}, 1.234567, '1.2346'],
    ['@@@##', {}, 123456789, '123460000'],
    ['#,@@#', {}, 1234567, '1,230,000'],
    ['0', { minimumSignificantDigits: 3 }, 1, '1.00'],
    ['0', { minimumSignificantDigits: 3 }, 1.23456789, '1.23456789'],
    ['0', { maximumSignificantDigits: 2, minimumIntegerDigits: 0 }, 0, '0'],
    ['0', { maximumSignificantDigits: 2, minimumIntegerDigits: 0 }, 0.123, '0.12'],
    ['@@', { roundingIncrement: 0.25 }, 1.3, '1.25'],
    ['@@@@@@@@@@@@@@@@@@', {}, 0.30000000000000004, '0.300000000000000040'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('increments', () => {
  test.each([
    ['0.05', {}, 0.025, '0.00'],
    ['0.05', {}, 0.075, '0.10'],
    ['0.05', {}, -0.01, '-0.00'],
    ['0.05', {}, 1000000000000000.2, '1000000000000000.20'],
    ['0.05', {}, '12345678901234567890.125', '12345678901234567890.10'],
    ['0.05', {}, '1e-40', '0.00'],
    ['0.05', { roundingMode: 'ceil' }, 1.05, '1.05'],
    ['0.05', { roundingMode: 'ceil' }, 1.051, '1.10'],
    ['0.05', { roundingMode: 'ceil' }, -1.051, '-1.05'],
    ['0.05', { roundingMode: 'ceil' }, '1e-40', '0.05'],
    ['0.25', { roundingMode: 'halfTrunc' }, 1.125, '1.00'],
    ['0.25', { roundingMode: 'halfTrunc' }, '1.12500000000000000001', '1.25'],
    ['50', {}, 25, '00'],
    ['50', {}, 75, '100'],
    ['50', {}, 76, '100'],
    ['0.3', { roundingMode: 'floor' }, 0.9, '0.9'],
    ['0.3', { roundingMode: 'floor' }, -0.9, '-0.9'],
    ['0.3', { roundingMode: 'floor' }, 1, '0.9'],
    ['0.00', { roundingIncrement: 0.005 }, 1.2345, '1.23'],
    ['0.00', { roundingIncrement: 0.006 }, 1.2345, '1.236'],
    ['0.05', { roundingIncrement: 0 }, 1.234, '1.23'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('rounding modes', () => {
  test.each([
    ['0.0', { roundingMode: 'ceil' }, 1.25, '1.3'],
    ['0.0', { roundingMode: 'ceil' }, -1.35, '-1.3'],
    ['0.0', { roundingMode: 'ceil' }, 1.21, '1.3'],
    ['0.0', { roundingMode: 'floor' }, 1.25, '1.2'],
    ['0.0', { roundingMode: 'floor' }, -1.35, '-1.4'],
    ['0.0', { roundingMode: 'floor' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'expand' }, 1.25, '1.3'],
    ['0.0', { roundingMode: 'expand' }, -1.35, '-1.4'],
    ['0.0', { roundingMode: 'expand' }, 1.21, '1.3'],
    ['0.0', { roundingMode: 'trunc' }, 1.25, '1.2'],
    ['0.0', { roundingMode: 'trunc' }, -1.35, '-1.3'],
    ['0.0', { roundingMode: 'trunc' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'halfCeil' }, 1.25, '1.3'],
    ['0.0', { roundingMode: 'halfCeil' }, -1.35, '-1.3'],
    ['0.0', { roundingMode: 'halfCeil' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'halfFloor' }, 1.25, '1.2'],
    ['0.0', { roundingMode: 'halfFloor' }, -1.35, '-1.4'],
    ['0.0', { roundingMode: 'halfFloor' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'halfExpand' }, 1.25, '1.3'],
    ['0.0', { roundingMode: 'halfExpand' }, -1.35, '-1.4'],
    ['0.0', { roundingMode: 'halfExpand' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'halfTrunc' }, 1.25, '1.2'],
    ['0.0', { roundingMode: 'halfTrunc' }, -1.35, '-1.3'],
    ['0.0', { roundingMode: 'halfTrunc' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'halfEven' }, 1.25, '1.2'],
    ['0.0', { roundingMode: 'halfEven' }, -1.35, '-1.4'],
    ['0.0', { roundingMode: 'halfEven' }, 1.21, '1.2'],
    ['0.0', { roundingMode: 'expand' }, 1.1, '1.1'],
    ['0.0', { roundingMode: 'expand' }, 1e-30, '0.1'],
    ['0.0', { roundingMode: 'expand' }, -0, '-0.0'],
    ['0.0', { roundingMode: 'unnecessary' }, 1.5, '1.5'],
    ['0.0', { roundingMode: 'unnecessary' }, '1.50', '1.5'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('multipliers', () => {
  test.each([
    ['0%', {}, 0.285, '28%'],
    ['0%', {}, '0.285', '28%'],
    ['0%', {}, 3n, '300%'],
    ['0‰', {}, 0.0015, '2‰'],
    ['0%‰', {}, 1, '100%‰'],
    ['0', { multiplier: 0 }, 5, '5'],
    ['0', { multiplier: -1 }, 5, '-5'],
    ['0', { multiplier: -1 }, 0, '0'],
    ['0', { multiplier: -1 }, -0, '-0'],
    ['0.0', { multiplier: 60 }, 1.5, '90.0'],
    ['0.0', { multiplier: 60 }, 100000000000000000000n, '6000000000000000000000.0'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});
