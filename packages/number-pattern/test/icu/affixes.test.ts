// The expected results are those of ICU 78.
import { DecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';
import { make, spellParts } from '../helpers.ts';

describe('signs and text', () => {
  test.each([
    ['0-', {}, 1, '1-'],
    ['0-', {}, -1, '-1-'],
    ['0;0-', {}, -1, '1-'],
    ['0;', {}, -1, '-1'],
    ['+0;-0', { locale: 'sv' }, 1, '+1'],
    ['+0;-0', { locale: 'sv' }, -1, '−1'],
    ['~0', { locale: 'de' }, 1, '≈1'],
    ["'-'0'%'''", {}, 1, "-1%'"],
    ["'a''b'0", {}, 1, "a'b1"],
    ['a0b;c0d', {}, Number.NaN, 'aNaNb'],
    ['a0b;c0d', {}, Infinity, 'a∞b'],
    ['a0b;c0d', {}, -Infinity, 'c∞d'],
    ['a0b;c0d', {}, -0, 'c0d'],
    ['0', { positivePrefix: "-'%", negativeSuffix: '¤' }, 1, "-'%1"],
    ['0', { positivePrefix: "-'%", negativeSuffix: '¤' }, -1, '-1¤'],
    ['0', { negativePrefix: '', positiveSuffix: 'x' }, 1, '1x'],
    ['0', { negativePrefix: '', positiveSuffix: 'x' }, -1, '1'],
    ['0', { signAlwaysShown: true }, 0, '+0'],
    ['0', { signAlwaysShown: true }, -0, '-0'],
    ['0', { signAlwaysShown: true }, Number.NaN, '+NaN'],
    ['0;0-', { signAlwaysShown: true }, 1, '1+'],
    ['+0', { signAlwaysShown: true }, 1, '+1'],
    ["'+'0", { signAlwaysShown: true }, 1, '++1'],
    ['0%', { symbols: { percentSign: 'pc', minusSign: '~', nan: '?', infinity: 'oo' } }, -1, '~100pc'],
    ['0%', { symbols: { percentSign: 'pc', minusSign: '~', nan: '?', infinity: 'oo' } }, Number.NaN, '?pc'],
    ['0%', { symbols: { percentSign: 'pc', minusSign: '~', nan: '?', infinity: 'oo' } }, Infinity, 'oopc'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('padding', () => {
  test.each([
    ['*_a###0b', {}, 5, '___a5b'],
    ['*_a###0b', {}, -5, '__-a5b'],
    ['*_a###0b', {}, 12345, 'a12345b'],
    ['*_a###0b', {}, Number.NaN, '_aNaNb'],
    ['a*_###0b', {}, 5, 'a___5b'],
    ['a###0*_b', {}, 5, 'a5___b'],
    ['a###0b*_', {}, 5, 'a5b___'],
    ["*''##0", {}, 5, "''5"],
    ["*'ab'##0", {}, 5, 'aa5'],
    ['*😀##0', {}, 5, '😀😀5'],
    ['*x##0.0E0', {}, 5, 'xx5.0E0'],
    ['*x', {}, 5, '5'],
    ['¤¤*_#####0.00', {}, 5, 'USD____5.00'],
    ['¤¤*_#####0.00', {}, 123456, 'USD\u00a0123456.00'],
    ['¤¤*0#####0.00', {}, 5, 'USD\u00a000005.00'],
    ['*_¤¤#####0.00', {}, 5, '____USD\u00a05.00'],
    ['#####0.00*_¤¤', {}, 5, '5.00____USD'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('currencies', () => {
  test.each([
    ['¤0', { currency: 'JPY' }, 1.5, '¥2'],
    ['¤0', { currency: 'kwd' }, 1.5, 'KWD\u00a01.500'],
    ['0', { currency: 'JPY' }, 1.5, '2'],
    ['0;¤0', {}, 1, '1'],
    ['0;¤0', {}, -1, '$1'],
    ['¤0', { minimumFractionDigits: 3 }, 1.23456, '$1.235'],
    ['¤0', { minimumFractionDigits: 1 }, 1, '$1.0'],
    ['¤0', { minimumFractionDigits: 1 }, 1.234, '$1.23'],
    ['¤0', { maximumFractionDigits: 1 }, 1, '$1.0'],
    ['¤0', { maximumFractionDigits: 3 }, 1, '$1.00'],
    ['¤0', { currency: 'SEK', currencyUsage: 'cash' }, 1.5, 'SEK\u00a02'],
    ['¤0', { currency: 'HUF', currencyUsage: 'cash' }, 12, 'HUF\u00a010'],
    ['0.0', { currencyUsage: 'standard' }, 1, '1.00'],
    ['¤0', { symbols: { currencySymbol: 'Cr' } }, 1, 'Cr\u00a01.00'],
    ['¤0', { symbols: { currencySymbol: '★' } }, 1, '★1.00'],
    ['¤#,##0', { symbols: { currencyDecimal: ':', currencyGroup: '_' } }, 1234, '$1_234:00'],
    ['¤#,##0', { locale: 'de-AT' }, 1234, '€1.234,00'],
    ['¤#,##0', { locale: 'pt-CV' }, 1234, '\u200b\u00a01\u00a0234$00'],
    ['¤¤¤¤0', {}, 1, '�1.00'],
    ['0 ¤¤¤', { locale: 'pl', currency: 'PLN', maximumFractionDigits: 0 }, 1, '1 złoty polski'],
    ['0 ¤¤¤', { locale: 'pl', currency: 'PLN', maximumFractionDigits: 0 }, 2, '2 złote polskie'],
    ['0 ¤¤¤', { locale: 'pl', currency: 'PLN', maximumFractionDigits: 0 }, 5, '5 złotych polskich'],
    ['0 ¤¤¤', { locale: 'pl', currency: 'PLN', maximumFractionDigits: 0 }, -2, '-2 złote polskie'],
    ['0 ¤¤¤', { locale: 'en', currency: 'ABC' }, 1, '1.00 ABC'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('currency spacing', () => {
  test.each([
    ['¤¤0', {}, 1, 'USD\u00a01.00'],
    ['¤¤0', {}, Number.NaN, 'USDNaN'],
    ['¤¤0', {}, -Infinity, '-USD∞'],
    ['0¤¤', {}, 1, '1.00\u00a0USD'],
    ['0¤¤', {}, Number.NaN, 'NaNUSD'],
    ['¤¤ 0', {}, 1, 'USD 1.00'],
    ['¤¤#.00', {}, 0.5, 'USD.50'],
    ['¤¤#.00', {}, 0, 'USD.00'],
    ['¤¤#.00', {}, 1.5, 'USD\u00a01.50'],
    ['¤¤#.00', { maximumIntegerDigits: 1 }, 10.5, 'USD.50'],
    ['0.¤¤', { maximumFractionDigits: 0 }, 1, '1.USD'],
    ['0.0¤¤', { decimalSeparatorAlwaysShown: true }, 1, '1.00\u00a0USD'],
    ['¤0', { currency: 'EUR' }, 1, '€1.00'],
    ['0¤', { currency: 'CAD' }, 1, '1.00\u00a0CA$'],
    ['¤0', { currency: 'CAD' }, 1, 'CA$1.00'],
    ['¤0', { locale: 'pl-PL' }, 1, 'zł\u00a01,00'],
    ['¤¤0', { locale: 'ar-EG' }, 1, 'EGP\u00a0١٫٠٠'],
    ['¤¤0', { locale: 'zh-u-nu-hanidec', currency: 'USD' }, 1, 'USD一.〇〇'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
  });
});

describe('parts', () => {
  test.each([
    ['#,##0.00', {}, -1234.5, 'minusSign(-) integer(1) group(,) integer(234) decimal(.) fraction(50)'],
    ['¤¤0', {}, 1, 'currency(USD) literal(\u00a0) integer(1) decimal(.) fraction(00)'],
    ['0 %', {}, 1, 'integer(100) literal( ) percentSign(%)'],
    ['0‰', {}, Number.NaN, 'nan(NaN) perMille(‰)'],
    ['0.', {}, -Infinity, 'minusSign(-) infinity(∞)'],
    ['0.', {}, 1, 'integer(1) decimal(.)'],
    ['.0', {}, 0.5, 'decimal(.) fraction(5)'],
    [
      '0.0E00',
      {},
      0.01,
      'integer(1) decimal(.) fraction(0) exponentSeparator(E) exponentMinusSign(-) exponentInteger(02)',
    ],
    [
      '0E0',
      { locale: 'ar-EG' },
      0.01,
      'integer(١) exponentSeparator(أس) literal(\u061c) exponentMinusSign(-) exponentInteger(٢)',
    ],
    ['#,##0', { locale: 'fr' }, 1000, 'integer(1) group(\u202f) integer(000)'],
    ['*xa##0', {}, 1, 'literal(xxa) integer(1)'],
    ['0', { symbols: { minusSign: ' - ' } }, -1, 'literal( ) minusSign(-) literal( ) integer(1)'],
  ])('%s with %j, of %s', async (pattern, options, value, parts) => {
    expect(spellParts((await make(DecimalFormat, pattern, options)).formatToParts(value))).toBe(parts);
  });
});
