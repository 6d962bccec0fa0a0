// The expected texts are the JDK's.

import * as internal from '@isoform/date-pattern/internal';
import { DateFormat, DateTimeFormatter } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import thai from '@isoform/locale-data/th-TH';
import dates from '@isoform/locale-data/th-TH/dates';
import { expect, test } from 'vitest';

const { compileJavaDate, createDateFormat, ...featureByName } = internal;
const japanese = await loadLocale('ja_JP_JP');

test.each([
  ['1500-03-01', '西暦 1500 1500 1500 1500 1500 9 1 60'],
  ['1867-12-31', '西暦 1867 1867 1867 1867 1867 1 5 365'],
  ['1868-01-01', '明治 1 01 001 元 1 1 1 1'],
  ['1912-07-29', '明治 45 45 045 45 45 1 5 211'],
  ['1912-07-30', '大正 1 01 001 元 1 1 1 1'],
  ['1926-12-24', '大正 15 15 015 15 15 1 4 358'],
  ['1926-12-25', '昭和 1 01 001 元 1 1 1 1'],
  ['1927-01-01', '昭和 2 02 002 2 2 1 1 1'],
  ['1989-01-07', '昭和 64 64 064 64 64 1 1 7'],
  ['1989-01-08', '平成 1 01 001 元 1 1 1 1'],
  ['2019-04-27', '平成 31 31 031 31 31 17 4 117'],
  ['2019-04-30', '平成 31 31 031 31 31 1 5 120'],
  ['2019-05-01', '令和 1 01 001 元 1 1 1 1'],
  ['2019-05-06', '令和 1 01 001 元 1 2 2 6'],
  ['2019-12-31', '令和 1 01 001 元 1 1 5 245'],
  ['2020-01-01', '令和 2 02 002 2 2 1 1 1'],
])('%s in the Japanese calendar', (date, text) => {
  expect(new DateFormat('G y yy yyy yyyy Y w W D', { locale: japanese }).format(new Date(date))).toBe(text);
});

test.each([
  ['2019-12-31', 'พ.ศ. พุทธศักราช 2562 62 2563'],
  ['2021-06-01', 'พ.ศ. พุทธศักราช 2564 64 2564'],
  ['0001-06-01', 'พ.ศ. พุทธศักราช 544 44 544'],
])('%s in the Buddhist calendar, from static parts', (date, text) => {
  expect(new DateFormat('G GGGG y yy Y', { locale: { ...thai, dates } }).format(new Date(date))).toBe(text);
});

test.each([
  ['th', 25, '4 มกราคม ค.ศ. 2020 15:04'],
  ['th-TH', 25, '4 มกราคม 2563 15:04'],
  ['th-TH-u-ca-gregory', 25, '4 มกราคม ค.ศ. 2020 15:04'],
  ['th-TH-u-ca-roc', 25, '4 มกราคม 2563 15:04'],
  ['th-TH-u-nu-thai', 17, '๔ มกราคม ๒๕๖๓ ๑๕:๐๔'],
  ['en-US-u-ca-japanese', 25, 'January 4, 2 Reiwa, 3:04\u202fPM'],
  ['de-DE-u-ca-japanese', 17, '4. Januar 2 Reiwa, 15:04'],
  ['en-US-u-ca-buddhist', 25, 'January 4, 2563 BE, 3:04\u202fPM'],
  ['de-DE-u-rg-atzzzz', 25, '4. Jänner 2020, 15:04'],
  ['en-US-u-rg-gbzzzz', 25, '4 January 2020, 15:04'],
  ['iw-IL', 25, '4 בינואר 2020, 15:04'],
  ['tl-PH', 25, '2020 Jan 4 15:04'],
  ['zh-US', 25, '2020年1月4日 15:04'],
  ['no-NO', 17, '4. januar 2020, 15:04'],
  ['en-BE-u-ca-buddhist', 25, ', 15:04'],
])('the styles of %s in JDK %i', async (tag, jdk, text) => {
  const styles = { dateStyle: 'long', timeStyle: 'short' };
  const locale = await loadLocale(tag, { jdk });
  const date = new Date('2020-01-04T15:04Z');
  expect(DateFormat.styled({ ...styles, locale }).format(date)).toBe(text);
  const { settings, features } = compileJavaDate(styles, locale);
  expect(createDateFormat(settings, 'UTC', ...features.map((name) => featureByName[name]))(date)).toBe(text);
});

test.each([
  ['ja-JP-u-ca-japanese', 'GGGGyyyy/M/d', '令和元/5/1', '2019-05-01T00:00Z'],
  ['ja-JP-u-ca-japanese', 'GGGGyyyy/M/d', '平成31/5/1', '2019-05-01T00:00Z'],
  ['ja-JP-u-ca-japanese', 'yy/M/d', '02/5/1', '2020-05-01T00:00Z'],
  ['ja-JP-u-ca-japanese', 'G', '大正', '1912-01-01T00:00Z'],
  ['en-US-u-ca-japanese', 'Gy/M/d', 'Heisei2/5/1', '1990-05-01T00:00Z'],
  ['th-TH', 'y/M/d', '2565/5/17', '2022-05-17T00:00Z'],
  ['th-TH', 'G y', 'พุทธศักราช 2565', '2022-01-01T00:00Z'],
])('in %s, %s reads %s', async (tag, pattern, text, date) => {
  const format = new DateFormat(pattern, { locale: await loadLocale(tag) });
  expect(format.parseAt(text)).toEqual({ value: new Date(date), end: text.length });
});

test('a strict parse refuses a day that its era did not have', () => {
  expect(new DateFormat('Gy/M/d', { locale: japanese, strict: true }).parseAt('平成31/5/1')).toEqual({ errorIndex: 8 });
});

test('the built-in locale is en-US', async () => {
  const locale = await loadLocale('en-US');
  const letters = 'G GGGG GGGGG QQQ QQQQ MMM MMMM MMMMM EEE EEEE EEEEE a B BBBB BBBBB w O';
  for (let hour = 0; hour < 9000; hour += 331) {
    const date = new Date(hour * 3_600_000);
    const printed = (options) => [
      DateTimeFormatter.ofPattern(letters, options).format(date),
      DateFormat.styled({ ...options, dateStyle: 'full', timeStyle: 'full' }).format(date),
    ];
    expect(printed({})).toEqual(printed({ locale }));
  }
});

test('JDK data of a later format is refused', () => {
  const locale = { ...thai, dates, jdk: { format: 2 } };
  expect(() => new DateFormat('y', { locale })).toThrow(expect.objectContaining({ code: 'unsupported' }));
});
