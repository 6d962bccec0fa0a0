// The expected results are those of ICU 78.
import { DecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('toPattern', () => {
  test.each([
    ['', {}, '#'],
    ['#', {}, '0'],
    ['.0#', {}, '#.0#'],
    ['0.', {}, '0.'],
    ['000.00##', {}, '000.00##'],
    ['#,##0', {}, '#,##0'],
    ['#,##,##0', {}, '#,##,##0'],
    ['#,###,###', {}, '#,##0'],
    ['@@##', {}, '@@##'],
    ['#,@@#', {}, '#,@@#'],
    ['0.050', {}, '0.050'],
    ['#,#50', {}, '#,#50'],
    ['##0.0#E+00', {}, '##0.0#E+00'],
    ['0E0', {}, '0E0'],
    ['0;-0', {}, '0'],
    ['a0b;-a0c', {}, 'a0b;-a0c'],
    ["'#'0''", {}, "'#'0''"],
    ['*_a##0b', {}, '*_a##0b'],
    ['a*_##0b', {}, 'a*_##0b'],
    ['a##0*_b', {}, 'a##0*_b'],
    ['a##0b*_', {}, 'a##0b*_'],
    ["*''##0", {}, "*''##0"],
    ["*'ab'##0", {}, "*'ab'##0"],
    ['¤0.0', {}, '¤0.00'],
    ['0¤00', {}, '0¤00'],
    ['¤0', { currency: 'CHF', currencyUsage: 'cash' }, '¤0.05'],
    ['#,##0', { useGrouping: false }, '0'],
    ['0', { useGrouping: true, secondaryGroupingSize: 2 }, '#,#0'],
    ['0', { maximumIntegerDigits: 3 }, '##0'],
    ['0', { maximumIntegerDigits: 100, maximumFractionDigits: 100 }, '0'],
    ['0.00', { roundingIncrement: 0.001 }, '0.00'],
    ['0.00', { roundingIncrement: 0.5 }, '0.50'],
    ['0', { maximumSignificantDigits: 3 }, '###'],
    ['0', { negativePrefix: "-'x" }, "0;'-'''x0"],
  ])('%s with %j is %s', async (pattern, options, written) => {
    expect((await make(DecimalFormat, pattern, options)).toPattern()).toBe(written);
  });
});

describe('toLocalizedPattern', () => {
  test.each([
    ['#,##0.00%;-#', { locale: 'sv' }, '#\u00a0##0,00%;−#\u00a0##0,00'],
    ['0.0E+0‰', { locale: 'ar-EG' }, '٠٫٠أس\u061c+٠؉'],
    ["0'.'", { locale: 'de' }, "0'.'"],
    ["0''x", { locale: 'de' }, "0''x"],
    ['0−', { locale: 'sv' }, "0'−'"],
    ['#,##0', { symbols: { group: "'" } }, '#’##0'],
    ['*x@@#', { locale: 'de' }, '*x@@#'],
  ])('%s with %j is %s', async (pattern, options, written) => {
    expect((await make(DecimalFormat, pattern, options)).toLocalizedPattern()).toBe(written);
  });
});

describe('localized patterns', () => {
  test.each([
    ['#.##0,0', { locale: 'de', localized: true }, 1234.56, '1.234,6'],
    ["0' ,.'", { locale: 'de', localized: true }, 1, '1 ,.'],
    ['0-', { locale: 'sv', localized: true }, -1, '−1-'],
    ['0,0×10^0', { locale: 'sv', localized: true }, 1234, '1,2×10^3'],
    ["0''", { locale: 'de', localized: true }, 1, "1'"],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});
