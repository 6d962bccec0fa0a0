import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern';
import { DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { afterEach, describe, expect, test, vi } from 'vitest';

describe.each([
  ['ICU', DateFormat],
  ['Java', JavaDateFormat],
])('%s', (_, Format) => {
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
    expect(new Format(pattern).parseAt(`>${text}<`, 1)).toEqual({ value: new Date(date), end: text.length + 1 });
  });

  test.each([
    ['y-M-d', '2020-1', 6],
    ['y-M-d', '2020-x-1', 5],
    ['d MMM', '1 Jxn', 2],
    ['y', '9'.repeat(400), 0],
    ['y z', `${'9'.repeat(400)} EST`, 0],
  ])('%s fails on %s', (pattern, text, errorIndex) => {
    expect(new Format(pattern, { timeZone: 'America/New_York' }).parseAt(text)).toEqual({ errorIndex });
  });

  test('two digits name a year from 80 years ago on', () => {
    vi.setSystemTime('2030-06-15');
    const yearOf = (text) => new Format('yy-MM').parseAt(text).value.getUTCFullYear();
    expect(['50-07', '50-05', '29-01', '1950-05'].map(yearOf)).toEqual([1950, 2050, 2029, 1950]);
  });

  test.each([
    ['y-M-d H:mm', '2021-3-14 2:30', '2021-03-14T07:30Z'],
    ['y-M-d H:mm', '2021-11-7 1:30', '2021-11-07T06:30Z'],
    ['y-M-d H:mm zzzz', '1974-1-20 12:00 Eastern Daylight Time', '1974-01-20T16:00Z'],
    ['y-M-d H:mm z', '2021-11-7 1:30 EDT', '2021-11-07T05:30Z'],
  ])('%s reads %s as the clocks change', (pattern, text, date) => {
    expect(new Format(pattern, { timeZone: 'America/New_York' }).parseAt(text).value).toEqual(new Date(date));
  });

  test.each(['en', 'ru', 'ar-EG', 'zh-Hant', 'fi', 'he', 'ff-Adlm', 'my'])('%s reads what it prints', async (tag) => {
    const random = new Random(2);
    const locale = await loadLocale(tag);
    for (const timeZone of ['UTC', 'GMT-03:30', 'Europe/Berlin']) {
      for (const style of ['full', 'long']) {
        const format = Format.styled({ locale, timeZone, dateStyle: style, timeStyle: style });
        for (const time of random.list(20, 20, () => random.integer(4e8, 2e9) * 1000)) {
          const text = format.format(time);
          expect(format.parseAt(text), text).toEqual({ value: new Date(time), end: text.length });
        }
      }
    }
  });
});

test('reads a name that the zone no longer has', () => {
  const format = new DateFormat('y-M-d zzzz', { timeZone: 'America/Sao_Paulo' });
  expect(format.parseAt('1985-11-26 Brasilia Summer Time').value).toEqual(new Date('1985-11-26T02:00Z'));
});

test('S is a fraction in ICU and a count in Java', () => {
  expect(+new DateFormat('s.S').parseAt('1.5').value).toBe(1500);
  expect(+new JavaDateFormat('s.S').parseAt('1.5').value).toBe(1005);
});

test("Java's L also reads the names that M prints", async () => {
  const format = new JavaDateFormat('LLL', { locale: await loadLocale('de-DE') });
  expect(['Apr', 'Apr.'].map((text) => format.parseAt(text).end)).toEqual([3, 4]);
});
