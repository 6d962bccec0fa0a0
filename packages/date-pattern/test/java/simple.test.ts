import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { afterEach, describe, expect, test, vi } from 'vitest';

const WEDNESDAY = new Date('2001-07-04T19:08:56.235Z');

describe('formatting', () => {
  test.each([
    ['G GGGG GGGGG', 'AD AD AD'],
    ['y yy yyyyy', '2001 01 02001'],
    ['M MM MMM MMMM MMMMM', '7 07 Jul July July'],
    ['E EEEE EEEEE u', 'Wed Wednesday Wednesday 3'],
    ['D w W F', '185 27 1 1'],
    ['H k K h a', '19 19 7 7 PM'],
    ['S SS SSSS', '235 235 0235'],
    ["h 'o''clock' ''", "7 o'clock '"],
    ['z zzzz Z X', 'UTC Coordinated Universal Time +0000 Z'],
  ])('%s', (pattern, text) => {
    expect(new DateFormat(pattern).format(WEDNESDAY)).toBe(text);
  });

  test.each(['Q', 'e', 'b', 'XXXX', "y 'open"])('%s is refused', (pattern) => {
    expect(() => new DateFormat(pattern)).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
  });

  test.each([
    ['ru', 'MMMM', '2001-07-04', 'июль'],
    ['ru', 'd MMMM, LLLL', '2001-07-04', '4 июля, июль'],
    ['ar-EG', 'y Z', '2001-07-04', '٢٠٠١ +0000'],
    ['ff-Adlm', 'd', '2001-07-04', '4'],
    ['de-DE', 'Y w', '2021-01-01', '2020 53'],
    ['de', 'Y w', '2021-01-01', '2021 1'],
  ])('%s, %s', async (tag, pattern, date, text) => {
    expect(new DateFormat(pattern, { locale: await loadLocale(tag) }).format(new Date(date))).toBe(text);
  });

  test('the shorter style joins a date and a time', async () => {
    const options = { locale: await loadLocale('fr'), dateStyle: 'long', timeStyle: 'short' };
    expect(DateFormat.styled(options).format(WEDNESDAY)).toBe('4 juillet 2001 19:08');
  });

  test('styles have only Java’s letters', async () => {
    expect(DateFormat.styled({ locale: await loadLocale('zh-Hant'), timeStyle: 'short' }).toPattern()).toBe('ah:mm');
  });

  test.each([
    ['America/Los_Angeles', '2001-07-04', 'PDT -0700 -07 -07:00'],
    ['Europe/Berlin', '2001-07-04', 'CEST +0200 +02 +02:00'],
    ['America/New_York', '1800-01-01', 'EST -0500 -05 -05:00'],
    ['+05:30', '2001-07-04', 'GMT+05:30 +0530 +05 +05:30'],
  ])('%s on %s', (timeZone, date, text) => {
    expect(new DateFormat('z Z X XXX', { timeZone }).format(new Date(date))).toBe(text);
  });
});

describe('parsing', () => {
  afterEach(() => vi.useRealTimers());

  test.each([
    ['yyyy-MM-dd', '2020-13-32', '2021-02-01'],
    ['yyyy-MM-dd', '1582-10-04', '1582-10-14'],
    ['y M', '1581 120', '1590-12-11'],
    ['yyyyMMddHHmm', '202001020304', '2020-01-02T03:04Z'],
    ['d MMM y', '2 JANUARY 2020', '2020-01-02'],
    ['h:mm\u202fa', '12:30 am', '1970-01-01T00:30Z'],
    ['kk', '24', '1970-01-01'],
    ['y D', '2020 60', '2020-02-29'],
    ['YYYY ww E', '2021 01 Sun', '2020-12-27'],
    ['y M F E', '2020 1 2 Fri', '2020-01-10'],
    ['HH:mm z', '12:30 GMT+1:00', '1970-01-01T11:30Z'],
    ['HH:mm XXX', '12:30 -08:00', '1970-01-01T20:30Z'],
  ])('%s reads %s', (pattern, text, date) => {
    expect(new DateFormat(pattern).parseAt(`>${text}<`, 1)).toEqual({ value: new Date(date), end: text.length + 1 });
  });

  test.each([
    ['y-M-d', '2020-1', 6],
    ['y-M-d', '2020-x-1', 5],
    ['d MMM', '1 Jxn', 2],
    ['y', '9'.repeat(400), 0],
    ['y z', `${'9'.repeat(400)} EST`, 0],
  ])('%s fails on %s', (pattern, text, errorIndex) => {
    expect(new DateFormat(pattern, { timeZone: 'America/New_York' }).parseAt(text)).toEqual({ errorIndex });
  });

  test('two digits name a year from 80 years ago on', () => {
    vi.setSystemTime('2030-06-15');
    const yearOf = (text) => new DateFormat('yy-MM').parseAt(text).value.getUTCFullYear();
    expect(['50-07', '50-05', '29-01', '1950-05'].map(yearOf)).toEqual([1950, 2050, 2029, 1950]);
  });

  test('the century starts at the very instant, in any time zone', () => {
    vi.setSystemTime('2030-06-15T12:00Z');
    const format = new DateFormat('yy-MM-dd HH:mm', { timeZone: 'Asia/Kolkata' });
    const yearOf = (text) => format.parseAt(text).value.getUTCFullYear();
    expect(['50-06-15 17:29', '50-06-15 17:30'].map(yearOf)).toEqual([2050, 1950]);
  });

  test.each([
    ['y-M-d H:mm', '2021-3-14 2:30', '2021-03-14T07:30Z'],
    ['y-M-d H:mm', '2021-11-7 1:30', '2021-11-07T06:30Z'],
    ['y-M-d H:mm zzzz', '1974-1-20 12:00 Eastern Daylight Time', '1974-01-20T16:00Z'],
    ['y-M-d H:mm z', '2021-11-7 1:30 EDT', '2021-11-07T05:30Z'],
  ])('%s reads %s as the clocks change', (pattern, text, date) => {
    expect(new DateFormat(pattern, { timeZone: 'America/New_York' }).parseAt(text).value).toEqual(new Date(date));
  });

  test.each(['en', 'ru', 'ar-EG', 'zh-Hant', 'fi', 'he', 'ff-Adlm', 'my'])('%s reads what it prints', async (tag) => {
    const random = new Random(2);
    const locale = await loadLocale(tag);
    for (const timeZone of ['UTC', 'GMT-03:30', 'Europe/Berlin']) {
      for (const style of ['full', 'long']) {
        const format = DateFormat.styled({ locale, timeZone, dateStyle: style, timeStyle: style });
        for (const time of random.list(20, 20, () => random.integer(4e8, 2e9) * 1000)) {
          const text = format.format(time);
          expect(format.parseAt(text), text).toEqual({ value: new Date(time), end: text.length });
        }
      }
    }
  });
});

test('S is a count of milliseconds', () => {
  expect(+new DateFormat('s.S').parseAt('1.5').value).toBe(1005);
});

test("Java's L also reads the names that M prints", async () => {
  const format = new DateFormat('LLL', { locale: await loadLocale('de-DE') });
  expect(['Apr', 'Apr.'].map((text) => format.parseAt(text).end)).toEqual([3, 4]);
});
