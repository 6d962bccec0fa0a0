// The expected texts are the JDK's.
import { loadLocale } from '@isoform/locale-data';
import swiss from '@isoform/locale-data/de-CH';
import british from '@isoform/locale-data/en-GB';
import compact from '@isoform/locale-data/en-GB/compact';
import mexican from '@isoform/locale-data/es-MX';
import jdk from '@isoform/locale-data/es-MX/jdk17';
import adlam from '@isoform/locale-data/ff-Adlm';
import { DecimalFormat as IcuDecimalFormat } from '@isoform/number-pattern';
import { CompactNumberFormat, DecimalFormat } from '@isoform/number-pattern/java';
import { expect, test } from 'vitest';

test.each([
  ['de-CH', 25, 'CHF-1’234.50'],
  ['fr-CH', 17, '-1\u202f234.50\u00a0CHF'],
  ['bg-BG', 25, '-1\u00a0234,50\u00a0€'],
  ['bn-BD', 25, '-৳\u00a0১,২৩৪.৫০'],
  ['ba-RU', 25, '-RUB\u00a01,234.50'],
  ['de', 25, '-1.234,50\u00a0¤'],
  ['de-US', 25, '-1.234,50\u00a0$'],
  ['de-ZZ', 25, '-1.234,50\u00a0¤'],
  ['zh-TW', 25, '-$1,234.50'],
  ['zh-US', 25, '-US$1,234.50'],
  ['no-NO', 17, '−kr\u00a01\u00a0234,50'],
  ['iw-IL', 17, '\u200f\u200e-1,234.50\u00a0₪'],
  ['tl-PH', 25, '-₱\u00a01,234.50'],
  ['en-US-POSIX', 25, '-$\u00a01234.50'],
  ['en-US-u-va-posix', 25, '-$1,234.50'],
  ['en-US-u-cu-eur', 25, '-€1,234.50'],
  ['fr-u-cu-chf', 25, '-1\u202f234,50\u00a0¤'],
  ['ja-u-rg-kwzzzz', 25, '-¤1,234.500'],
  ['ja-u-nu-latn-rg-kwzzzz', 25, '-¤1,234.50'],
  ['sd-u-nu-deva', 25, '-¤\u00a0१،२३४.५०'],
  ['kok-Latn-u-nu-deva', 25, '-¤१,२३४.५०'],
  ['en-US-u-cf-account', 17, '($1,234.50)'],
  ['de-DE-u-rg-chzzzz', 25, 'CHF-1’234.50'],
  ['de-DE-u-rg-chzh', 25, '-1.234,50\u00a0€'],
  ['de-DE-u-nu-thai', 25, '-€\u00a0๑,๒๓๔.๕๐'],
  ['de-DE-u-nu-latn-rg-atzzzz', 25, '-1.234,50\u00a0€'],
  ['ar-EG-u-nu-latn', 17, '\u200e-ج.م.\u200f\u00a01,234.50'],
  ['th-TH-u-nu-thai-x-lvariant-TH', 17, '฿-๑,๒๓๔.๕๐'],
])('the currency of %s in JDK %i', async (tag, version, text) => {
  expect(DecimalFormat.currency({ locale: await loadLocale(tag, { jdk: version }) }).format(-1234.5)).toBe(text);
});

test.each([
  ['en-AU', 25, 'USD', 'USD5.00'],
  ['ba-RU', 25, 'RUB', 'RUB\u00a05.00'],
  ['es-MX', 17, 'EUR', 'EUR5.00'],
  ['de-DE', 17, 'CHF', '5,00\u00a0CHF'],
  ['de-DE', 17, 'USD', '5,00\u00a0$'],
])('in %s of JDK %i, %s', async (tag, version, currency, text) => {
  expect(DecimalFormat.currency({ locale: await loadLocale(tag, { jdk: version }), currency }).format(5)).toBe(text);
});

test.each([
  ['it', 25, 'short', 2100, '2.100'],
  ['es-MX', 25, 'short', 2341000, '2341\u00a0k'],
  ['vec', 25, 'short', 2000, '2000\u00a0mila'],
  ['it', 17, 'short', 3100000000, '3\u00a0Mrd'],
  ['ff-Adlm', 25, 'long', 2000, '𞤫'],
  ['se', 17, 'long', 21000, '21 duháhat'],
])('compact numbers of %s in JDK %i', async (tag, version, style, value, text) => {
  expect(new CompactNumberFormat({ locale: await loadLocale(tag, { jdk: version }), style }).format(value)).toBe(text);
});

test('static parts carry JDK 25’s data, and the root keeps CLDR’s', () => {
  expect(DecimalFormat.number({ locale: swiss }).format(1234)).toBe('1’234');
  expect(IcuDecimalFormat.number({ locale: swiss }).format(1234)).toBe("1'234");
  expect(DecimalFormat.number({ locale: adlam }).format(12)).toBe('12');
  expect(new CompactNumberFormat({ locale: { ...british, compact } }).format(3e9)).toBe('3B');
});

test('the part jdk17 needs no other', () => {
  const locale = { ...mexican, jdk };
  expect(DecimalFormat.percent({ locale }).format(0.5)).toBe('50\u00a0%');
  expect(new CompactNumberFormat({ locale }).format(2100)).toBe('2\u00a0k');
  expect(IcuDecimalFormat.percent({ locale }).format(0.5)).toBe('50%');
});

test('the built-in locale needs none of JDK 25’s changes', async () => {
  const locale = await loadLocale('en-US');
  expect(
    [locale.jdk, locale.compact.jdk, ...Object.values(locale.currencies).map((entry) => entry.jdk)].filter(Boolean),
  ).toEqual([]);
});

test('JDK data of a later format is refused', () => {
  const locale = { ...swiss, jdk: { format: 2 } };
  expect(() => DecimalFormat.number({ locale })).toThrow(expect.objectContaining({ code: 'unsupported' }));
});
