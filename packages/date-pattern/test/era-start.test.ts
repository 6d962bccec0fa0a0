// A Japanese era, and the Gregorian calendar, start in the middle of a year. Each expected day is ICU 78's or JDK 25's.
import { DateFormat } from '@isoform/date-pattern';
import { DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const locale = await loadLocale('ja-JP-u-ca-japanese');
const dayOf = (format, text) => format.parseAt(text).value?.toISOString().slice(0, 10);

test.each([
  ['Gy年', '令和1年', '2019-05-01'],
  ['Gy年', '昭和1年', '1926-12-25'],
  ['Gy年', '平成2年', '1990-01-01'],
  ['y年', '1年', '2019-05-01'],
  ['G', '令和', '2019-05-01'],
  ['Gy年M月', '平成1年1月', '1989-01-08'],
  ['Gy年M月', '令和1年3月', '2019-03-01'],
  ['Gy年Q', '平成1年1', '1989-01-08'],
  ['Gy年Q', '令和1年3', '2019-07-01'],
  ['Gy年d日', '令和1年9日', '2019-05-09'],
  ['Gy年D', '平成1年9', '1989-01-09'],
])('ICU takes what %s leaves open in %s from the start of the era', (pattern, text, day) => {
  for (const strict of [false, true]) expect(dayOf(new DateFormat(pattern, { locale, strict }), text)).toBe(day);
});

test.each([
  ['H M y', '9012 1 1582', '1583-01-11'],
  ['H M y', '9012 1 1581', '1582-01-21'],
  ['H D y', '9012 2 1582', '1583-01-22'],
])('Java counts hours that carry over into the Gregorian era: %s of %s', (pattern, text, day) => {
  expect(dayOf(new JavaDateFormat(pattern), text)).toBe(day);
});

test.each([
  ['Gy年D', '平成1年9', '1989-01-16'],
  ['y年D', '1年9', '2019-05-09'],
  ['Gy年w', '令和1年9', '2019-06-23'],
  ['Gy年D', '平成2年9', '1990-01-09'],
  ['Gy年', '令和1年', '2019-01-01'],
])('Java counts days and weeks from the start of the era: %s of %s', (pattern, text, day) => {
  expect(dayOf(new JavaDateFormat(pattern, { locale }), text)).toBe(day);
});

test.each([
  ['gregory', true],
  ['persian', false],
])('a strict ICU counts a weekday from the end of the month in the calendar %s: %s', async (calendar, isRead) => {
  const format = new DateFormat('y F', { locale: await loadLocale(`en-u-ca-${calendar}`), strict: true });
  expect('value' in format.parseAt('1400 -1')).toBe(isRead);
});
