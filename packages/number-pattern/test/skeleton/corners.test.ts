// The rarer turns of skeletons, units and ranges. The answers are those of ICU 78.
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';
import { make, spellParts } from '../helpers.ts';

// Without a tag, the locale is the built-in one.
test.each([
  ['currency/CAD unit-width-narrow', undefined, 1, '$1.00'],
  ['currency/CAD', undefined, 1, 'CA$1.00'],
  ['currency/USD unit-width-narrow', 'fr', 1, '1,00\u00a0$'],
  ['numbering-system/thai', undefined, 1234.5, '๑,๒๓๔.๕'],
  ['numbering-system/arab', undefined, 1234.5, '١٬٢٣٤٫٥'],
  ['latin', undefined, 1234.5, '1,234.5'],
  ['unit/permille', undefined, 5, '5‰'],
  ['measure-unit/concentr-percent', undefined, 5, '5%'],
  ['precision-increment/5e000', undefined, 13, '15'],
  [`.${'#'.repeat(999)}`, undefined, 0.5, '0.5'],
  ['scientific/sign-except-zero', undefined, 1000, '1E3'],
  ['group-on-aligned', 'en-IN', 1234567, '12,34,567'],
  ['.0/@@@r', undefined, 12, '12.0'],
  ['.0/@@@s', undefined, 12, '12.0'],
  ['.00/@@#s', undefined, 1, '1.00'],
  ['KK', 'fr', 1000, 'mille'],
  ['KK', 'fr', -1000, '-1 millier'],
  ['KK .0', 'fr', 1000, 'mille'],
  ['KK', 'it', 1000, 'mille'],
  ['K', 'de', 12345, '12.345'],
  ['K', 'sw', -12345, 'elfu\u00a0-12'],
  ['KK unit/meter unit-width-full-name', 'fr', 1e6, '1 million\u00a0mètres'],
  ['KK unit/meter unit-width-full-name', 'ru', 1001, '1 тысяча метр'],
  ['KK currency/USD unit-width-full-name', 'ru', 1002, '1 тысяча доллара США'],
  ['currency/EUR', 'nl', 1, '€\u00a01,00'],
  ['currency/EUR +!', 'nl', 1, '€\u00a0+1,00'],
  ['unit/kilogram-hour unit-width-full-name', 'de', 2, '2 Kilogramm⋅Stunden'],
  ['unit/megainch unit-width-full-name', 'tr', 2, '2 megainç'],
  ['unit/meter-second unit-width-narrow', 'en', 2, '2m⋅s'],
  ['unit/meter-second unit-width-full-name', 'ja', 2, '2 メートル⋅秒'],
  ['unit/meter-second unit-width-full-name', 'sw', 2, 'mita⋅sekunde 2'],
  ['unit/meter-second unit-width-full-name', 'ar', 1, 'متر⋅ثانية'],
  ['unit/meter-second unit-width-full-name', 'ar', 2, 'متر⋅ثانيتان'],
  ['unit/year-person', 'en', 2, '2 yrs'],
  ['unit/metric-ton-per-metric-ton', 'en', 2, '2 t/t'],
  [
    'unit/mile-and-yard-and-foot-and-inch unit-width-full-name',
    'fr',
    1.2345,
    '1\u00a0mile, 412\u00a0yards, 2 pieds et 1,92\u00a0pouce',
  ],
  ['unit/hour-and-minute-and-second unit-width-full-name', 'he', 5.2345, '5 שעות, 14 דקות ו-4.2 שניות'],
  ['unit/celsius usage/weather', 'en-US', 20, '68°F'],
  ['unit/celsius usage/weather', 'en-GB', 20, '20°C'],
  ['unit/kelvin usage/weather', 'en-GB', 300, '27°C'],
  ['unit/meter-per-part-per-1e6', 'en-US', 1, '1 m/ppm'],
  ['unit/meter-per-100-part', 'en-US', 1, '1 m/100⋅part'],
  ['unit/liter-per-100-kilometer usage/vehicle-fuel', 'en-US', -5, '-47 mpg'],
  ['unit/meter usage/road', 'en-US', NaN, 'NaN ft'],
])('%s in %s writes %s as %j', async (skeleton, locale, value, text) => {
  expect((await make(NumberFormatter, skeleton, { locale })).format(value)).toBe(text);
});

test.each([
  ['measure-unit/length-meter per-measure-unit/duration-day', 'unit/meter-per-day'],
  ['unit/meter-per-10000-second', 'unit/meter-per-1e4-second'],
  ['unit/meter-per-210000-second', 'unit/meter-per-210000-second'],
  ['unit/meter-per-100001-second', 'unit/meter-per-100001-second'],
])('%s is written as %s', async (skeleton, written) => {
  expect((await make(NumberFormatter, skeleton, { locale: 'en' })).toSkeleton()).toBe(written);
});

test.each([
  ['', {}, Infinity, Infinity, '~∞', 'equalBeforeRounding'],
  ['', {}, 1, Infinity, '1–∞', 'notEqual'],
  ['', {}, -Infinity, Infinity, '-∞ – ∞', 'notEqual'],
  ['', {}, 1n, '1', '~1', 'equalBeforeRounding'],
  ['+_', {}, -Infinity, Infinity, '∞–∞', 'notEqual'],
  ['+_ .', {}, -1, 1, '1–1', 'notEqual'],
  ['E0', {}, 1, 10, '1E0 – 1E1', 'notEqual'],
  ['K', {}, 1000, 1000000, '1K – 1M', 'notEqual'],
  ['integer-width/##', {}, 105, 205, '~5', 'equalAfterRounding'],
  ['currency/USD unit-width-hidden', { collapse: 'unit' }, 1, 5, '1.00–5.00', 'notEqual'],
  ['currency/USD unit-width-hidden', { collapse: 'none' }, 1, 5, '1.00–5.00', 'notEqual'],
  ['%', { locale: 'pt-PT', collapse: 'none' }, 1, 5, '1% - 5%', 'notEqual'],
  ['%', { locale: 'bg', collapse: 'none' }, 1, 5, '1% – 5%', 'notEqual'],
  ['unit/hour unit-width-full-name', { locale: 'ar' }, 0, 2, '0–2 ساعة', 'notEqual'],
  ['unit/hour unit-width-full-name', { locale: 'ar', collapse: 'none' }, 1, 2, 'ساعة – ساعتان', 'notEqual'],
])('%s with %j writes %s to %s as %j, which is %s', async (skeleton, options, start, end, text, identity) => {
  expect((await make(NumberRangeFormatter, skeleton, options)).formatValue(start, end)).toMatchObject({
    text,
    identity,
  });
});

test.each([
  ['KK', {}, 2000, 2000, 'shared approximatelySign(~) shared integer(2) shared literal( ) shared compact(thousand)'],
  [
    'KK',
    { locale: 'it', collapse: 'none' },
    1000,
    2000,
    'start compact(mille) shared literal( - ) end integer(2) end literal( ) end compact(mila)',
  ],
])('%s with %j writes %s to %s in the parts %s', async (skeleton, options, start, end, parts) => {
  expect(spellParts((await make(NumberRangeFormatter, skeleton, options)).formatToParts(start, end))).toBe(parts);
});

test('one range formatter does not mix up the ends that it has seen', () => {
  const range = new NumberRangeFormatter('E0', { collapse: 'all' });
  expect([range.format(1000, 5000), range.format(1000, 50_000)]).toEqual(['1–5E3', '1E3 – 5E4']);
});

test('a quotient without end is shown to 34 digits where the precision is unlimited', async () => {
  const format = await make(NumberFormatter, 'unit/minute usage/default .*', { locale: 'en' });
  expect(format.format(100)).toBe(`1.${'6'.repeat(32)}7 hr`);
});
