import locale from '@isoform/locale-data/en/all';
import { argument, icuSkeleton, message } from '@isoform/message-format/runtime';
import { expect, test } from 'vitest';

test.each([
  ['::unit/meter per-measure-unit/duration-second', '5 m/s'],
  ['::per-measure-unit/duration-hour .0 unit/liter unit-width-full-name', '5.0 liters per hour'],
  ['::measure-unit/length-meter per-measure-unit/duration-second', '5 m/s'],
  ['::unit/meter', '5 m'],
])('a module of version 1 with %s prints %s', (style, expected) => {
  expect(message(() => [argument('n', icuSkeleton({ style, locale }))])({ n: 5 })).toBe(expected);
});
