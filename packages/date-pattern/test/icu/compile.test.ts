// Settings that were resolved ahead of time and stored.
import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern';
import * as internal from '@isoform/date-pattern/internal';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const { compileIcuDate, createDateFormat, ...exported } = internal;

function formatterOf(source, options) {
  if (source.pattern) return new DateFormat(source.pattern, options);
  return source.skeleton ? DateFormat.skeleton(source.skeleton, options) : DateFormat.styled({ ...source, ...options });
}

test.each([
  // locale, source, the features that it needs
  ['en', { dateStyle: 'full', timeStyle: 'medium' }, []],
  ['ar-EG', { skeleton: 'yMMMd' }, []],
  ['haw', { dateStyle: 'short' }, []],
  ['de', { timeStyle: 'full' }, ['withZoneNames']],
  ['zh-Hant', { timeStyle: 'short' }, ['withPeriods']],
  ['sv', { pattern: 'u Q' }, ['withRareUnits']],
  ['de', { pattern: 'Y' }, ['withRareUnits']],
  ['de', { pattern: 'w' }, ['withRareUnits']],
  ['de', { pattern: 'W' }, ['withRareUnits']],
  ['de', { pattern: 'e' }, ['withRareUnits']],
  ['en', { pattern: 'SS X' }, ['withFractions', 'withOffsets']],
  ['fr', { pattern: 'O VVV' }, ['withOffsets', 'withZonePlaces']],
  ['fa', { dateStyle: 'long' }, ['withCalendar']],
  ['th', { pattern: 'Y' }, ['withRareUnits', 'withCalendar']],
])('%s, %j prints what DateFormat does', async (tag, source, needs) => {
  const locale = await loadLocale(tag);
  const { settings, features } = JSON.parse(JSON.stringify(compileIcuDate(source, locale)));
  expect(features).toEqual(needs);
  const random = new Random(4);
  const times = random.list(20, 20, () => random.integer(-9e13, 9e12));
  for (const timeZone of [undefined, 'Europe/Berlin']) {
    const stored = createDateFormat(settings, timeZone, ...features.map((name) => exported[name]));
    const format = formatterOf(source, { locale, timeZone });
    expect(times.map((time) => stored(time))).toEqual(times.map((time) => format.format(time)));
  }
});

test('settings hold only what their fields print', async () => {
  expect(compileIcuDate({ pattern: 'd a' }, await loadLocale('sv')).settings).toStrictEqual({
    fields: [{ type: 'number', unit: 'day', width: 1 }, ' ', { type: 'name', unit: 'halfDay', names: ['fm', 'em'] }],
  });
  expect(Object.keys(compileIcuDate({ pattern: 'u' }).settings)).toEqual(['fields']);
});
