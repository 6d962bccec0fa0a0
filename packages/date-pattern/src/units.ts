// What a field can show. Each unit goes by its letter in UTS #35.
import { dayNumberOf, HOUR, type Moment, modulo, weekdayOf, weekNumber, weekYearOf } from './calendar.ts';
import type { Week } from './types.ts';

export const JULIAN_DAY_OF_EPOCH = 2_440_588;

export type Measure = (moment: Moment, week: Week) => number;

export const hourOf = (moment: Moment): number => Math.floor(moment.milliseconds / HOUR);

export const UNITS = {
  G: ({ year }) => +(year > 0),
  y: ({ year }) => (year > 0 ? year : 1 - year),
  u: ({ year }) => year,
  Y: weekYearOf,
  Q: ({ month }) => Math.ceil(month / 3),
  M: ({ month }) => month,
  w: (moment, week) => weekNumber(moment.dayNumber, dayNumberOf(weekYearOf(moment, week)), week),
  W: ({ dayNumber, day }, week) => weekNumber(dayNumber, dayNumber - day + 1, week),
  d: ({ day }) => day,
  D: ({ dayNumber, year }) => dayNumber - dayNumberOf(year) + 1,
  F: ({ day }) => Math.ceil(day / 7),
  g: ({ dayNumber }) => dayNumber + JULIAN_DAY_OF_EPOCH,
  E: ({ dayNumber }) => weekdayOf(dayNumber),
  e: ({ dayNumber }, { firstDay }) => modulo(weekdayOf(dayNumber) - firstDay, 7) + 1,
  a: (moment) => +(hourOf(moment) > 11),
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ milliseconds }) => Math.floor(milliseconds / 60_000) % 60,
  s: ({ milliseconds }) => Math.floor(milliseconds / 1000) % 60,
  S: ({ milliseconds }) => milliseconds % 1000,
  A: ({ milliseconds }) => milliseconds,
} satisfies Record<string, Measure>;

export type Unit = keyof typeof UNITS;
