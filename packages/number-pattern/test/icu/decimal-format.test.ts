import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de-DE';
import { DecimalFormat, fieldPositions } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';

describe('patterns', () => {
  test.each([
    ['#,##0.###', 1234567.891, '1,234,567.891'],
    ['#,##,##0', 123456789, '12,34,56,789'],
    ['#.##', 0.5, '0.5'],
    ['.#', 23, '23.0'],
    ['0.', 5, '5.'],
    ['0.00', 2.675, '2.68'],
    ['0.0', -0.01, '-0.0'],
    ['0%', 0.575, '58%'],
    ['0.0‰', 0.01234, '12.3‰'],
    ['@@#', 0.012345, '0.0123'],
    ['@@@', 0, '0.00'],
    ['0.05', 1.234, '1.25'],
    ['#,#50', 1225, '1,200'],
    ['0.##E00', 1234, '1.23E03'],
    ['0.#E+0', 9.99, '1E+1'],
    ['##0.##E0', 12345, '12.3E3'],
    ['##0.##E0', 999999, '1E6'],
    ['00.###E0', 0.00123, '12.3E-4'],
    ['#E0', 1234.567, '1.234567E3'],
    ['$*x#,##0.00', 123, '$xx123.00'],
    ['* #####00 😀', 80500, '  80500 😀'],
    ['#,##0.00;(#)', -1234.5, '(1,234.50)'],
    ["'#'0 o''clock", 5, "#5 o'clock"],
    ['¤0.000', 1.2345, '$1.23'],
    ['¤¤0', -1, '-USD\u00a01.00'],
    ['0¤00', 5, '5$00'],
    ['0%', Number.NaN, 'NaN%'],
    ['0;(0)', -Infinity, '(∞)'],
    ['#,##0', 2n ** 64n, '18,446,744,073,709,551,616'],
    ['0.#', '0.25000000000000000001', '0.3'],
    ['0.0E0', Decimal.from('1e999999999'), '1.0E999999999'],
  ])('%s formats %s as %s', (pattern, value, text) => {
    expect(new DecimalFormat(pattern).format(value)).toBe(text);
  });

  test.each([
    ['#,', 1],
    ['0#', 1],
    ['0.#0', 3],
    ['@0', 1],
    ['#,##0E0', 1],
    ['0;0;0', 3],
    ["0 'kg", 2],
    ['*x0*y', 3],
  ])('%s is refused at %i', (pattern, offset) => {
    expect(() => new DecimalFormat(pattern)).toThrow(expect.objectContaining({ code: 'invalid-pattern', offset }));
  });

  test.each([
    ['#.##', {}, '0.##'],
    ['#,##,###,####', {}, '#,###,###0'],
    ['¤0', { currency: 'KWD' }, '¤0.000'],
    ['*x#,##0.00;(#)', {}, '*x#,##0.00;(#,##0.00)'],
    ['0', { positiveSuffix: '%' }, "0'%';-0"],
  ])('%s with %o is written back as %s', (pattern, options, written) => {
    expect(new DecimalFormat(pattern, options).toPattern()).toBe(written);
  });

  test('a localized pattern is read and written in the symbols of the locale', () => {
    const format = new DecimalFormat('#.##0,00', { locale: de, localized: true });
    expect([format.format(1234.5), format.toPattern(), format.toLocalizedPattern()]).toEqual([
      '1.234,50',
      '#,##0.00',
      '#.##0,00',
    ]);
  });
});

describe('options', () => {
  test.each([
    ['0', { maximumIntegerDigits: 2 }, 2005, '5'],
    ['0.00', { maximumFractionDigits: 1 }, 1.25, '1.2'],
    ['0.#', { minimumFractionDigits: 3 }, 1, '1.000'],
    ['0.0', { roundingMode: 'ceil' }, 0.001, '0.1'],
    ['0', { useGrouping: true, groupingSize: 2 }, 12345, '1,23,45'],
    ['#,##0', { minimumGroupingDigits: 2 }, 1234, '1234'],
    ['0%', { multiplier: 1 }, 5, '5%'],
    ['0.00', { maximumSignificantDigits: 2 }, 1234, '1200'],
    ['0;(0)', { signAlwaysShown: true }, 5, '+5'],
    ['¤0', { currency: 'CHF', currencyUsage: 'cash' }, 1.23, 'CHF\u00a01.25'],
    ['¤0', { currency: 'DKK', currencyUsage: 'cash' }, 1.3, 'DKK\u00a01.5'],
    ['¤¤¤¤¤0', { currency: 'CAD' }, 5, '$5.00'],
    ['0.0', { symbols: { zeroDigit: '०', decimal: '·' } }, 12.5, '१२·५'],
    ['0.0', { maximumFractionDigits: undefined }, 1, '1.0'],
  ])('%s with %o formats %s as %s', (pattern, options, value, text) => {
    expect(new DecimalFormat(pattern, options).format(value)).toBe(text);
  });

  test.each([
    [{ locale: 'de' }, 'invalid-type'],
    [{ symbols: { decimal: 1 } }, 'invalid-type'],
    [{ strict: 'yes' }, 'invalid-type'],
    [5, 'invalid-type'],
    [{ roundingMode: 'nearest' }, 'invalid-option'],
    [{ groupingSize: -1 }, 'invalid-option'],
    [{ roundingIncrement: Number.NaN }, 'invalid-option'],
    [{ roundingIncrement: 'x' }, 'invalid-option'],
    [{ currency: 'EURO' }, 'invalid-option'],
    [{ locale: de, currency: 'JPY' }, 'missing-locale-data'],
    [{ minimumFractionDigits: 2e9 }, 'limit'],
    [{ roundingMode: 'unnecessary' }, 'inexact'],
  ])('%o is refused as %s', (options, code) => {
    expect(() => DecimalFormat.currency(options).format(1.001)).toThrow(expect.objectContaining({ code }));
  });

  test('an option that is not one has no effect', () => {
    expect(new DecimalFormat('0', { affixes: 5, padding: 1, minimumExponentDigits: 1 }).format(12)).toBe('12');
  });

  test('a value that would need too many digits is a limit', () => {
    expect(() => new DecimalFormat('0').format('1e999999999')).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

describe('locales', () => {
  test.each([
    ['number', 'en-IN', '-12,34,567.891'],
    ['integer', 'es-ES', '-1.234.568'],
    ['percent', 'tr-TR', '-%123.456.789'],
    ['currency', 'de-AT', '-€\u00a01.234.567,89'],
    ['accounting', 'en-US', '($1,234,567.89)'],
    ['scientific', 'sv-SE', '−1,234567891×10^6'],
    ['number', 'ar-EG', '\u061c-١٬٢٣٤٬٥٦٧٫٨٩١'],
    ['integer', 'ff-Adlm', '-𞥑⹁𞥒𞥓𞥔⹁𞥕𞥖𞥘'],
  ])('%s in %s is %s', async (factory, tag, text) => {
    expect(DecimalFormat[factory]({ locale: await loadLocale(tag) }).format(-1234567.891)).toBe(text);
  });

  test('a currency name agrees with the digits shown', async () => {
    const locale = await loadLocale('en-US');
    expect(new DecimalFormat('0 ¤¤¤', { locale }).format(1)).toBe('1.00 US dollars');
    expect(new DecimalFormat('0 ¤¤¤', { locale, maximumFractionDigits: 0 }).format(1.2)).toBe('1 US dollar');
  });
});

describe('parts', () => {
  test('bidi marks around a sign are literal', async () => {
    expect(DecimalFormat.number({ locale: await loadLocale('he') }).formatToParts(-1)).toEqual([
      { type: 'literal', value: '\u200e' },
      { type: 'minusSign', value: '-' },
      { type: 'integer', value: '1' },
    ]);
  });

  test('the integer field spans its groups', () => {
    expect(fieldPositions(new DecimalFormat('#,##0.0 kg').formatToParts(-1234567))).toEqual({
      minusSign: { start: 0, end: 1 },
      integer: { start: 1, end: 10 },
      group: { start: 2, end: 3 },
      decimal: { start: 10, end: 11 },
      fraction: { start: 11, end: 12 },
    });
  });
});
