import { DateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import all from '@isoform/locale-data/de-CH/all';
import jdk from '@isoform/locale-data/de-CH/jdk17';
import jdkZones from '@isoform/locale-data/de-CH/jdk17Zones';
import { expect, test } from 'vitest';

test('JDK 25 is the default, and needs nothing beside the whole locale', async () => {
  expect(await loadLocale('de-CH', { jdk: 25 })).toBe(all);
  expect((await loadLocale('zh_TW')).jdk?.format).toBeUndefined();
});

test('JDK 17 is the same data as its static parts, over the same CLDR', async () => {
  const locale = await loadLocale('de-CH', { jdk: 17 });
  expect(locale).toEqual({ ...all, jdk, jdkZones });
  expect(await loadLocale('de-CH', { jdk: 17 })).toBe(locale);
});

test('the fallback has the JDK too', async () => {
  expect((await loadLocale('xx', { fallback: 'de-CH', jdk: 17 })).jdk).toEqual(jdk);
});

test.each([21, '17', null])('jdk: %j is refused with the command that serves it', async (version) => {
  await expect(loadLocale('de', { jdk: version, fallback: 'en' })).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining('isoform locale TAG --jdk PATH'),
  });
});

test.each([
  ['en-DE', 1, 4],
  ['ja-DE', 1, 4],
  ['de-DE-u-rg-uszzzz', 7, 1],
  ['en-US-u-fw-wed', 3, 1],
  ['en-US-u-ca-iso8601', 1, 4],
])('the week of %s', async (tag, firstDay, minimalDays) => {
  expect((await loadLocale(tag, { jdk: 17 })).jdk.week).toEqual({ firstDay, minimalDays });
});

test.each([
  [17, 'Asia/Atyrau', 'GMT+๐๕:๐๐'],
  [17, 'America/Punta_Arenas', 'GMT-03:00'],
  [25, 'America/Punta_Arenas', 'GMT-๐๓:๐๐'],
])('in JDK %i with Thai digits, %s is %s', async (version, timeZone, name) => {
  const locale = await loadLocale('es-u-nu-thai', { jdk: version });
  expect(new DateFormat('z', { locale, timeZone }).format(Date.UTC(2024, 0))).toBe(name);
});
