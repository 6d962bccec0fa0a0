// The Buddhist, Japanese, Minguo and Persian calendars. The expected values are ICU 78's.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import th from '@isoform/locale-data/th';
import thaiDates from '@isoform/locale-data/th/dates';
import { expect, test } from 'vitest';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const WEDNESDAY = new Date('2001-07-04T19:08:56.235Z');

test.each([
  // locale, pattern, instant, text
  ['en-u-ca-buddhist', 'G y-MM-dd u r', '2024-07-04', 'BE 2567-07-04 2024 2024'],
  ['en-u-ca-buddhist', 'G y-MM-dd u r', '1582-10-14', 'BE 2125-10-04 1582 1582'],
  ['en-u-ca-buddhist', 'G y-MM-dd u r', '-000700-06-01', 'BE -157-06-08 -700 -700'],
  ['en-u-ca-roc', 'G y-MM-dd', '2024-07-04', 'Minguo 113-07-04'],
  ['en-u-ca-roc', 'G y-MM-dd', '1912-01-01', 'Minguo 1-01-01'],
  ['en-u-ca-roc', 'G y-MM-dd', '1911-12-31', 'B.R.O.C. 1-12-31'],
  ['en-u-ca-roc', 'G y-MM-dd', '1900-01-01', 'B.R.O.C. 12-01-01'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1868-10-23', 'Meiji M 1-10-23'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1912-07-29', 'Meiji M 45-07-29'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1912-07-30', 'Taishō T 1-07-30'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1926-12-25', 'Shōwa S 1-12-25'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1989-01-07', 'Shōwa S 64-01-07'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '1989-01-08', 'Heisei H 1-01-08'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '2019-04-30', 'Heisei H 31-04-30'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '2019-05-01', 'Reiwa R 1-05-01'],
  ['en-u-ca-japanese', 'G GGGGG y-MM-dd', '2020-01-01', 'Reiwa R 2-01-01'],
])('eras: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2024-03-19', 'AP 1402-12-29 Esfand 365 1 1403'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2024-03-20', 'AP 1403-01-01 Farvardin 1 1 1403'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2024-09-21', 'AP 1403-06-31 Shahrivar 186 27 1403'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2024-09-22', 'AP 1403-07-01 Mehr 187 28 1403'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2024-10-22', 'AP 1403-08-01 Aban 217 32 1403'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2025-03-20', 'AP 1403-12-30 Esfand 366 1 1404'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2025-03-21', 'AP 1404-01-01 Farvardin 1 1 1404'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2124-03-19', 'AP 1502-12-29 Esfand 365 1 1503'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2124-03-20', 'AP 1503-01-01 Farvardin 1 1 1503'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '2125-03-20', 'AP 1503-12-30 Esfand 366 1 1504'],
  ['en-u-ca-persian', 'G y-MM-dd MMMM D w Y', '0600-01-01', 'AP -22-10-11 Dey 287 42 -22'],
])('Persian days: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['ja-u-ca-japanese', 'Gy年 yy yyyy U', '2019-06-01', '令和元年 元 元 1'],
  ['ja-u-ca-japanese', 'Gy年 yy yyyy U', '2020-06-01', '令和2年 2 2 2'],
  ['ja-u-ca-japanese', 'Gy年 yy yyyy U', '2119-06-01', '令和101年 101 101 101'],
  ['ja-u-ca-japanese', 'Gy/M', '2019-06-01', '令和1/6'],
  ['zh-u-ca-japanese', 'y年', '2019-06-01', '1年'],
  ['ja-u-ca-roc', 'y年', '1912-06-01', '1年'],
])('the first year of a Japanese era: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, date style, time style, text
  ['th', 'long', 'short', '4 กรกฎาคม 2544 เวลา 19:08'],
  ['th-u-ca-gregory', 'long', 'short', '4 กรกฎาคม ค.ศ. 2001 เวลา 19:08'],
  ['en-TH', 'long', 'short', 'July 4, 2544 BE at 19:08'],
  ['fa', 'long', 'short', '۱۳ تیر ۱۳۸۰ ساعت ۱۹:۰۸'],
  ['fa-AF', 'long', 'short', '۱۳ سرطان ۱۳۸۰ ساعت ۱۹:۰۸'],
  ['fa-u-rg-uszzzz', 'long', 'short', '۴ ژوئیهٔ ۲۰۰۱ ساعت ۷:۰۸ ب.ظ.'],
  ['de-u-ca-persian', 'long', 'short', '13. Tir 1380 AP um 19:08'],
  ['ja-u-ca-japanese', 'long', 'short', '平成13年7月4日 19:08'],
  ['zh-TW-u-ca-roc', 'long', 'short', '民國90年7月4日 晚上7:08'],
  ['ru-u-ca-buddhist', 'long', undefined, '4 июля 2544\u202fг. BE'],
])('the calendar of a locale: %s, %s and %s', async (tag, dateStyle, timeStyle, text) => {
  expect(DateFormat.styled({ dateStyle, timeStyle, locale: await loadLocale(tag) }).format(WEDNESDAY)).toBe(text);
});

test.each([
  // locale, pattern, instant, text
  ['ru-u-ca-persian', 'MMMM LLLL MMMMM', '2001-07-04T19:08:56.235Z', 'тир тир 4'],
  ['ru-u-ca-roc', 'MMMM LLLL', '2001-07-04T19:08:56.235Z', 'июля июль'],
])('months: %s, %s at %s', async (tag, pattern, instant, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, skeleton, pattern
  ['en-u-ca-japanese', 'y', 'y G'],
  ['en-u-ca-japanese', 'yMMMd', 'MMM d, y G'],
  ['en-u-ca-japanese', 'jm', 'h:mm\u202fa'],
  ['fa', 'y', 'y'],
  ['fa', 'yMMMMd', 'd MMMM y'],
  ['th', 'yMMM', 'MMM y'],
  ['th', 'yMd', 'd/M/y'],
])('skeletons: %s, %s', async (tag, skeleton, pattern) => {
  expect(DateFormat.skeleton(skeleton, { locale: await loadLocale(tag) }).toPattern()).toBe(pattern);
});

test.each([
  // ICU has the Gregorian year for Y, and one year more for r.
  ['buddhist', 'Y', '2024-12-31', '2568'],
  ['roc', 'Y', '1910-06-01', '2'],
  ['roc', 'Y', '1907-12-31', '4'],
  ['japanese', 'Y', '2024-06-01', '6'],
  ['persian', 'r', '2025-01-01', '2024'],
])('%s: %s follows UTS #35 on %s', async (calendar, pattern, instant, text) => {
  const format = new DateFormat(pattern, { locale: await loadLocale(`en-u-ca-${calendar}`) });
  expect(format.format(new Date(instant))).toBe(text);
});

test('a locale’s own calendar is in its dates, and the others in a part of their own', () => {
  const locale = { ...th, dates: thaiDates };
  expect(new DateFormat('y', { locale }).format(0)).toBe('2513');
  const message = expect.stringContaining('th/calendars');
  expect(() => new DateFormat('y', { locale: { ...locale, keywords: { ca: 'roc' } } })).toThrow(
    coded('missing-locale-data', { message }),
  );
});

test.each(['hebrew', 'islamic-civil', 'iso8601', 'generic', 'constructor'])('the calendar %s is refused', (ca) => {
  const locale = { ...th, dates: thaiDates, keywords: { ca } };
  expect(() => new DateFormat('y', { locale })).toThrow(coded('unsupported', { message: expect.stringContaining(ca) }));
});

test('a Japanese date before Meiji is refused', async () => {
  const format = new DateFormat('G y', { locale: await loadLocale('en-u-ca-japanese') });
  expect(() => format.format(new Date('1868-10-22'))).toThrow(coded('unsupported'));
});
