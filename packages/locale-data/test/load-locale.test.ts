import { createRequire } from 'node:module';
import { availableLocales, loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de';
import austrianUnits from '@isoform/locale-data/de-AT/units';
import { expect, test } from 'vitest';

test.each([
  ['de', 'de'],
  ['de_DE', 'de-DE'],
  ['pt-br', 'pt-BR'],
  ['es_419', 'es-419'],
  ['es-JP', 'es-419'],
  ['zh_TW', 'zh-Hant-TW'],
  ['zh-HK', 'zh-Hant-HK'],
  ['zh_CN', 'zh-Hans-CN'],
  ['zh-Hant-CN', 'zh-Hant'],
  ['sr-ME', 'sr-Latn-ME'],
  ['sr_RS_#Latn', 'sr-Latn-RS'],
  ['no_NO', 'no'],
  ['no_NO_NY', 'nn-NO'],
  ['iw', 'he'],
  ['in_ID', 'id-ID'],
  ['sh', 'sr-Latn'],
  ['deu-276', 'de-DE'],
  ['en-UK', 'en-GB'],
  ['en-Latn-GB', 'en-GB'],
  ['de-CH-1996', 'de-CH'],
  ['ca-ES-valencia', 'ca-ES-valencia'],
  ['fr-JP', 'fr'],
])('%s loads %s', async (tag, expected) => {
  expect((await loadLocale(tag)).tag).toBe(expected);
});

test.each([
  ['de', 'XXX', 1],
  ['de-CH', 'CHF', 1],
  ['fr-JP', 'JPY', 7],
  ['no_NO', 'NOK', 1],
])('%s has the currency %s and weeks from day %i', async (tag, currency, firstDay) => {
  expect(await loadLocale(tag)).toMatchObject({ currency, week: { firstDay } });
});

test.each([
  ['ar-EG', '٠', '٫'],
  ['ar-EG-u-nu-latn', undefined, '.'],
  ['de-u-ca-gregory-nu-thai', '๐', ','],
  ['th_TH_TH_#u-nu-thai', '๐', '.'],
  ['de-x-u-nu-thai', undefined, ','],
])('%s has the zero %s and the separator %s', async (tag, zero, decimal) => {
  const { numbers } = await loadLocale(tag);
  expect([numbers.digits?.[0], numbers.decimal]).toEqual([zero, decimal]);
});

test.each(['xx', 'en-Cyrl', '', '../de', '__proto__', 'de-u-nu-roman', 'de-u-nu-valueof'])(
  '%j is an unknown locale, unless there is a fallback',
  async (tag) => {
    await expect(loadLocale(tag)).rejects.toMatchObject({ name: 'RangeError', code: 'unknown-locale' });
    expect((await loadLocale(tag, { fallback: 'en' })).tag).toBe('en');
  },
);

test('a tag that is no string is a TypeError', () =>
  expect(loadLocale(undefined, { fallback: 'en' })).rejects.toMatchObject({ code: 'invalid-type' }));

test('every locale loads under its own tag, with all parts', async () => {
  expect(availableLocales().length).toBeGreaterThan(1000);
  for (const tag of availableLocales()) {
    const locale = await loadLocale(tag);
    expect(locale.tag).toBe(tag);
    expect([locale.units.meter, locale.dates.months, locale.compact.short, locale.currencyNames.pattern]).not.toContain(
      undefined,
    );
  }
});

test('equal data is one object', async () => {
  const [german, austrian] = await Promise.all([loadLocale('de'), loadLocale('de-AT')]);
  expect(austrian.plurals).toBe(de.plurals);
  expect(austrianUnits).toBe(german.units);
});

test('the CommonJS build has the same data', async () => {
  const commonJs = createRequire(import.meta.url)('@isoform/locale-data');
  expect(await commonJs.loadLocale('de-CH')).toEqual(await loadLocale('de-CH'));
});
