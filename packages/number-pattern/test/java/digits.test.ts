// The expected results are those of JDK 25.
import { DecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('ties', () => {
  test.each([
    ['0.0', {}, 0.15, '0.1'],
    ['0.0', {}, 0.25, '0.2'],
    ['0.0', {}, 0.35, '0.3'],
    ['0.0', {}, 0.45, '0.5'],
    ['0.0', {}, -0.25, '-0.2'],
    ['0.0', {}, '0.15', '0.2'],
    ['0.0', {}, '-0.04', '-0.0'],
    ['0.0', {}, -0.04, '-0.0'],
    ['0.0', { roundingMode: 'halfExpand' }, 0.15, '0.1'],
    ['0.0', { roundingMode: 'halfExpand' }, 0.25, '0.3'],
    ['0.0', { roundingMode: 'halfTrunc' }, 0.05, '0.1'],
    ['0.0', { roundingMode: 'halfTrunc' }, 0.25, '0.2'],
    ['0', {}, 2.5, '2'],
    ['0', {}, 3.5, '4'],
    ['0E0', {}, 25, '3E1'],
    ['0E0', {}, 25n, '2E1'],
    ['0E0', {}, 2.5e30, '2E30'],
    ['0E0', {}, 2.5e-30, '2E-30'],
    ['0%', {}, 0.285, '28%'],
    ['0%', {}, '0.285', '28%'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('other modes', () => {
  test.each([
    ['0.0', { roundingMode: 'expand' }, 0.01, '0.1'],
    ['0.0', { roundingMode: 'expand' }, 0.009, '0.0'],
    ['0.0', { roundingMode: 'expand' }, -0.009, '-0.0'],
    ['0.0', { roundingMode: 'expand' }, '0.01', '0.1'],
    ['0.0', { roundingMode: 'expand' }, '0.009', '0.0'],
    ['0.0', { roundingMode: 'expand' }, 0, '0.0'],
    ['0.0', { roundingMode: 'expand' }, Infinity, '∞'],
    ['0.0', { roundingMode: 'floor' }, -0.01, '-0.1'],
    ['0.0', { roundingMode: 'floor' }, 1.19, '1.1'],
    ['0.0', { roundingMode: 'floor' }, 1.1, '1.1'],
    ['0.0', { roundingMode: 'unnecessary' }, 1.5, '1.5'],
    ['0.0', { roundingMode: 'unnecessary' }, 0.001, '0.0'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('integer and fraction digits', () => {
  test.each([
    ['', {}, 1234.000000001, '1,234.000000001'],
    ['', {}, 0.5, '.5'],
    ['', {}, 0, '0'],
    ['#', {}, 0, '0'],
    ['#.', {}, 0, '0.'],
    ['.00', {}, 0.5, '.50'],
    ['.##', {}, 0, '.0'],
    ['#.##', {}, 0.5, '0.5'],
    ['000', {}, 5, '005'],
    ['#,####', {}, 123456789, '1,2345,6789'],
    ['#,##0', {}, 100000000000000000000n, '100,000,000,000,000,000,000'],
    ['0.0', { maximumIntegerDigits: 0 }, 12.5, '.5'],
    ['0', { maximumIntegerDigits: 0, decimalSeparatorAlwaysShown: true }, 12, '0.'],
    ['#,##0', { maximumIntegerDigits: 4 }, 100005, '0,005'],
    ['0', { multiplier: 0 }, -5, '-0'],
    ['0', { multiplier: 0 }, '-5', '0'],
    ['0', { multiplier: 0 }, Infinity, 'NaN'],
    ['0', { multiplier: -3 }, 5, '-15'],
    ['0', { multiplier: -3 }, 5n, '-15'],
    ['0', { multiplier: -3 }, Infinity, '-∞'],
    ['0', { groupingSize: 2, useGrouping: true }, 12345, '1,23,45'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('scientific notation', () => {
  test.each([
    ['0.00E0', {}, 0, '0.00E0'],
    ['0.00E0', {}, -0, '-0.00E0'],
    ['0.00E0', {}, 9.999, '1.00E1'],
    ['0.00E0', {}, 0.00123, '1.23E-3'],
    ['0.00E0', {}, Number.NaN, 'NaN'],
    ['0.00E0', {}, -Infinity, '-∞'],
    ['0.00E0', {}, '1e500', '1.00E500'],
    ['00.0E00', {}, 0, '00.0E00'],
    ['00.0E00', {}, 1234, '12.3E02'],
    ['#E0', {}, 0, 'E0'],
    ['#E0', {}, 1234, '.1E4'],
    ['.00E0', {}, 0, '.00E0'],
    ['.00E0', {}, 1234, '.12E4'],
    ['##0.0E0', {}, 0, '0.0E0'],
    ['##0.0E0', {}, 1, '1.0E0'],
    ['##0.0E0', {}, 0.01234, '12.34E-3'],
    ['##0.0E0', {}, 999999, '1.0E6'],
    ['#00.0E0', {}, 1, '1.00E0'],
    ['#00.0E0', {}, 123456, '123.5E3'],
    ['#,##0E0', {}, 123456, '12.35E4'],
    ['0.E0', {}, 5, '5.E0'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});
