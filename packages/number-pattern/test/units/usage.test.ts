import { loadLocale } from '@isoform/locale-data';
import core from '@isoform/locale-data/en';
import units from '@isoform/locale-data/en/units';
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';

/** Each row is a tag, a usage, a unit with any other stems, a value and its text. */
function writes(rows) {
  test.each(rows)('in %s, usage/%s unit/%s writes %s as %s', async (tag, usage, unit, value, text) => {
    const formatter = new NumberFormatter(`usage/${usage} unit/${unit}`, { locale: await loadLocale(tag) });
    expect(formatter.format(value).replace(/\s/g, ' ')).toBe(text);
  });
}

describe('the choice of a unit', () =>
  writes([
    ['en-AU', 'road', 'meter', 9.4, '9 m'],
    ['en-AU', 'road', 'meter', 294, '290 m'],
    ['en-AU', 'road', 'meter', 330, '350 m'],
    ['en-AU', 'road', 'meter', 899, '900 m'],
    ['en-AU', 'road', 'meter', 900, '0.9 km'],
    ['en-AU', 'road', 'meter', -900, '-0.9 km'],
    ['en', 'road', 'meter', '804.672', '0.5 mi'],
    ['en', 'road', 'meter', '804.671', '2,650 ft'],
    ['en', 'road', 'meter', Infinity, '∞ mi'],
    ['en', 'road', 'meter', NaN, 'NaN ft'],
    ['en', 'road', 'meter', -0.01, '-0 ft'],
    ['en', 'person-height', 'inch', 35, '35 in'],
    ['en', 'person-height', 'inch', 36, '3 ft, 0 in'],
    ['en', 'person-height-of-child', 'inch', 40, '3 ft, 4 in'],
    ['en', 'person-width', 'inch', 40, '40 in'],
    ['en', 'personal', 'inch', 40, '3.3 ft'],
    ['en', 'constructor', 'inch', 40, '3.3 ft'],
  ]));

describe('regions and extensions', () =>
  writes([
    ['de', 'road', 'mile', 10, '16 km'],
    ['sv', 'road', 'mile', 10, '1,6 mil'],
    ['de-US', 'road', 'mile', 10, '10 mi'],
    ['de-u-rg-gbzzzz', 'road', 'meter', 180, '200 yd'],
    ['de-u-ms-ussystem', 'road', 'meter', 180, '600 ft'],
    ['de-u-ms-uksystem', 'road', 'meter', 180, '200 yd'],
    ['en-GB-u-ms-ussystem', 'road', 'meter', 180, '200 yd'],
    ['en-u-ms-metric', 'road', 'meter', 180, '180 m'],
    ['sv-u-ms-metric', 'road', 'mile', 10, '1,6 mil'],
    ['en-u-ms-other', 'road', 'meter', 180, '600 ft'],
    ['en-u-mu-kelvin', 'weather', 'celsius', 20, '293 K'],
    ['en-u-mu-celsius', 'weather', 'kelvin', 300, '27°C'],
    ['en-GB-u-mu-fahrenhe', 'weather', 'celsius', 20, '68°F'],
    ['en-u-mu-kelvin', 'road', 'mile', 2, '2 mi'],
  ]));

describe('conversion', () =>
  writes([
    ['en-GB', 'weather', 'fahrenheit', -40, '-40°C'],
    ['en-GB', 'weather', 'celsius', 21, '21°C'],
    ['en-GB', 'weather', 'rankine .00', 0, '-273.15°C'],
    ['en-GB', 'weather', 'millicelsius', 2, '-273°C'],
    ['de', 'vehicle-fuel', 'mile-per-gallon', 30, '7,8 L/100 km'],
    ['de', 'vehicle-fuel', 'mile-per-gallon', 0, '∞ L/100 km'],
    ['de', 'vehicle-fuel', 'mile-per-gallon', Infinity, '0 L/100 km'],
    ['de', 'default', 'minute-per-kilometer', -5, '-12 km/h'],
    ['de', 'rainfall', 'liter-per-square-meter', 2, '2 mm'],
    ['de', 'default', 'pow4-meter-per-meter', 2, '2 m³'],
    ['de', 'default', 'kibimeter .*', 1, '1,024 km'],
    ['de-CH', 'blood-glucose', 'milligram-ofglucose-per-deciliter', 90, '5 mmol/l'],
    ['da', 'wind', 'beaufort .00', 2.49, '2,50 m/s'],
    ['da', 'wind', 'beaufort .00', -2.5, '4,45 m/s'],
    ['da', 'wind', 'beaufort .00', 99, '58,60 m/s'],
    ['da', 'wind', 'beaufort', NaN, 'NaN m/s'],
  ]));

describe('exactness and other stems', () =>
  writes([
    ['en', 'person', 'centimeter .', '3.81', '2 in'],
    ['en', 'person', 'centimeter .', '6.35', '2 in'],
    ['en', 'person', 'centimeter .', '6.35000000000000000000001', '3 in'],
    ['en', 'person', 'centimeter . rounding-mode-floor', '-2.54000000000000000001', '-2 in'],
    ['en', 'person', 'centimeter . rounding-mode-unnecessary', 254n, '100 in'],
    ['en', 'person', 'centimeter .000000000000', 1, '0.393700787402 in'],
    ['en', 'person', 'centimeter @@@@@@@@@@@@', 1e-9, '0.000000000393700787402 in'],
    ['en', 'person', 'centimeter precision-increment/0.00000001', 1, '0.39370079 in'],
    ['en', 'person', 'centimeter .*', 1, '0.3937007874015748031496062992125984 in'],
    [
      'en',
      'person',
      'foot .*',
      '1.00000000000000000000000000000000000001',
      '12.00000000000000000000000000000000000012 in',
    ],
    ['en', 'person', 'centimeter engineering .00', 0.001, '393.70E-6 in'],
    ['en', 'road', 'meter K', 5e6, '3.1K mi'],
    ['en', 'road', 'foot K', 123, '123 ft'],
    ['en', 'road', 'meter .0 +!', 26, '+85.3 ft'],
    ['en', 'road', 'mile scale/2', 3, '6 mi'],
    ['en', 'road', 'mile unit-width-full-name', 1.001, '1 mile'],
  ]));

const locale = { ...core, units };

test('a locale without a region has that of its tag, or else the world', () => {
  const format = (tag) =>
    new NumberFormatter('usage/road unit/mile', { locale: { ...locale, tag, region: undefined } }).format(10);
  expect([format('en-GB'), format('en')]).toEqual(['10 mi', '16 km']);
});

test('the value is the converted one, and toSkeleton keeps the usage', () => {
  const formatter = new NumberFormatter('usage/weather measure-unit/temperature-celsius', { locale });
  expect([`${formatter.formatValue(21).value}`, formatter.toSkeleton()]).toEqual([
    '7E+1',
    'unit/celsius usage/weather',
  ]);
});

test.each([
  [2, 3, '2–3 mi'],
  [0.01, 0.1, '50–550 ft'],
  [0.1, 3, '550 ft – 3 mi'],
  [0.001, 5, '5 ft – 5 mi'],
  [3, 3.01, '~3 mi'],
])('the range from %s to %s miles is %s', (start, end, text) => {
  expect(new NumberRangeFormatter('usage/road unit/mile', { locale }).format(start, end)).toBe(text);
});

test.each([
  'usage/road',
  'usage/road percent',
  'usage/road currency/USD',
  'usage/default unit/byte',
  'usage/default unit/per-hour',
  'usage/default unit/meter-gram',
])('%s is refused', (skeleton) => {
  const error = expect.objectContaining({ code: 'invalid-pattern', offset: 0 });
  expect(() => new NumberFormatter(skeleton, { locale })).toThrow(error);
});

test('a huge value is refused before it is written out', () => {
  const road = new NumberFormatter('usage/road unit/meter', { locale });
  expect(() => road.format('1e999999999')).toThrow(expect.objectContaining({ code: 'limit' }));
  expect(() => road.format('1e-999999999')).toThrow(expect.objectContaining({ code: 'limit' }));
});
