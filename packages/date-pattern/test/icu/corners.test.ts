// The rarer turns of ICU's letters, skeletons and parser. The answers are those of ICU 78.
import { DateFormat } from '@isoform/date-pattern';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const DATE = new Date('2001-07-04T19:08:56Z');
const optionsOf = async ({ locale = 'en-US', ...options }) => ({ ...options, locale: await loadLocale(locale) });
const outcomeOf = ({ value, end }) => (value ? `${value.toISOString()} to ${end}` : 'fails');

test.each([
  ['A', {}, '2001-07-04T00:00:01.5Z', '1500'],
  ['h:mm:ss b', {}, '2001-07-04T12:00:00Z', '12:00:00 noon'],
  ['h:mm:ss b', {}, '2001-07-04T12:00:01Z', '12:00:01 PM'],
  ['h:mm:ss b', {}, '2001-07-04T12:00:15Z', '12:00:15 PM'],
  ['h:mm b', {}, '2001-07-04T12:01:00Z', '12:01 PM'],
  ['y-M-d', {}, '2100-02-28T00:00:00Z', '2100-2-28'],
  ['y-M-d', {}, '2100-03-01T00:00:00Z', '2100-3-1'],
  ['y-M-d', { locale: 'fa-u-nu-latn' }, '2025-03-20T00:00:00Z', '1403-12-30'],
  ['y-M-d', { locale: 'fa-u-nu-latn' }, '2025-03-21T00:00:00Z', '1404-1-1'],
  ['y', { locale: 'th-u-ca-gregory' }, '2001-07-04T00:00:00Z', '2001'],
  ['Gy年', { locale: 'ja-u-ca-japanese' }, '2019-07-04T00:00:00Z', '令和元年'],
  ['O', { timeZone: 'GMT+05:30' }, '2001-07-04T00:00:00Z', 'GMT+5:30'],
  ['z', { timeZone: 'Etc/GMT+10' }, '2001-07-04T00:00:00Z', 'GMT-10'],
  ['zzzz V', { timeZone: 'GMT+00:00' }, '2001-07-04T00:00:00Z', 'Greenwich Mean Time unk'],
  ['zzzz V', { timeZone: 'Etc/GMT-0' }, '2001-07-04T00:00:00Z', 'Greenwich Mean Time gmt'],
  ['V VVV VVVV', { timeZone: 'Europe/Paris' }, '2001-07-04T00:00:00Z', 'frpar Paris France Time'],
  ['V VVV VVVV', { timeZone: 'Etc/GMT+10' }, '2001-07-04T00:00:00Z', 'utcw10 Unknown Location GMT-10:00'],
])('%s with %j writes %s as %j', async (pattern, options, date, text) => {
  expect(new DateFormat(pattern, await optionsOf(options)).format(new Date(date))).toBe(text);
});

test.each([
  ['j', 'de-u-hc-h12', '7\u202fPM'],
  ['hm', 'en-u-hc-h11', '7:08\u202fPM'],
  ['Km', 'en-US', '7:08\u202fPM'],
  ['km', 'de', '19:08'],
  ['jjm', 'en-US', '7:08\u202fPM'],
  ['LLLd', 'ru', '4 июл.'],
  ['yMMMMd', 'ja', '2001年7月4日'],
  ['yMMM', 'ja', '2001年7月'],
  ['yMMMMEEEEd', 'zh', '2001年7月4日星期三'],
  ['HsS', 'en-US', '19 (second: 56)'],
  ['HsSv', 'en-US', '19h GMT+0 (second: 56)'],
  ['HmVVV', 'en-US', '19:08 Unknown Location'],
  ['HmVVVV', 'de', '19:08 GMT+00:00'],
  ['HmZ', 'zh', '+0000 19:08'],
  ['yMMMEd', 'en-u-ca-japanese', 'Wed, Jul 4, 13 Heisei'],
  ['yMd', 'th', '4/7/2544'],
  ['yM', 'fa', '۱۳۸۰/۴'],
  ['MMd', 'de', '04.07.'],
  ['Mdd', 'sv', '04/7'],
  ['yMMd', 'en-GB', '4/07/2001'],
  ['MMMMEEEEdHm', 'fr', 'mercredi 4 juillet à 19:08'],
  ['GyMMMMEd', 'fi', 'ke 4. heinäkuuta 2001 jKr.'],
  ['Bhm', 'zh-Hant', '晚上7:08'],
])('the skeleton %s in %s writes %j', async (skeleton, locale, text) => {
  expect(DateFormat.skeleton(skeleton, await optionsOf({ locale })).format(DATE)).toBe(text);
});

test.each([
  ['en-150', 'short', '19:08'],
  ['de-US', 'short', '7:08\u202fPM'],
  ['en-419', 'short', '7:08\u202fPM'],
  ['de-u-hc-h23', 'full', '19:08:56 Koordinierte Weltzeit'],
  ['fi-u-hc-h23', 'long', '19.08.56 UTC'],
  ['th-u-hc-h23', 'full', '19:08:56 เวลาสากลเชิงพิกัด'],
])('in %s the time style %s writes %j', async (locale, timeStyle, text) => {
  expect(DateFormat.styled(await optionsOf({ locale, timeStyle })).format(DATE)).toBe(text);
});

test.each([
  ['QQyyyy', { strict: true }, '22001', '2001-04-01T00:00:00.000Z to 5'],
  ['yyyyQQ', { strict: true }, '20012x', '2001-04-01T00:00:00.000Z to 5'],
  ['HHee', { strict: true }, '102x', '1970-01-05T10:00:00.000Z to 3'],
  ['HH:mmZ', {}, '10:00+2330', '1969-12-31T10:30:00.000Z to 10'],
  ['HH:mmZ', {}, '10:00+0130', '1970-01-01T08:30:00.000Z to 10'],
  ['HH:mmZ', {}, '10:00x+0130', 'fails'],
  ['HH:mmZ', {}, '10:00xZ', 'fails'],
  ['HH:mmZ', {}, '10:00UT', '1970-01-01T10:00:00.000Z to 7'],
  ['HH:mm O', { locale: 'fr' }, '10:00 UTC−3:30 x', '1970-01-01T13:30:00.000Z to 14'],
  ['HH:mm O d', { locale: 'fr' }, '10:00 UTC−3 15', '1970-01-15T13:00:00.000Z to 14'],
  ['HH:mm O', { locale: 'he' }, '10:00 \u200eGMT-3\u200e', '1970-01-01T13:00:00.000Z to 13'],
  ['HH:mm z', { timeZone: 'Europe/London' }, '10:00 GMT+3', '1970-01-01T07:00:00.000Z to 11'],
  ['y-M-d z', { timeZone: 'America/New_York' }, '1945-07-01 EWT', 'fails'],
  ['y-M-d H:mm z', { timeZone: 'America/New_York' }, '2001-10-28 1:30 EDT', '2001-10-28T05:30:00.000Z to 19'],
  ['U', {}, '45', '0044-12-30T00:00:00.000Z to 2'],
  ['yy', {}, '-45', '-000046-12-30T00:00:00.000Z to 3'],
  ['s.S', {}, '1.x', 'fails'],
  ['M', { strict: true }, '13', 'fails'],
  ['MMM', { strict: true }, '7', 'fails'],
  ['QQQQ', { locale: 'cs' }, '3. čtvrtletí', '1970-07-01T00:00:00.000Z to 12'],
  ['y-M-w eeee', { locale: 'fi' }, '2001-7-27 keskiviikkona', '2001-07-04T00:00:00.000Z to 23'],
  ['y-M-w cccc', { locale: 'fi' }, '2001-7-27 keskiviikko', '2001-07-04T00:00:00.000Z to 21'],
  ['h a', {}, '12 noon', 'fails'],
  ['h:mm B', {}, '9:00 at night', '1970-01-01T21:00:00.000Z to 13'],
  ['h:mm B', {}, '11:59 in the morning', '1970-01-01T11:59:00.000Z to 20'],
  ['h:mm B', {}, '9:00 in the afternoon', '1970-01-01T09:00:00.000Z to 21'],
  ['h:mm B', {}, '8:59 in the afternoon', '1970-01-01T20:59:00.000Z to 21'],
  ['h:mm B', {}, '15:00 in the afternoon', '1970-01-01T15:00:00.000Z to 22'],
  ['B', { locale: 'ru' }, 'ночи', '1970-01-01T01:00:00.000Z to 4'],
  ['B', {}, 'at night', '1970-01-01T22:30:00.000Z to 8'],
  ['B', { locale: 'ja' }, '夜中', '1970-01-01T01:30:00.000Z to 2'],
  ['H h a', {}, '5 7 PM', '1970-01-01T19:00:00.000Z to 6'],
  ['h a H', {}, '7 PM 5', '1970-01-01T05:00:00.000Z to 6'],
  ['G y', { strict: true }, '2001', '2001-01-01T00:00:00.000Z to 4'],
  ["G  'of the' y", { strict: true }, 'of the 2001', '2001-01-01T00:00:00.000Z to 11'],
  ['G y', { strict: true }, 'AD2001', 'fails'],
  ['y G', {}, '2001 ', 'fails'],
  ['y-M F E', { strict: true }, '2001-7 -1 Wed', '2001-07-25T00:00:00.000Z to 13'],
  ['y-M F E', { strict: true }, '2001-7 -2 Wed', 'fails'],
  ['y-M F E', {}, '2001-7 -2 Wed', '2001-07-18T00:00:00.000Z to 13'],
  ['y-M F E', { strict: true }, '2001-7 6 Wed', 'fails'],
  ['y-M W e', { strict: true }, '2001-7 2 8', 'fails'],
  ['y-M-d W e', {}, '2001-7-4 3 2', '2001-07-16T00:00:00.000Z to 12'],
  ['y D', { strict: true }, '2001 0', 'fails'],
  ['y D', { strict: true }, '2001 1', '2001-01-01T00:00:00.000Z to 6'],
  ['y-M D', {}, '2001-7 40', '2001-02-09T00:00:00.000Z to 9'],
  ['y H', { strict: true, locale: 'fa-u-nu-latn' }, '1400 24', 'fails'],
  ['r', { locale: 'en-u-ca-buddhist' }, '2001', '2001-01-01T00:00:00.000Z to 4'],
  ['u', { locale: 'en-u-ca-roc' }, '2001', '2001-01-01T00:00:00.000Z to 4'],
  ['G u', {}, 'BC 2001', '2001-01-01T00:00:00.000Z to 7'],
  ['y', {}, '-\u200e2001', '-002002-12-15T00:00:00.000Z to 6'],
  ["y' '", { strict: true }, '2001 ', '2001-01-01T00:00:00.000Z to 5'],
  ["y' x '", {}, '2001 x y', '2001-01-01T00:00:00.000Z to 6'],
  ['MMM, y', {}, 'Jul., 2001', '2001-07-01T00:00:00.000Z to 10'],
  ['MMM,, y', {}, 'Jul,., 2001', 'fails'],
  ['M,y', {}, '7.,2001', '2001-07-01T00:00:00.000Z to 7'],
  ["y'ab'M", {}, '2001a b7', '2001-07-01T00:00:00.000Z to 8'],
])('%s with %j reads %j as %s', async (pattern, options, text, outcome) => {
  expect(outcomeOf(new DateFormat(pattern, await optionsOf(options)).parseAt(text))).toBe(outcome);
});
