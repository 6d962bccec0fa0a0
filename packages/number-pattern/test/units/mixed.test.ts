import { loadLocale } from '@isoform/locale-data';
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';

const locale = await loadLocale('en');

test.each([
  ['foot-and-inch', 5.5, '5 ft, 6 in'],
  ['foot-and-inch', 0, '0 ft, 0 in'],
  ['foot-and-inch', 1234.1, '1,234 ft, 1.2 in'],
  ['foot-and-inch', '100000000000000000000.25', '100,000,000,000,000,000,000 ft, 3 in'],
  ['inch-and-foot', 5.5, '6 in, 5 ft'],
  ['minute-and-second-and-hour', 1.51, '30 min, 36 sec, 1 hr'],
  ['meter-and-foot-and-inch', 2.5, '2 m, 1 ft, 7.685039 in'],
  ['square-foot-and-square-inch', 1.5, '1 sq ft, 72 in²'],
  ['day-and-day-person', 2.5, '2 days, 0.5 days'],
  // Rounding, and what it carries.
  ['foot-and-inch .', 5.95, '5 ft, 11 in'],
  ['foot-and-inch .', 5.96, '6 ft, 0 in'],
  ['foot-and-inch .', 5.375, '5 ft, 4 in'],
  ['foot-and-inch . rounding-mode-half-up', 5.375, '5 ft, 5 in'],
  ['foot-and-inch . rounding-mode-floor', 5.99, '5 ft, 11 in'],
  ['foot-and-inch . rounding-mode-floor', -5.99, '-6 ft, 0 in'],
  ['hour-and-minute-and-second .0', 1.99999, '2 hr, 0 min, 0.0 sec'],
  ['hour-and-minute-and-second .', 1.49999, '1 hr, 30 min, 0 sec'],
  ['hour-and-minute precision-increment/15', 1.4, '1 hr, 30 min'],
  // The sign is that of the whole.
  ['foot-and-inch', -1.5, '-1 ft, 6 in'],
  ['inch-and-foot', -1.5, '-6 in, 1 ft'],
  ['foot-and-inch', -0.5, '-0 ft, 6 in'],
  ['foot-and-inch +!', 1.5, '+1 ft, 6 in'],
  ['foot-and-inch +_', -1.5, '1 ft, 6 in'],
  ['foot-and-inch +?', 0.5, '+0 ft, 6 in'],
  ['foot-and-inch +? .', -0.001, '0 ft, 0 in'],
  ['foot-and-inch .', -0.001, '-0 ft, 0 in'],
  // Other stems.
  ['minute-and-second 00 decimal-always', 5.1, '5 min, 06. sec'],
  ['foot-and-inch ,_', 1234.5, '1234 ft, 6 in'],
  ['foot-and-inch scale/0.5', 3, '1 ft, 6 in'],
  ['foot-and-inch numbering-system/thai', 1.5, '๑ ft, ๖ in'],
  ['foot-and-inch unit-width-narrow', 1.5, '1′ 6″'],
  ['foot-and-inch unit-width-full-name .', 1.08, '1 foot, 1 inch'],
  ['inch-and-foot', -Infinity, '-∞ ft'],
  ['foot-and-inch', NaN, 'NaN ft'],
])('unit/%s writes %s as %s', (unit, value, text) => {
  expect(new NumberFormatter(`unit/${unit}`, { locale }).format(value)).toBe(text);
});

test.each([
  ['de', 'hour-and-minute', '1 Stunde, 30 Minuten'],
  ['es', 'day-and-hour-and-minute-and-second', '1 día, 12 horas, 0 minutos y 0 segundos'],
  ['es', 'hour-and-minute', '1 hora y 30 minutos'],
  ['sw', 'foot-and-inch', 'futi 1 na inchi 6'],
])("%s joins %s by the locale's list", async (tag, unit, text) => {
  const formatter = new NumberFormatter(`unit/${unit} unit-width-full-name`, { locale: await loadLocale(tag) });
  expect(formatter.format(1.5)).toBe(text);
});

test('each number and each name is a part, and the value is the amount of the smallest unit', () => {
  const { parts, value } = new NumberFormatter('unit/foot-and-inch', { locale }).formatValue(1.5);
  expect(parts.map(({ type, value }) => `${type}:${value}`)).toEqual([
    'integer:1',
    'literal: ',
    'unit:ft',
    'literal:, ',
    'integer:6',
    'literal: ',
    'unit:in',
  ]);
  expect(`${value}`).toBe('6');
});

test.each([
  [5.5, 6, '5 ft, 6 in – 6 ft, 0 in'],
  [5.5, 6.5, '5 ft, 6 in – 6 ft, 6 in'],
  [5.5, 5.501, '~5 ft, 6 in'],
])('the range from %s to %s is %s', (start, end, text) => {
  expect(new NumberRangeFormatter('unit/foot-and-inch .', { locale, collapse: 'all' }).format(start, end)).toBe(text);
});

test.each([
  'foot-and-pound',
  'foot-and-foot',
  'foot-and',
  'foot-and-nope',
  'knot-and-meter-per-second',
  'celsius-and-kelvin',
  'beaufort-and-knot',
  'foot-and-inch usage/person',
])('unit/%s is refused', (unit) => {
  const error = expect.objectContaining({ code: 'invalid-pattern', offset: 0 });
  expect(() => new NumberFormatter(`unit/${unit}`, { locale })).toThrow(error);
});
