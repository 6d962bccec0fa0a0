// The letters of offsets, zone names and places. The expected values are ICU 78's.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { afterEach, expect, test, vi } from 'vitest';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

afterEach(() => vi.unstubAllGlobals());

test.each([
  // pattern, zone, instant, text
  ['X XX XXX XXXX XXXXX XXXXXX', 'UTC', '2001-07-04', 'Z Z Z Z Z '],
  ['X XX XXX XXXX XXXXX XXXXXX', 'GMT+05:30', '2001-07-04', '+0530 +0530 +05:30 +0530 +05:30 '],
  ['X XX XXX XXXX XXXXX XXXXXX', 'GMT-08:00', '2001-07-04', '-08 -0800 -08:00 -0800 -08:00 '],
  ['X XX XXX XXXX XXXXX XXXXXX', 'America/New_York', '1800-01-01', '-0456 -0456 -04:56 -045602 -04:56:02 '],
  ['x xx xxx xxxx xxxxx xxxxxx', 'UTC', '2001-07-04', '+00 +0000 +00:00 +0000 +00:00 '],
  ['x xx xxx xxxx xxxxx xxxxxx', 'GMT+05:30', '2001-07-04', '+0530 +0530 +05:30 +0530 +05:30 '],
  ['x xx xxx xxxx xxxxx xxxxxx', 'GMT-08:00', '2001-07-04', '-08 -0800 -08:00 -0800 -08:00 '],
  ['x xx xxx xxxx xxxxx xxxxxx', 'America/New_York', '1800-01-01', '-0456 -0456 -04:56 -045602 -04:56:02 '],
  ['Z ZZ ZZZ ZZZZ ZZZZZ ZZZZZZ', 'UTC', '2001-07-04', '+0000 +0000 +0000 GMT+00:00 Z GMT+00:00'],
  ['Z ZZ ZZZ ZZZZ ZZZZZ ZZZZZZ', 'GMT+05:30', '2001-07-04', '+0530 +0530 +0530 GMT+05:30 +05:30 GMT+05:30'],
  ['Z ZZ ZZZ ZZZZ ZZZZZ ZZZZZZ', 'GMT-08:00', '2001-07-04', '-0800 -0800 -0800 GMT-08:00 -08:00 GMT-08:00'],
  [
    'Z ZZ ZZZ ZZZZ ZZZZZ ZZZZZZ',
    'America/New_York',
    '1800-01-01',
    '-045602 -045602 -045602 GMT-04:56:02 -04:56:02 GMT-04:56:02',
  ],
  ['O OO OOO OOOO OOOOO OOOOOO', 'UTC', '2001-07-04', 'GMT+0   GMT+00:00  '],
  ['O OO OOO OOOO OOOOO OOOOOO', 'GMT+05:30', '2001-07-04', 'GMT+5:30   GMT+05:30  '],
  ['O OO OOO OOOO OOOOO OOOOOO', 'GMT-08:00', '2001-07-04', 'GMT-8   GMT-08:00  '],
  ['O OO OOO OOOO OOOOO OOOOOO', 'America/New_York', '1800-01-01', 'GMT-4:56:02   GMT-04:56:02  '],
  ['X XXX XXXXX x O', 'Europe/London', '1800-01-01', '-0001 -00:01 -00:01:15 -0001 GMT-0:01:15'],
  ['X XXXX x xxxx', 'Africa/Accra', '1800-01-01', '-0016 -001608 -0016 -001608'],
  ['X XXXX x xxxx', 'GMT-00:00:30', '2001-07-04', 'Z -000030 +00 -000030'],
  ['X x', 'GMT-00:01', '2001-07-04', '-0001 -0001'],
])('offsets: %s in %s at %s', (pattern, timeZone, instant, text) => {
  expect(new DateFormat(pattern, { timeZone }).format(new Date(instant))).toBe(text);
});

test.each([
  // pattern, zone, instant, text
  ['z|zzzz|v|vvvv', 'UTC', '2001-07-04', 'UTC|Coordinated Universal Time|GMT+0|GMT+00:00'],
  ['z|zzzz|v|vvvv', 'Etc/UTC', '2001-07-04', 'UTC|Coordinated Universal Time|GMT+0|GMT+00:00'],
  ['z|zzzz|v|vvvv', 'GMT', '2001-07-04', 'GMT|Greenwich Mean Time|GMT|Greenwich Mean Time'],
  ['z|zzzz|v|vvvv', 'Etc/GMT', '2001-07-04', 'GMT|Greenwich Mean Time|GMT|Greenwich Mean Time'],
  ['z|zzzz|v|vvvv', 'Greenwich', '2001-07-04', 'GMT|Greenwich Mean Time|GMT|Greenwich Mean Time'],
  ['z|zzzz|v|vvvv', 'GMT+00:00', '2001-07-04', 'GMT|Greenwich Mean Time|GMT|Greenwich Mean Time'],
  ['z|zzzz|v|vvvv', 'GMT+05:30', '2001-07-04', 'GMT+5:30|GMT+05:30|GMT+5:30|GMT+05:30'],
  ['z|zzzz|v|vvvv', 'Etc/GMT+5', '2001-07-04', 'GMT-5|GMT-05:00|GMT-5|GMT-05:00'],
  ['z|zzzz|v|vvvv', 'America/Los_Angeles', '2001-07-04', 'PDT|Pacific Daylight Time|PT|Pacific Time'],
  [
    'z|zzzz|v|vvvv',
    'Europe/Berlin',
    '2001-07-04',
    'GMT+2|Central European Summer Time|Germany Time|Central European Time',
  ],
  ['z|zzz|zzzzz|vv|vvvvv', 'America/Los_Angeles', '2001-01-04', 'PST|PST|Pacific Standard Time||'],
  ['z', 'GMT', '1969-12-31T23:59:59.999Z', 'GMT+0'],
  ['z', 'GMT', '1970-01-01', 'GMT'],
  ['z', 'GMT', '9999-12-31T23:58:59.999Z', 'GMT'],
  ['z', 'GMT', '9999-12-31T23:59Z', 'GMT+0'],
  ['vvvv', 'America/Ciudad_Juarez', '2011-03-20', 'Mexican Pacific Time (Ciudad Juárez)'],
  ['z', 'America/New_York', '2021-03-14T06:59:59.999Z', 'EST'],
  ['z', 'America/New_York', '2021-03-14T07:00Z', 'EDT'],
])('names: %s in %s at %s', (pattern, timeZone, instant, text) => {
  expect(new DateFormat(pattern, { timeZone }).format(new Date(instant))).toBe(text);
});

test.each([
  // locale, pattern, zone, text
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'UTC', 'utc|UTC|Unknown Location|GMT+00:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Etc/UTC', 'utc|Etc/UTC|Unknown Location|GMT+00:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'GMT', 'gmt|GMT|Unknown Location|GMT+00:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Etc/GMT', 'gmt|Etc/GMT|Unknown Location|GMT+00:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'GMT+00:00', 'unk|GMT|Unknown Location|GMT+00:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'GMT-3', 'unk|GMT-03:00|Unknown Location|GMT-03:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Etc/GMT+5', 'utcw05|Etc/GMT+5|Unknown Location|GMT-05:00|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'America/Los_Angeles', 'uslax|America/Los_Angeles|Los Angeles|Los Angeles Time|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'US/Pacific', 'uslax|US/Pacific|Los Angeles|Los Angeles Time|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'PST', 'uslax|PST|Los Angeles|Los Angeles Time|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Europe/Berlin', 'deber|Europe/Berlin|Berlin|Germany Time|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Asia/Kolkata', 'inccu|Asia/Kolkata|Kolkata|India Time|'],
  ['en', 'V|VV|VVV|VVVV|VVVVV', 'Asia/Jerusalem', 'jeruslm|Asia/Jerusalem|Jerusalem|Israel Time|'],
  [
    'en',
    'V|VV|VVV|VVVV|VVVVV',
    'America/Argentina/Buenos_Aires',
    'arbue|America/Argentina/Buenos_Aires|Buenos Aires|Buenos Aires Time|',
  ],
  ['de', 'VVV|VVVV', 'Europe/Vienna', 'Wien|Österreich (Ortszeit)'],
  ['ja', 'VVV|VVVV', 'America/New_York', 'ニューヨーク|ニューヨーク時間'],
  ['de', 'VVV', 'UTC', 'Unbekannt'],
])('places: %s, %s in %s', async (tag, pattern, timeZone, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag), timeZone }).format(new Date('2001-07-04'))).toBe(
    text,
  );
});

test.each([
  // locale, pattern, zone, text
  ['fr', 'O OOOO', 'GMT-03:30', 'UTC−3:30 UTC−03:30'],
  ['fi', 'O OOOO', 'GMT+05:30', 'UTC+5.30 UTC+05.30'],
  ['he', 'O OOOO', 'GMT-08:00', 'GMT-8\u200e GMT-08:00\u200e\u200e'],
  ['ar-EG', 'OOOO Z z', 'Asia/Kathmandu', 'غرينتش+٠٥:٤٥ +0545 غرينتش+٥:٤٥'],
  ['de', 'z|zzzz', 'UTC', 'UTC|Koordinierte Weltzeit'],
  ['de', 'z|zzzz', 'GMT', 'GMT+0|Mittlere Greenwich-Zeit'],
])('a locale’s offsets: %s, %s in %s', async (tag, pattern, timeZone, text) => {
  expect(new DateFormat(pattern, { locale: await loadLocale(tag), timeZone }).format(new Date('2001-07-04'))).toBe(
    text,
  );
});

test.each([
  // zone, ID, name
  ['Z', 'UTC', 'UTC'],
  ['UT', 'GMT', 'GMT'],
  ['UTC+7', 'GMT+07:00', 'GMT+7'],
  ['-0330', 'GMT-03:30', 'GMT-3:30'],
  ['UT+01:02:03', 'GMT+01:02:03', 'GMT+1:02:03'],
])('ZoneId’s %s is %s', (timeZone, id, name) => {
  expect(new DateFormat('VV z', { timeZone }).format(0)).toBe(`${id} ${name}`);
});

test('only places need the part zonePlaces', () => {
  const missing = coded('missing-locale-data', { message: expect.stringContaining('en-US/zonePlaces') });
  expect(new DateFormat('V VV VVVV', { timeZone: 'GMT+01:00' }).format(0)).toBe('unk GMT+01:00 GMT+01:00');
  expect(new DateFormat('VV', { timeZone: 'Asia/Tokyo' }).format(0)).toBe('Asia/Tokyo');
  for (const pattern of ['V', 'VVV', 'VVVV'])
    expect(() => new DateFormat(pattern, { timeZone: 'Asia/Tokyo' })).toThrow(missing);
});

test('a country’s name needs Intl.DisplayNames', async () => {
  const locale = await loadLocale('en');
  vi.stubGlobal('Intl', { DateTimeFormat: Intl.DateTimeFormat });
  expect(new DateFormat('VVVV', { locale, timeZone: 'america/chicago' }).format(0)).toBe('Chicago Time');
  expect(() => new DateFormat('VVVV', { locale, timeZone: 'Asia/Tokyo' })).toThrow(coded('unsupported'));
});
