import { runInNewContext } from 'node:vm';
import { loadLocale } from '@isoform/locale-data';
import deCore from '@isoform/locale-data/de';
import { expect, test } from 'vitest';
import { DraftFunctions as functions, MessageFormat } from '../../src/mf2/index.ts';
import { errorsOf, run } from './helpers.ts';

const AT = '2025-07-04T19:30:05+02:00';
const show = (source, d = AT, options = {}) =>
  run(source, { d, v: 'long' }, { functions, ...options }).replace(/\u202f/g, ' ');

test.each([
  [':date', 'Jul 4, 2025'],
  [':date length=long', 'July 4, 2025'],
  [':date length=short', '7/4/2025'],
  [':date fields=weekday length=long', 'Friday'],
  [':date fields=month-day', 'Jul 4'],
  [':date fields=year-month-day-weekday', 'Fri, Jul 4, 2025'],
  [':date calendar=gregory', 'Jul 4, 2025'],
  [':time', '5:30 PM'],
  [':time precision=hour', '5 PM'],
  [':time precision=second hour12=false', '17:30:05'],
  [':time timeZoneStyle=short', '5:30 PM UTC'],
  [':time timeZone=input timeZoneStyle=long', '7:30 PM GMT+02:00'],
  [':time timeZone=|Asia/Tokyo|', '2:30 AM'],
  [':datetime', 'Jul 4, 2025, 5:30 PM'],
  [':datetime dateFields=month-day dateLength=long timePrecision=hour', 'July 4 at 5 PM'],
  [':date length=$v', 'Jul 4, 2025 ! bad-option'],
  [':date length=huge', 'Jul 4, 2025 ! bad-option'],
  [':time timeZone=Nowhere', '5:30 PM ! bad-option'],
  [':date calendar=hebrew', '{$d} ! unsupported-operation'],
])('{$d %s} is %s', (annotation, text) => {
  expect(show(`{$d ${annotation}}`)).toBe(text);
});

test.each([
  [new Date(0), 'Jan 1, 1970, 1:00 AM'],
  [runInNewContext('new Date(0)'), 'Jan 1, 1970, 1:00 AM'],
  [0, 'Jan 1, 1970, 1:00 AM'],
  ['2024-02-29', 'Feb 29, 2024, 12:00 AM'],
  ['2024-02-29T23:59:59.9', 'Feb 29, 2024, 11:59 PM'],
  ['2024-02-29T23:59:59Z', 'Mar 1, 2024, 12:59 AM'],
  ['2024-02-29T12:00:00-00:30', 'Feb 29, 2024, 1:30 PM'],
  ['0099-01-01', 'Jan 1, 99, 12:00 AM'],
])('the operand %s in +01:00 is %s', (d, text) => {
  expect(show('{$d :datetime}', d, { timeZone: '+01:00' })).toBe(text);
});

test.each([
  '2023-02-29',
  '2023-13-01',
  '0000-01-01',
  '2023-01-01T24:00:00',
  '2023-01-01T12:00',
  'today',
  new Date(Number.NaN),
  9e15,
  null,
])('%s is no date', (d) => expect(show('{$d :date}', d)).toBe('{$d} ! bad-operand'));

test('a wall-clock time is shown as it is written, in the zone that is named', () => {
  expect(show('{$d :time timeZoneStyle=short}', '2025-07-04T19:30:00', { timeZone: 'America/New_York' })).toBe(
    '7:30 PM EDT',
  );
});

test('timeZone=input without an offset takes the default zone', () => {
  expect(show('{$d :time timeZone=input}', new Date(0), { timeZone: '+01:00' })).toBe('1:00 AM ! bad-operand');
});

test('only the zone, the clock and the calendar pass on from an operand', () => {
  const declared = '.local $a = {$d :datetime dateLength=long timePrecision=second hour12=false timeZone=input}';
  expect(show(`${declared} {{{$a :datetime}}}`)).toBe('Jul 4, 2025, 19:30');
});

test('a date cannot select, and is no number', () => {
  expect(show('.input {$d :date} .match $d * {{{$d :number}}}')).toBe('{$d} ! bad-selector ! bad-operand');
});

test('locales and calendars', async () => {
  expect(show('{$d :datetime dateLength=long}', AT, { locale: await loadLocale('de') })).toBe('4. Juli 2025 um 17:30');
  expect(show('{$d :date calendar=japanese}', AT, { locale: await loadLocale('ja') })).toBe('令和7年7月4日');
  expect(errorsOf('{$d :date}', { d: 0 }, { functions, locale: deCore })[0].code).toBe('missing-locale-data');
  expect(show('{$d :date}', AT, { timeZone: 'Nowhere' })).toBe('{$d} ! bad-option');
});

test("parts have Intl's types", () => {
  const [{ parts, ...rest }] = new MessageFormat('{$d :datetime timeZoneStyle=short}', { functions }).formatToParts({
    d: AT,
  });
  expect(rest).toEqual({ type: 'datetime', locale: 'en-US', dir: 'ltr' });
  expect(parts.map(({ type, value }) => (type === 'literal' ? value : `${type}:${value}`)).join('')).toBe(
    'month:Jul day:4, year:2025, hour:5:minute:30\u202fdayPeriod:PM timeZoneName:UTC',
  );
});
