// The rarer turns of Java's formats and parser. The answers are those of JDK 25.
import * as internal from '@isoform/date-pattern/internal';
import { DateFormat, DateTimeFormatter } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const { compileJavaDate, createDateFormat, predefinedFormatter, ...exported } = internal;
const optionsOf = async ({ locale = 'en-US', ...options }) => ({ ...options, locale: await loadLocale(locale) });
const outcomeOf = ({ value, end, errorIndex }) =>
  value ? `${value.toISOString()} to ${end}` : `fails at ${errorIndex}`;
const JAPANESE = { locale: 'ja-JP-u-ca-japanese' };

test.each([
  ['G y', { locale: 'th-TH' }, '-000010-07-04T00:00:00Z', 'BC 554'],
  ['yyyy', JAPANESE, '0001-07-04T00:00:00Z', '1'],
  ['w', JAPANESE, '2023-12-31T00:00:00Z', '1'],
  ['w', JAPANESE, '2023-12-30T00:00:00Z', '52'],
  ['w', { locale: 'de-DE-u-ca-japanese' }, '2021-01-01T00:00:00Z', '53'],
  ['w', { locale: 'de' }, '2021-01-01T00:00:00Z', '1'],
  ['w', { locale: 'en-150' }, '2021-01-01T00:00:00Z', '1'],
  ['w', { locale: 'zh-Hans' }, '2021-01-03T00:00:00Z', '2'],
  ['d', { locale: 'ff-Adlm' }, '2021-01-03T00:00:00Z', '3'],
  ['Z', { timeZone: 'Europe/Paris' }, '1900-01-01T00:00:00Z', '+0009'],
])('%s with %j writes %s as %j', async (pattern, options, date, text) => {
  expect(new DateFormat(pattern, await optionsOf(options)).format(new Date(date))).toBe(text);
});

test.each([
  ['B', 'en-US', '12:00', 'noon'],
  ['B', 'de-DE', '12:00', 'mittags'],
  ['B BBBBB', 'es-ES', '12:00', 'del mediodía del mediodía'],
  ['B BBBBB', 'fr-FR', '09:00', 'du matin mat.'],
  ['O', 'ar-EG', '2024-03-09T15:04+01:00', 'غرينتش+1'],
  ['O', 'et-EE', '2024-03-09T15:04+01:00', 'GMT+1'],
  ['z', 'en-US', '2024-03-10T03:30-04:00[America/New_York]', 'EDT'],
  ['z', 'en-US', '2024-03-10T01:30-05:00[America/New_York]', 'EST'],
  ['VV HH:mm', 'en-US', '2024-03-10T06:59Z[America/New_York]', 'America/New_York 01:59'],
  ['VV HH:mm', 'en-US', '2024-03-10T12:01+05:00[America/New_York]', 'America/New_York 03:01'],
])('the time pattern %s in %s writes %s as %j', async (pattern, locale, value, text) => {
  expect(DateTimeFormatter.ofPattern(pattern, await optionsOf({ locale })).format(value)).toBe(text);
});

test('RFC 1123 has the names that a Date has for it', () => {
  const { format } = predefinedFormatter('RFC_1123_DATE_TIME');
  const dates = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 15)));
  expect(dates.map(format)).toEqual(dates.map((date) => date.toUTCString()));
});

test.each([
  ['2024-03-09T15:04Z[Zulu]', '2024-03-09T15:04:00Z[Zulu]'],
  ['2024-03-09T15:04Z[Etc/GMT+1]', '2024-03-09T14:04:00-01:00[Etc/GMT+1]'],
])('ISO_ZONED_DATE_TIME writes %s as %s', (value, text) => {
  expect(predefinedFormatter('ISO_ZONED_DATE_TIME').format(value)).toBe(text);
});

test.each([
  ['X', {}, '+23', '1969-12-31T01:00:00.000Z to 3'],
  ['X', {}, '+24', 'fails at 2'],
  ['X', {}, '+x01', 'fails at 1'],
  ['XX', {}, '+x0100', 'fails at 1'],
  ['XX', {}, '+010', 'fails at 4'],
  ['XXX', {}, '+x1:00', 'fails at 1'],
  ['XXX', {}, '+01:x', 'fails at 4'],
  ['XXX', {}, '+01:0', 'fails at 5'],
  ['z', {}, 'GMT+x1:00', 'fails at 4'],
  ['z', {}, 'GMT+01:x', 'fails at 7'],
  ['z', {}, 'GMT+1:x', 'fails at 6'],
  ['z', {}, 'GMT+1:0x', 'fails at 7'],
  ['yyyy-MM-dd z', {}, '2001-07-04 UTC', '2001-07-04T00:00:00.000Z to 14'],
  ['yyyy-MM-dd z', {}, '2001-07-04 PST', '2001-07-04T08:00:00.000Z to 14'],
  ['yyyy-MM-dd z', {}, '2001-01-04 PDT', '2001-01-04T07:00:00.000Z to 14'],
  ['yyyy-MM-dd z', {}, '1950-07-04 JDT', '1950-07-03T14:00:00.000Z to 14'],
  ['yyyy-MM-dd z', {}, '2001-07-04 Nowhere', 'fails at 11'],
  ['yyyy-MM-dd z', { strict: true, timeZone: 'Pacific/Kiritimati' }, '2001-07-04 +1500', 'fails at 16'],
  ['MMMM', { locale: 'tr-TR' }, 'NİSAN', '1970-04-01T00:00:00.000Z to 5'],
  ['MMMM', { locale: 'el-GR' }, 'ΜΆΡΤΙΟΣ', '1970-03-01T00:00:00.000Z to 7'],
  ['G y', { locale: 'de-DE' }, 'v. Chr. 5', '-000005-12-30T00:00:00.000Z to 9'],
  ['d MMMM', {}, '4 July', '1970-07-04T00:00:00.000Z to 6'],
  ['s', {}, `${'0'.repeat(25)}10`, '1970-01-01T00:00:10.000Z to 27'],
  ['s', {}, '0000000000', '1970-01-01T00:00:00.000Z to 10'],
  ['yyy', {}, '45', '0044-12-30T00:00:00.000Z to 2'],
  ['yy', {}, '-5', '-000006-12-30T00:00:00.000Z to 2'],
  ['YY-w-u', { strict: true }, '01-27-3', '2001-07-04T00:00:00.000Z to 7'],
  ['yyyy YYYY-w', { strict: true }, '1999 2001-27', '2001-07-01T00:00:00.000Z to 12'],
  ['YYYY yyyy-MM', { strict: true }, '1999 2001-13', 'fails at 12'],
  ['ddMMM', {}, '4Jul', '1970-07-04T00:00:00.000Z to 4'],
  ['MMyyyy', JAPANESE, '07元', '2019-07-01T00:00:00.000Z to 3'],
  ['Gyyyy', JAPANESE, '令和元', '2019-01-01T00:00:00.000Z to 3'],
  ['Gy-M-d', JAPANESE, '西暦1500-3-1', '1500-03-01T00:00:00.000Z to 10'],
  ['y-M-d H', { timeZone: 'GMT+10' }, '1582-10-15 0', '1582-10-14T14:00:00.000Z to 12'],
  ['y-M-d H', {}, '1582-10-15 0', '1582-10-15T00:00:00.000Z to 12'],
  ['y-M-d H', { timeZone: 'GMT+10' }, '1582-10-15 -1', '1582-10-24T13:00:00.000Z to 13'],
  ['y-M F E', {}, '2001-7 -2 Wed', '2001-07-18T00:00:00.000Z to 13'],
  ['y-M-d F E', {}, '2001-7-4 3 Fri', '2001-07-20T00:00:00.000Z to 14'],
  ['H h a', {}, '5 7 PM', '1970-01-01T19:00:00.000Z to 6'],
])('%s with %j reads %j as %s', async (pattern, options, text, outcome) => {
  expect(outcomeOf(new DateFormat(pattern, await optionsOf(options)).parseAt(text))).toBe(outcome);
});

test.each([
  ['yyyy XXX', ['withOffsets', 'withJavaZone']],
  ['z', ['withJavaZoneNames', 'withJavaZone']],
  ['d w', ['withRareUnits', 'withJavaWeeks', 'withJavaZone']],
])('%s is compiled with the features %j', async (pattern, names) => {
  const options = await optionsOf({ locale: 'de-DE', timeZone: 'Europe/Berlin' });
  const { settings, features } = compileJavaDate({ pattern }, options.locale);
  const format = createDateFormat(settings, options.timeZone, ...features.map((name) => exported[name]));
  expect([features, format(0)]).toEqual([names, new DateFormat(pattern, options).format(0)]);
});

test.each([
  ['en', 'UTC', 'UTC', 'Coordinated Universal Time'],
  ['en', 'GMT', 'GMT', 'Greenwich Mean Time'],
  ['de', 'GMT', 'GMT', 'Mittlere Greenwich-Zeit'],
  ['ja', 'America/New_York', 'EST', '米国東部標準時'],
  ['en', 'Etc/GMT-3', 'GMT+03:00', 'GMT+03:00'],
  ['ar-EG', 'Etc/GMT-3', 'غرينتش+٠٣:٠٠', 'غرينتش+٠٣:٠٠'],
])("without the JDK's names, %s calls %s %j and %j", async (tag, timeZone, short, long) => {
  const locale = { ...(await loadLocale(tag)), jdkZones: undefined };
  expect(new DateFormat('z|zzzz', { locale, timeZone }).format(0)).toBe(`${short}|${long}`);
});

// Without a region, a week starts on Sunday.
test.each([
  ['de', '2'],
  ['de-DE', '53'],
  ['de-AQ', '1'],
  ['en-150', '1'],
  ['sr-Latn', '2'],
  ['sr-Latn-RS', '1'],
  ['de-u-nu-latn', '2'],
])('in %s, Sunday 3 January 2021 is in week %s', async (locale, week) => {
  expect(new DateFormat('w', await optionsOf({ locale })).format(new Date('2021-01-03T12:00Z'))).toBe(week);
});

test.each([
  ['MM YYYY w E', '07 2021 2 Mon', '2021-01-04'],
  ['dd YYYY w E', '25 2021 2 Mon', '2021-01-04'],
])('a week date replaces the first field of %s in %j', async (pattern, text, day) => {
  expect(new DateFormat(pattern, await optionsOf({})).parseAt(text).value.toISOString().slice(0, 10)).toBe(day);
});
