import { createRequire } from 'node:module';
import { DateFormat } from '@isoform/date-pattern';
import { availableLocales, loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de';
import austrian from '@isoform/locale-data/de-AT/all';
import austrianUnits from '@isoform/locale-data/de-AT/units';
import { describe, expect, test } from 'vitest';

describe.each(
  Object.entries({
    'BCP 47': [
      ['de', 'de'],
      ['pt-br', 'pt-BR'],
      ['es-JP', 'es-419'],
      ['zh-HK', 'zh-Hant-HK'],
      ['zh-Hant-CN', 'zh-Hant'],
      ['sr-ME', 'sr-Latn-ME'],
      ['sh', 'sr-Latn'],
      ['tl', 'fil'],
      ['deu-276', 'de-DE'],
      ['en-UK', 'en-GB'],
      ['en-Latn-GB', 'en-GB'],
      ['de-CH-1996', 'de-CH'],
      ['ca-ES-valencia', 'ca-ES-valencia'],
      ['fr-JP', 'fr'],
      ['zh-yue-HK', 'yue-Hant-HK'],
      ['zh-cmn-Hant', 'zh-Hant'],
      ['no-nyn', 'nn'],
      ['zh-CHT', 'zh-Hant'],
      ['de-AT-t-en-gb', 'de-AT'],
    ],
    Java: [
      ['de_DE', 'de-DE'],
      ['es_419', 'es-419'],
      ['zh_TW', 'zh-Hant-TW'],
      ['zh_CN', 'zh-Hans-CN'],
      ['sr_RS_#Latn', 'sr-Latn-RS'],
      ['zh__#Hant', 'zh-Hant'],
      ['no_NO', 'no'],
      ['no_NO_NY', 'nn-NO'],
      ['no-NO-x-lvariant-NY', 'nn-NO'],
      ['iw', 'he'],
      ['in_ID', 'id-ID'],
    ],
    Android: [
      ['zh-rTW', 'zh-Hant-TW'],
      ['pt-rBR', 'pt-BR'],
      ['b+sr+Latn', 'sr-Latn'],
      ['b+es+419', 'es-419'],
    ],
    POSIX: [
      ['de_DE.UTF-8', 'de-DE'],
      ['sr_RS@latin', 'sr-Latn-RS'],
      ['uz_UZ.UTF-8@cyrillic', 'uz-Cyrl-UZ'],
      ['ca_ES@valencia', 'ca-ES-valencia'],
      ['C.UTF-8', 'en-US'],
    ],
  }),
)('a name of %s', (_, cases) => {
  test.each(cases)('%s loads %s', async (name, tag) => expect((await loadLocale(name)).tag).toBe(tag));
});

test.each([
  ['de_DE', undefined],
  ['de-DE-u-cu-usd', undefined],
  ['no_NO', 'no-NO'],
  ['tl', 'tl'],
  ['de-us', 'de-US'],
  ['zh-rTW', 'zh-TW'],
])('%s has the requested tag %s', async (name, requestedTag) => {
  expect((await loadLocale(name)).requestedTag).toBe(requestedTag);
});

// The first day and the least days of a week are as ICU 78 has them.
test.each([
  ['de', 'XXX', 'DE', 1, 4],
  ['de-CH', 'CHF', 'CH', 1, 4],
  ['fr-JP', 'JPY', 'JP', 7, 1],
  ['no_NO', 'NOK', 'NO', 1, 4],
  ['en-AB', 'XXX', '001', 1, 1],
  ['en-US-u-cu-eur', 'EUR', 'US', 7, 1],
  ['en-u-cu-chf', 'CHF', 'US', 7, 1],
  ['en-US-u-cu-euro', 'USD', 'US', 7, 1],
  ['en-US-u-cu-eur-cu-chf', 'EUR', 'US', 7, 1],
  ['en_US@euro', 'EUR', 'US', 7, 1],
  ['en_US@collation=phonebook;currency=JPY', 'JPY', 'US', 7, 1],
  ['en-US-u-rg-dezzzz', 'EUR', 'DE', 1, 4],
  ['en-US-u-rg-gbsct', 'GBP', 'GB', 1, 4],
  ['en-US-u-rg-dezzzz-cu-jpy', 'JPY', 'DE', 1, 4],
  ['en-US-u-rg-zzzzzz', 'USD', 'US', 7, 1],
  ['en-US-u-rg-abzzzz', 'USD', 'US', 7, 1],
  ['en-u-sd-gbsct', 'XXX', 'GB', 1, 4],
  ['en-US-u-sd-gbsct', 'USD', 'US', 7, 1],
  ['en-US-u-fw-mon', 'USD', 'US', 1, 1],
  ['en-US-u-fw-xyz', 'USD', 'US', 7, 1],
  ['en-US-x-u-cu-eur', 'USD', 'US', 7, 1],
])('%s has the currency %s and the weeks of %s', async (name, currency, region, firstDay, minimalDays) => {
  expect(await loadLocale(name)).toMatchObject({ currency, region, week: { firstDay, minimalDays } });
});

test.each([
  ['de', undefined],
  ['de-u-attr-ca-islamic-civil-hc-h23', { ca: 'islamic-civil', hc: 'h23' }],
  ['en-a-xyz-u-MS-metric-t-de', { ms: 'metric' }],
  ['ja_JP_JP', { ca: 'japanese' }],
  ['ja_JP_JP_#u-ca-japanese', { ca: 'japanese' }],
  ['th_TH_TH', { nu: 'thai' }],
  ['th@calendar=gregorian', { ca: 'gregory' }],
])('%s has the keywords %j', async (name, keywords) => {
  expect((await loadLocale(name)).keywords).toEqual(keywords);
});

test.each([
  ['ar-EG', '٠', '٫'],
  ['ar-EG-u-nu-latn', undefined, '.'],
  ['de-u-ca-gregory-nu-thai', '๐', ','],
  ['de-u-nu-arab', '٠', '٫'],
  ['ur-IN-u-nu-arab', '٠', '،'],
  ['nb-u-nu-arabext', '۰', ','],
  ['th_TH_TH', '๐', '.'],
  ['de-x-u-nu-thai', undefined, ','],
])('%s has the zero %s and the separator %s', async (name, zero, decimal) => {
  const { numbers } = await loadLocale(name);
  expect([numbers.digits?.[0], numbers.decimal]).toEqual([zero, decimal]);
});

test.each([
  ['bs-u-nu-thai', 'percent', '#,##0\u00a0%'],
  ['fa-AF-u-nu-arab', 'accounting', '\u200e¤#,##0.00'],
  ['ba-u-nu-thai', 'accounting', '#,##0.00\u00a0¤;(#,##0.00\u00a0¤)'],
])('%s has a %s pattern of its own for digits that it does not normally use', async (name, style, pattern) => {
  expect((await loadLocale(name)).numbers.patterns[style]).toBe(pattern);
});

test.each([
  ['en-US-u-va-posix', '0.######', 'INF'],
  ['en_US_POSIX', '0.######', 'INF'],
  ['C', '0.######', 'INF'],
  ['en-US-u-nu-thai-va-posix', '0.######', 'INF'],
  ['en-US-u-nu-arab-va-posix', '0.######', '∞'],
  ['en-u-va-posix', '#,##0.###', '∞'],
  ['de-DE-u-va-posix', '#,##0.###', '∞'],
])('%s has the pattern %s and the infinity %s', async (name, pattern, infinity) => {
  expect((await loadLocale(name)).numbers).toMatchObject({ patterns: { decimal: pattern }, infinity });
});

test.each([
  ['en', undefined],
  ['ar-EG', 'rtl'],
  ['pa', undefined],
  ['pa-PK', 'rtl'],
])('%s has the direction %s', async (name, direction) => {
  expect((await loadLocale(name)).direction).toBe(direction);
});

test.each([
  ...['xx', 'en-Cyrl', '', '../de', '__proto__', 'en-USA', 'de-1996-CH', 'de_DE@', `de${'-abcde'.repeat(40)}`]
    .concat('de-u-nu-roman', 'de-u-nu-valueof')
    .map((name) => [name, 'unknown-locale']),
  ['en-US-u-tz-usnyc', 'unsupported'],
])('%j is refused as %s, unless there is a fallback', async (name, code) => {
  await expect(loadLocale(name)).rejects.toMatchObject({ name: 'RangeError', code });
  expect((await loadLocale(name, { fallback: 'en' })).tag).toBe('en');
});

test('a tag that is no string is a TypeError', () =>
  expect(loadLocale(undefined, { fallback: 'en' })).rejects.toMatchObject({ code: 'invalid-type' }));

test('loadLocale serves as the callback of map', async () => {
  expect(await Promise.all(['de', 'fr'].map(loadLocale))).toMatchObject([{ tag: 'de' }, { tag: 'fr' }]);
});

test('equal data is one object', async () => {
  expect(await loadLocale('de_AT')).toBe(austrian);
  expect(austrian.plurals).toBe(de.plurals);
  expect(austrianUnits).toBe((await loadLocale('de')).units);
  const [first, second] = await Promise.all([loadLocale('de-JP-u-nu-thai'), loadLocale('de_JP@numbers=thai')]);
  expect(first).toBe(second);
});

test('the list of locales is the caller’s to change', () => {
  availableLocales().length = 0;
  expect(availableLocales()).toContain('de');
});

test('the CommonJS build has the same data', async () => {
  const commonJs = createRequire(import.meta.url)('@isoform/locale-data');
  expect(await commonJs.loadLocale('de_CH@euro')).toEqual(await loadLocale('de_CH@euro'));
});

test.each([
  ['fr-u-sd-usca', '13:53'],
  ['en-u-rg-zzzzzz-sd-debe', '1:53\u202fPM'],
  ['en-u-rg-dezzzz-sd-usca', '13:53'],
  ['de-419', '1:53\u202fPM'],
])('a region sets the clock, and a subdivision does not: %s', async (tag, text) => {
  expect(DateFormat.skeleton('jm', { locale: await loadLocale(tag) }).format(50_000_000)).toBe(text);
});
