import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern/java';
import { expect, test } from 'vitest';

test.each([
  ['0.00', {}, 2.675, '2.67'],
  ['0.00', {}, '2.675', '2.68'],
  ['0.0', {}, 0.05, '0.1'],
  ['0%', {}, 0.575, '57%'],
  ['0.###E0', {}, 12345, '1.235E4'],
  ['0.###E0', {}, 12345n, '1.234E4'],
  ['##0.##E0', {}, 12345, '12.345E3'],
  ['.#', {}, 23, '23.0'],
  ['#,##,##0', {}, 1234567, '1,234,567'],
  ['0 Kr.', {}, 5, '5. Kr'],
  ['0;0', {}, -1, '-1'],
  ['0%', {}, Number.NaN, 'NaN'],
  ['0', {}, '-0', '0'],
  ['¤¤0.000', {}, 1, 'USD1.000'],
  ['0.0', { roundingMode: 'ceil' }, 0.001, '0.0'],
  ['0', { maximumIntegerDigits: 2 }, 2005, '05'],
  ['0', { multiplier: -1 }, 0, '-0'],
])('%s with %o formats %s as %s', (pattern, options, value, text) => {
  expect(new DecimalFormat(pattern, options).format(value)).toBe(text);
});

test.each(['0#', '0.#0', '#,', '0.0,0', '0.00 kg.', "0'", ';0', '0;0;0', '0%%', '0E', '0E+0'])(
  '%s is refused',
  (pattern) => {
    expect(() => new DecimalFormat(pattern)).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
  },
);

test.each([
  ['#.##', '#0.##'],
  ['#,##0.0;(#)', '#,##0.0;(#,##0.0)'],
  ["0 'a.b'", "#0' a.b'"],
])('%s is written back as %s', (pattern, written) => {
  expect(new DecimalFormat(pattern).toPattern()).toBe(written);
});

test.each([
  ['currency', 'hu-HU', '1\u00a0234,50\u00a0Ft'],
  ['currency', 'ja-JP', '￥1,234'],
  ['currency', 'de', '1.234,50\u00a0¤'],
  ['integer', 'en-US', '1,234'],
  ['number', 'ccp', '1,234.5'],
])('%s in %s is %s', async (factory, tag, text) => {
  expect(DecimalFormat[factory]({ locale: await loadLocale(tag) }).format(1234.5)).toBe(text);
});

test("a localized pattern has the locale's digits and list separator", async () => {
  const locale = await loadLocale('ar-EG');
  expect(new DecimalFormat('0;(0)', { locale }).toLocalizedPattern()).toBe('#٠؛(#٠)');
  expect(new DecimalFormat('#٠؛(#٠)', { locale, localized: true }).format(-1)).toBe('(١)');
});
