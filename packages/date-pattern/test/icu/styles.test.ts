// The date and time styles. The expected values are ICU 78's.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const WEDNESDAY = new Date('2001-07-04T19:08:56.235Z');

test.each([
  // locale, date style, time style, text
  ['en', 'full', undefined, 'Wednesday, July 4, 2001'],
  ['en', 'long', undefined, 'July 4, 2001'],
  ['en', 'medium', undefined, 'Jul 4, 2001'],
  ['en', 'short', undefined, '7/4/01'],
  ['en', undefined, 'full', '7:08:56\u202fPM Coordinated Universal Time'],
  ['en', undefined, 'long', '7:08:56\u202fPM UTC'],
  ['en', undefined, 'medium', '7:08:56\u202fPM'],
  ['en', undefined, 'short', '7:08\u202fPM'],
  ['fr', 'long', 'short', '4 juillet 2001 à 19:08'],
  ['fr', 'short', 'long', '04/07/2001 19:08:56 UTC'],
  ['de', 'full', 'full', 'Mittwoch, 4. Juli 2001 um 19:08:56 Koordinierte Weltzeit'],
  ['vi', 'medium', 'short', '19:08 4 thg 7, 2001'],
])('alone and joined: %s, %s and %s', async (tag, dateStyle, timeStyle, text) => {
  expect(DateFormat.styled({ dateStyle, timeStyle, locale: await loadLocale(tag) }).format(WEDNESDAY)).toBe(text);
});

test.each([
  // locale, date style, time style, text
  ['en-u-hc-h23', undefined, 'full', '19:08:56 Coordinated Universal Time'],
  ['en-u-hc-h23', undefined, 'long', '19:08:56 UTC'],
  ['en-u-hc-h23', undefined, 'medium', '19:08:56'],
  ['en-u-hc-h23', undefined, 'short', '19:08'],
  ['de-u-hc-h12', undefined, 'short', '7:08\u202fPM'],
  ['ja-u-hc-h11', undefined, 'short', '午後7:08'],
  ['en-u-rg-dezzzz', undefined, 'short', '19:08'],
  ['de-US', undefined, 'short', '7:08\u202fPM'],
  ['de-DE', undefined, 'short', '19:08'],
  ['zh-TW', undefined, 'short', '晚上7:08'],
  ['iw-IL', undefined, 'short', '19:08'],
  ['he-IL', undefined, 'short', '19:08'],
  ['en-u-hc-other', undefined, 'short', '7:08\u202fPM'],
  ['en-u-hc-h23', 'short', undefined, '7/4/01'],
])('the clock that was asked for: %s, %s and %s', async (tag, dateStyle, timeStyle, text) => {
  expect(DateFormat.styled({ dateStyle, timeStyle, locale: await loadLocale(tag) }).format(WEDNESDAY)).toBe(text);
});

test.each([
  // locale, date style, time style, text
  ['haw', 'short', undefined, '4/vii/01'],
  ['haw', 'short', 'short', '4/vii/01 7:08\u202fPM'],
  ['haw', 'medium', undefined, '4 Iul. 2001'],
])('Hawaiian’s numerals: %s, %s and %s', async (tag, dateStyle, timeStyle, text) => {
  expect(DateFormat.styled({ dateStyle, timeStyle, locale: await loadLocale(tag) }).format(WEDNESDAY)).toBe(text);
});

test('Hawaiian’s numerals are read back', async () => {
  const format = DateFormat.styled({ dateStyle: 'short', locale: await loadLocale('haw') });
  expect([format.toPattern(), format.parseAt('4/vii/2001').value]).toEqual(['d/M/yy', new Date('2001-07-04')]);
});
