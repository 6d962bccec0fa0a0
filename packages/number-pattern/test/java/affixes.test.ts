// The expected results are those of JDK 25.
import { DecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('signs and text', () => {
  test.each([
    ['a0b;c0d', {}, 1, 'a1b'],
    ['a0b;c0d', {}, -1, 'c1d'],
    ['a0b;c0d', {}, Number.NaN, 'NaN'],
    ['a0b;c0d', {}, -Infinity, 'c∞d'],
    ['a0b;a0b', {}, -1, '-a1b'],
    ['0;', {}, -1, '-1'],
    ['0;x', {}, -1, 'x1'],
    ['0;(0E0)', {}, -1, '(1)'],
    ["'#;'0'''%'", {}, 1, "#;1'%"],
    ['0-', { locale: 'sv' }, 1, '1−'],
    ['0-', { locale: 'sv' }, -1, '−1−'],
    ['0‰', {}, 1, '1000‰'],
    ['0;0%', {}, -1, '1%'],
    ['abc', {}, 1, 'abc1'],
    ['0', { positivePrefix: '%', negativeSuffix: '-' }, 1, '%1'],
    ['0', { positivePrefix: '%', negativeSuffix: '-' }, -1, '-1-'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('currencies', () => {
  test.each([
    ['¤0', {}, 1.5, '$2'],
    ['¤¤0', { currency: 'CHF' }, 1, 'CHF1'],
    ['¤¤¤0', {}, 1, 'USD$1'],
    ['¤0', { currency: 'EUR' }, 1, '€1'],
    ['¤0', { symbols: { currencySymbol: 'Cr' } }, 1, 'Cr1'],
    ['¤0', { currency: 'EUR', symbols: { currencySymbol: 'Cr' } }, 1, '€1'],
    ['#,##0.0;¤#', { symbols: { currencyDecimal: ':', currencyGroup: '_' } }, 1234, '1_234:0'],
    ['#,##0.0', { symbols: { currencyDecimal: ':' } }, 1234, '1,234.0'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('toPattern', () => {
  test.each([
    ['#', {}, '#'],
    ['.##', {}, '#.0#'],
    ['0.', {}, '#0.'],
    ['000.00##', {}, '#000.00##'],
    ['#,##,####', {}, '#,####'],
    ['##0.0#E00', {}, '##0.0#E00'],
    ['0;-0', {}, '#0'],
    ['a0b;-a0c', {}, 'a#0b;-a#0c'],
    ["'#'0''", {}, "'#'#0''"],
    ["'a''#'0", {}, "a'''#'#0"],
    ["'¤'0¤¤%", {}, "'¤'#0¤¤%"],
    ['#,##0', { useGrouping: false }, '###0'],
    ['0', { positivePrefix: "'-" }, "'''-'#0;-#0"],
    ['0', { positivePrefix: 'a', negativePrefix: '-a' }, 'a#0'],
    ['0', { positiveSuffix: 'a', negativeSuffix: 'a' }, '#0a'],
    ['0', { negativePrefix: '-' }, "#0;'-'#0"],
  ])('%s with %j is %s', async (pattern, options, written) => {
    expect((await make(DecimalFormat, pattern, options)).toPattern()).toBe(written);
  });
});

describe('toLocalizedPattern', () => {
  test.each([
    ['#,##0.0E0%;-#x', { locale: 'sv' }, '#\u00a0##0,0×10^0%;−#\u00a0##0,0×10^0x'],
    ['¤#,##0.00', { locale: 'de-AT' }, '¤#.##0,00'],
    ["0'.,'", { locale: 'de' }, "#0'.,'"],
  ])('%s with %j is %s', async (pattern, options, written) => {
    expect((await make(DecimalFormat, pattern, options)).toLocalizedPattern()).toBe(written);
  });
});

describe('localized patterns', () => {
  test.each([
    ['#.##0,0', { locale: 'de', localized: true }, 1234.56, '1.234,6'],
    ['0,0×10^0;−0×10^0x', { locale: 'sv', localized: true }, -1234, '−1,2×10^3x'],
    ['0;0-', { locale: 'he', localized: true }, -1, '1\u200e-'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});
