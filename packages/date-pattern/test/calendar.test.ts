import { Random } from '@isoform/cases/random';
import { expect, test } from 'vitest';
import { DAY } from '../src/calendar/calendar.ts';
import { withEras } from '../src/calendar/eras.ts';
import { GREGORIAN, PROLEPTIC_GREGORIAN } from '../src/calendar/gregorian.ts';
import { persianCalendar } from '../src/calendar/persian.ts';

const LAST_DAY = 100_000_000;

function someDays() {
  const random = new Random(1);
  const days = random.list(
    1500,
    1500,
    () => random.integer(-1, 1) * random.integer(0, random.pick([300_000, LAST_DAY])),
  );
  return [-LAST_DAY, -141_428, -141_427, LAST_DAY, ...days].map((day) => day + 0);
}

test('the proleptic calendar agrees with Date in all years', () => {
  const ours = (day) => {
    const { year, month, day: dayOfMonth } = PROLEPTIC_GREGORIAN.dateOf(day);
    return [year, month, dayOfMonth];
  };
  const hosts = (day) => {
    const date = new Date(day * DAY);
    return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  };
  expect(someDays().map(ours)).toEqual(someDays().map(hosts));
});

test.each([
  ['Gregorian', GREGORIAN],
  ['proleptic', PROLEPTIC_GREGORIAN],
  ['Persian', persianCalendar([1503])],
  [
    'Minguo',
    withEras(GREGORIAN, [
      { firstYear: 1911, isBackward: true },
      { start: -21_185, firstYear: 1912 },
    ]),
  ],
])('the %s calendar finds the day of each of its dates', (_, calendar) => {
  const roundTrip = (dayNumber) => {
    const { era, yearOfEra, month, day } = calendar.dateOf(dayNumber);
    return calendar.dayNumberOf(calendar.yearOf(yearOfEra, era), month, day);
  };
  expect(someDays().map(roundTrip)).toEqual(someDays());
});

test.each([
  // year, month, day, the date that they carry over to
  [2020, 14, 1, [2021, 2, 1]],
  [2020, 0, 0, [2019, 11, 30]],
  [1582, 10, 10, [1582, 10, 20]],
  [1582, 10, 15, [1582, 10, 15]],
  [1581, 120, 1, [1590, 12, 11]],
])('%i-%i-%i carries over', (year, month, day, expected) => {
  const date = GREGORIAN.dateOf(GREGORIAN.dayNumberOf(year, month, day));
  expect([date.year, date.month, date.day]).toEqual(expected);
});
