// Parsing, lenient and strict. The expected values are ICU 78's.
import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

const SAME = Symbol('as in the lenient parse');

/** The date, with any text that is left, or where the parse fails. It starts at an index other than 0. */
function reading(format, text) {
  const { value, end, errorIndex } = format.parseAt(`>${text}`, 1);
  if (!value) return `fails at ${errorIndex - 1}`;
  const date = value
    .toISOString()
    .replace(/T00:00:00\.000Z/, '')
    .replace(/(:00)?\.000Z/, 'Z');
  return end > text.length ? date : `${date} before ${text.slice(end - 1)}`;
}

async function expectReadings(pattern, text, lenient, strict, { tag = 'en-US', timeZone } = {}) {
  const locale = await loadLocale(tag);
  const read = (isStrict) => reading(new DateFormat(pattern, { locale, timeZone, strict: isStrict }), text);
  expect([read(false), read(true)]).toEqual([lenient, strict === SAME ? lenient : strict]);
}

test.each([
  // pattern, text, lenient, strict
  ['y-M-d', '2012-03-31', '2012-03-31', SAME],
  ['y-M-d', '2012-03-40', '2012-04-09', 'fails at 8'],
  ['y-M-d', '2012-02-30', '2012-03-01', 'fails at 0'],
  ['y-M-d', '2012-02-29', '2012-02-29', SAME],
  ['y-M-d', '2012-13-01', '2013-01-01', 'fails at 5'],
  ['y-M-d', '2012-12-01', '2012-12-01', SAME],
  ['y-M-d', '2012-0-01', '2011-12-01', 'fails at 5'],
  ['y-M-d', '2012-03-0', '2012-02-29', 'fails at 8'],
  ['y-M-d', '0-1-1', '-000001-12-30', 'fails at 0'],
  ['y-M-d', '1-1-1', '0000-12-30', SAME],
  ['y-M-d', '144683-1-1', '+144683-01-01', SAME],
  ['y-M-d', '144684-1-1', '+144684-01-01', 'fails at 0'],
  ['y-M-d', '1582-10-04', '1582-10-14', SAME],
  ['H:m:s', '23:59:59', '1970-01-01T23:59:59Z', SAME],
  ['H:m:s', '24:0:0', '1970-01-02', 'fails at 0'],
  ['H:m:s', '25:0:0', 'fails at 0', SAME],
  ['H:m:s', '-1:0:0', 'fails at 0', SAME],
  ['H:m:s', '0:60:0', '1970-01-01T01:00Z', 'fails at 2'],
  ['H:m:s', '0:0:60', '1970-01-01T00:01Z', 'fails at 4'],
  ['k', '24', '1970-01-01', SAME],
  ['k', '0', '1970-01-01', SAME],
  ['k', '1', '1970-01-01T01:00Z', SAME],
  ['h a', '12 AM', '1970-01-01', SAME],
  ['h a', '0 PM', '1970-01-01T12:00Z', SAME],
  ['h a', '13 AM', '1970-01-01T13:00Z', 'fails at 0'],
  ['h a', '12 PM', '1970-01-01T12:00Z', SAME],
  ['K a', '11 PM', '1970-01-01T23:00Z', SAME],
  ['K a', '12 AM', '1970-01-01T12:00Z', 'fails at 0'],
  ['y D', '2020 366', '2020-12-31', SAME],
  ['y D', '2021 366', '2022-01-01', 'fails at 0'],
  ['y D', '2021 0', '2020-12-31', 'fails at 0'],
  ['y Q', '2020 4', '2020-10-01', SAME],
  ['y Q', '2020 5', '2021-01-01', 'fails at 0'],
  ['A', '86399999', '1970-01-01T23:59:59.999Z', SAME],
  ['A', '86400000', '1970-01-02', 'fails at 0'],
  ['A', '-1', '1969-12-31T23:59:59.999Z', 'fails at 0'],
])('values out of range: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['YYYY ww E', '2021 01 Sun', '2020-12-27', SAME],
  ['YYYY ww E', '2021 53 Mon', '2021-12-27', SAME],
  ['YYYY ww E', '2021 54 Mon', '2022-01-03', 'fails at 0'],
  ['YYYY ww E', '2021 0 Mon', '2020-12-21', 'fails at 0'],
  ['YYYY ww e', '2021 2 7', '2021-01-09', SAME],
  ['YYYY ww e', '2021 2 8', '2021-01-03', 'fails at 0'],
  ['YYYY ww e', '2021 2 Tue', '2021-01-05', SAME],
  ['YYYY ww e', '2021 2 1', '2021-01-11', SAME, { tag: 'de' }],
  ['y M W E', '2020 1 2 Fri', '2020-01-10', SAME],
  ['y M W E', '2020 1 0 Fri', '2019-12-27', 'fails at 0'],
  ['y M W E', '2020 1 6 Fri', '2020-02-07', SAME],
  ['y M W E', '2020 1 7 Fri', '2020-02-14', 'fails at 0'],
  ['y M W E', '2021 1 0 Fr.', '2021-01-01', SAME, { tag: 'de' }],
  ['y M F E', '2020 1 2 Fri', '2020-01-10', SAME],
  ['y M F E', '2020 1 -1 Fri', '2020-01-31', SAME],
  ['y M F E', '2020 1 0 Fri', '2019-12-27', 'fails at 0'],
  ['y M F E', '2020 1 5 Fri', '2020-01-31', SAME],
  ['y M F E', '2020 1 6 Fri', '2020-02-07', 'fails at 0'],
  ['E y-M-d', 'Mon 2020-1-3', '2020-01-03', SAME],
  ['y-M-d E', '2020-1-3 Mon', '2020-01-03', SAME],
  ['y-M E', '2020-1 Mon', '2020-01-06', SAME],
  ['y-M-d w E', '2020-1-3 10 Mon', '2020-03-02', SAME],
  ['w E y-M-d', '10 Mon 2020-1-3', '2020-01-03', SAME],
  ['g', '2452095', '2001-07-04', SAME],
])('weeks: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['u', '-5', '-000006-12-30', SAME],
  ['u', '+5', 'fails at 0', SAME],
  ['u', '−5', '-000006-12-30', SAME],
  ['u', '- 5', 'fails at 0', SAME],
  ['u', 'x', 'fails at 0', SAME],
  ['u', '٢٠٠١', '2001-01-01', SAME],
  ['u', '2001x', '2001-01-01 before x', SAME],
  ['y', '二〇〇一', '2001-01-01', SAME, { tag: 'zh-u-nu-hanidec' }],
  ['s.S', '1.5', '1970-01-01T00:00:01.500Z', SAME],
  ['s.S', '1.05', '1970-01-01T00:00:01.050Z', SAME],
  ['s.S', '1.1239', '1970-01-01T00:00:01.123Z', SAME],
  ['yyy', '99', '0098-12-30', SAME],
  ['y', '5', '0004-12-30', SAME],
  ['y', '099', '0098-12-30', SAME],
  ['y', '+99', 'fails at 0', SAME],
  ['U', '1999', '1999-01-01', SAME],
  ['r', '1999', '1999-01-01', SAME],
  ['d', '', 'fails at 0', SAME],
])('numbers: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['HHmmss', '123456', '1970-01-01T12:34:56Z', SAME],
  ['HHmmss', '12345', '1970-01-01T01:23:45Z', SAME],
  ['HHmmss', '1234', 'fails at 0', SAME],
  ['HHmmss', '1234567', '1970-01-01T12:34:56Z before 7', SAME],
  ['HHmmss', '12 34 56', '1970-01-01T12:34:56Z', SAME],
  ['HHmmss', '123x56', 'fails at 0', SAME],
  ['HHmmss', '12-456', 'fails at 0', SAME],
  ['yyyyMMdd', '20200102', '2020-01-02', SAME],
  ['yyyyMMdd', '2020011x', '2020-01-01 before x', 'fails at 0'],
  ['HmmssSSS', '10203045', '1970-01-01T01:02:03.045Z', SAME],
  ['yyyyMMM', '2020Jan', '2020-01-01', SAME],
  ['yyyyMM', '20201x', '2020-01-01 before x', SAME],
])('touching numbers: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['d MMM y', '2 JANUARY 2020', '2020-01-02', SAME],
  ['d MMM y', '2 jan 2020', '2020-01-02', SAME],
  ['d MMM y', '2 Jan. 2020', '2020-01-02', 'fails at 5'],
  ['d MMM y', '2 1 2020', '2020-01-02', 'fails at 2'],
  ['d MMM y', '2 Jxn 2020', 'fails at 2', SAME],
  ['d M y', '2 Jan 2020', '2020-01-02', SAME],
  ['d MMM', '2 Jan.', '1970-01-02', '1970-01-02 before .'],
  ['MMM d', 'Jan 2.', '1970-01-02 before .', SAME],
  ['d MMM y', '2 janv 2020', '2020-01-02', SAME, { tag: 'fr' }],
  ['d MMM y', '2 janv. 2020', '2020-01-02', SAME, { tag: 'fr' }],
  ['LLLL y', 'январь 2020', '2020-01-01', SAME, { tag: 'ru' }],
  ['d MMMM y', '2 января 2020', '2020-01-02', SAME, { tag: 'ru' }],
  ['QQQ y', 'Q2 2020', '2020-04-01', SAME],
  ['QQQ y', '2nd quarter 2020', '2020-04-01', SAME],
  ['QQQ y', '2 2020', '2020-04-01', SAME],
  ['qqqq y', '3. negyedév 2020', '2020-07-01', SAME, { tag: 'hu' }],
  ['YYYY w E', '2020 2 Tuesday', '2020-01-07', SAME],
  ['YYYY w E', '2020 2 Tu', '2020-01-07', SAME],
  ['YYYY w E', '2020 2 S', '2020-01-05', SAME],
  ['YYYY w E', '2020 2 3', 'fails at 7', SAME],
  ['YYYY w cccc', '2020 2 tiistai', '2020-01-07', SAME, { tag: 'fi' }],
  ['G y', 'BC 44', '-002044-12-15', SAME],
  ['G y', 'AD 44', '2044-01-01', SAME],
  ['G y', '2020', '2020-01-01', SAME],
  ['G y', '', 'fails at 0', SAME],
  ['y GGGG', '44 Before Christ', '-002044-12-15', SAME],
  ['y GGGG', '44 BC', '2044-01-01 before BC', SAME],
  ['y G, M', '2020 , 3', '2020-03-01', SAME],
  ['h a', '3 pm', '1970-01-01T15:00Z', SAME],
  ['h a', '3 p', '1970-01-01T15:00Z', SAME],
  ['h a', '3 x', 'fails at 2', SAME],
])('names: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['h B', '3 in the afternoon', '1970-01-01T15:00Z', SAME],
  ['h B', '10 at night', '1970-01-01T22:00Z', SAME],
  ['h B', '7 in the evening', '1970-01-01T19:00Z', SAME],
  ['h B', '9 in the morning', '1970-01-01T09:00Z', SAME],
  ['h B', '12 noon', '1970-01-01T12:00Z', SAME],
  ['h:mm B', '3:30 nachts', '1970-01-01T03:30Z', SAME, { tag: 'de' }],
  ['B', 'in the afternoon', '1970-01-01T15:00Z', SAME],
  ['B', 'in the evening', '1970-01-01T19:30Z', SAME],
  ['h b', '12 noon', '1970-01-01T12:00Z', SAME],
  ['h b', '3 PM', '1970-01-01T15:00Z', SAME],
  ['h b', '3 AM', '1970-01-01T03:00Z', SAME],
  ['h b', '3 x', 'fails at 2', SAME],
])('day periods: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['y-M-d', '2020/1/2', '2020-01-02', 'fails at 4'],
  ['y-M-d', '2020.1.2', '2020-01-02', 'fails at 4'],
  ['y-M-d', '2020 - 1 - 2', '2020-01-02', 'fails at 4'],
  ['y-M-d', '2020 1 2', '2020-01-02', 'fails at 4'],
  ['y-M-d', '2020:1:2', 'fails at 4', SAME],
  ['y-M-d', '2020-1', 'fails at 6', SAME],
  ['y-M-d', '2020-x-1', 'fails at 5', SAME],
  ['H:m', '1.2', '1970-01-01T01:02Z', 'fails at 1'],
  ['H:m', '1/2', 'fails at 1', SAME],
  ['h:mm\u202fa', '3:05 PM', '1970-01-01T15:05Z', 'fails at 4'],
  ['h:mm\u202fa', '3:05\u202fPM', '1970-01-01T15:05Z', SAME],
  ['h:mm\u202fa', '3:05PM', '1970-01-01T15:05Z', 'fails at 4'],
  ['h:mm a', '3:05\u202fPM', '1970-01-01T15:05Z', SAME],
  ['h:mm a', '3:05   PM', '1970-01-01T15:05Z', SAME],
  ['h:mm a', '3:05PM', '1970-01-01T15:05Z', 'fails at 4'],
  ["d 'de' M", '2 de 3', '1970-03-02', SAME],
  ["d 'de' M", '2de3', '1970-03-02', 'fails at 1'],
  ["d 'de' M", '2 d 3', '1970-03-02', 'fails at 1'],
  ["d 'de' M", '2 3', '1970-03-02', 'fails at 1'],
  ["d 'de' M", '2 ', 'fails at 2', 'fails at 1'],
  ["d 'a b' M", '2 a   b 3', '1970-03-02', SAME],
  ["d 'a b' M", '2 ab 3', '1970-03-02', 'fails at 1'],
  ["d 'a b' M", '2 a c 3', 'fails at 4', 'fails at 1'],
  ['y年', '2020年', '2020-01-01', SAME],
  ['y年', '2020', '2020-01-01', SAME],
  ['y年', '2020 x', '2020-01-01 before  x', 'fails at 4'],
  ['MMM, d', 'Jan., 2', '1970-01-02', 'fails at 3'],
  ['yl-M', '2020-2', '2020-02-01', SAME],
])('literal text: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['HH:mm Z', '12:30 -0800', '1970-01-01T20:30Z', SAME],
  ['HH:mm Z', '12:30 +05:30', '1970-01-01T07:00Z', SAME],
  ['HH:mm Z', '12:30 GMT+1', '1970-01-01T11:30Z', SAME],
  ['HH:mm Z', '12:30 UTC', '1970-01-01T12:30Z', SAME],
  ['HH:mm Z', '12:30 ut-2', '1970-01-01T14:30Z', SAME],
  ['HH:mm Z', '12:30 Z', '1970-01-01T12:30Z', SAME],
  ['HH:mm Z', '12:30 +010203', '1970-01-01T11:27:57Z', SAME],
  ['HH:mm Z', '12:30 x', 'fails at 6', SAME],
  ['HH:mm OOOO', '12:30 UTC−03:30', '1970-01-01T16:00Z', SAME, { tag: 'fr' }],
  ['O', 'غرينتش+٥:٣٠', '1969-12-31T18:30Z', SAME, { tag: 'ar-EG' }],
  ['H O', '۵ \u200e+۵ گرینویچ', '1970-01-01', SAME, { tag: 'fa-u-ca-gregory' }],
  ['y-M-d H:mm', '2021-3-14 2:30', '2021-03-14T07:30Z', 'fails at 0', { timeZone: 'America/New_York' }],
  ['y-M-d H:mm', '2021-3-14 3:00', '2021-03-14T07:00Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d H:mm', '2021-11-7 1:30', '2021-11-07T06:30Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d H:mm z', '2021-11-7 1:30 EDT', '2021-11-07T05:30Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d H:mm z', '2021-11-7 1:30 EST', '2021-11-07T06:30Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d H:mm z', '2021-1-7 1:30 EDT', '2021-01-07T05:30Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d H:mm z', '2021-3-14 2:30 GMT-5', '2021-03-14T07:30Z', SAME, { timeZone: 'America/New_York' }],
  ['y-M-d zzzz', '1985-11-26 Brasilia Summer Time', '1985-11-26T02:00Z', SAME, { timeZone: 'America/Sao_Paulo' }],
  ['QQQ y H zzzz', 'Q4 2000 9 Brasilia Summer Time', '2000-10-01T11:00Z', SAME, { timeZone: 'America/Sao_Paulo' }],
  ['y VV', '2021 America/New_York', '2021-01-01T05:00Z', SAME, { timeZone: 'America/New_York' }],
])('zones: %s reads %j', expectReadings);

test.each([
  // pattern, text, lenient, strict
  ['y-M-d', '2567-2-29', '2024-02-29', SAME, { tag: 'th' }],
  ['y-M-d', '2566-2-29', '2023-03-01', 'fails at 0', { tag: 'th' }],
  ['y-M-d', '1403-12-30', '2025-03-20', SAME, { tag: 'en-u-ca-persian' }],
  ['y-M-d', '1402-12-30', '2024-03-20', 'fails at 0', { tag: 'en-u-ca-persian' }],
  ['y-M-d', '1402-13-1', '2024-03-20', 'fails at 5', { tag: 'en-u-ca-persian' }],
  ['y-M-d', '-5-1-1', '0616-03-21', SAME, { tag: 'en-u-ca-persian' }],
  ['Gy年M月d日', '令和元年5月1日', '2019-05-01', SAME, { tag: 'ja-u-ca-japanese' }],
  ['Gy年M月d日', '平成31年4月30日', '2019-04-30', SAME, { tag: 'ja-u-ca-japanese' }],
  ['Gy年M月d日', '6年7月4日', '2024-07-04', SAME, { tag: 'ja-u-ca-japanese' }],
  ['Gy年M月d日', '明治-9年11月3日', '1858-11-03', 'fails at 0', { tag: 'ja-u-ca-japanese' }],
  ['G y', 'B.R.O.C. 2', '1910-01-01', SAME, { tag: 'en-u-ca-roc' }],
  ['G y', 'Minguo 113', '2024-01-01', SAME, { tag: 'en-u-ca-roc' }],
])('calendars: %s reads %j', expectReadings);

test('two digits name a year from 80 years ago on', () => {
  vi.setSystemTime('2030-06-15');
  const read = (pattern, text) => reading(new DateFormat(pattern), text);
  expect(['50-07', '50-05', '29-01', '1950-05'].map((text) => read('yy-MM', text))).toEqual([
    '1950-07-01',
    '2050-05-01',
    '2029-01-01',
    '1950-05-01',
  ]);
  expect([read('y', '00'), read('YYYY w e', '21 2 2'), read('yyyyMMdd', '210102')]).toEqual([
    '2000-01-01',
    '2021-01-04',
    '2021-01-02',
  ]);
  expect(reading(new DateFormat('yy', { strict: true }), '00')).toBe('2000-01-01');
});

test.each([
  ['th', 'yy-M-d', '67-7-4'],
  ['th', 'YYYY w e', '2567 27 5'],
  ['en-u-ca-persian', 'yy-M-d', '03-4-14'],
  ['en-u-ca-persian', 'r-M-d', '2024-4-14'],
])('%s counts the year of %s in its own calendar', async (tag, pattern, text) => {
  vi.setSystemTime('2030-06-15');
  expect(reading(new DateFormat(pattern, { locale: await loadLocale(tag) }), text)).toBe('2024-07-04');
});

test.each([
  ['y', '9'.repeat(400)],
  ['y z', `${'9'.repeat(400)} EST`],
  ['y', '300000'],
  ["'x'", ''],
])('%s reads no date that a Date cannot hold, and no empty one', (pattern, text) => {
  expect(new DateFormat(pattern, { timeZone: 'America/New_York' }).parseAt(text)).toEqual({ errorIndex: 0 });
});

test.each(['en', 'ru', 'ar-EG', 'zh-Hant', 'fi', 'he', 'ff-Adlm', 'my', 'th', 'fa', 'ja-u-ca-japanese'])(
  '%s reads what it prints',
  async (tag) => {
    const random = new Random(2);
    const locale = await loadLocale(tag);
    for (const timeZone of ['UTC', 'GMT-03:30', 'Europe/Berlin']) {
      for (const style of ['full', 'long']) {
        const format = DateFormat.styled({
          locale,
          timeZone,
          dateStyle: style,
          timeStyle: style,
          strict: random.chance(0.5),
        });
        for (const time of random.list(4, 4, () => random.integer(4e8, 2e9) * 1000)) {
          const text = format.format(time);
          expect(format.parseAt(text), text).toEqual({ value: new Date(time), end: text.length });
        }
      }
    }
  },
);

test('two digits with a sign are a whole year, also for zero', () => {
  expect(reading(new DateFormat('yy'), '-00')).toBe(reading(new DateFormat('y'), '0'));
});

test('a strict parse takes any week-based year of the Persian calendar', async () => {
  const format = new DateFormat('YYYY ww EEE', { locale: await loadLocale('fa-IR'), strict: true });
  expect(format.parseAt('۱۴۳۱۱۲ ۰۴ جمعه').value).toEqual(new Date(4473616176000000));
});
