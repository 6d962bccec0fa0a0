import { loadLocale } from '@isoform/locale-data';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';

const en = await loadLocale('en');

test.each([
  // what is written, what toSkeleton makes of it, and the text of 2
  ['hour-kilowatt', 'kilowatt-hour', '2 kWh'],
  ['meter-meter', 'square-meter', '2 m²'],
  ['pow2-meter-meter', 'cubic-meter', '2 m³'],
  ['meter-per-meter', 'meter-per-meter', '2 m/m'],
  ['meter-per-second-per-second', 'meter-per-square-second', '2 m/s²'],
  ['second-meter-kilogram', 'kilogram-meter-second', '2 kg⋅m⋅sec'],
  ['meter-foot', 'foot-meter', '2 ft⋅m'],
  ['meter-kilometer-kibimeter', 'kibimeter-kilometer-meter', '2 Kim⋅km⋅m'],
  ['megakilogram-force', 'megakilogram-force', '2 Mkgf'],
  ['british-thermal-unit-it-per-hour', 'british-thermal-unit-it-per-hour', '2 BT-IT/h'],
  ['per-gram', 'per-gram', '2/g'],
  ['watt-per-kelvin-square-meter', 'watt-per-square-meter-kelvin', '2 W/m²⋅K'],
  ['square-year-person', 'square-year-person', '2 yrs²'],
  ['meter-per-100', 'meter-per-100', '2 m/100'],
  ['meter-per-01000-second', 'meter-per-1000-second', '2 m/1000⋅sec'],
  ['meter-per-10000-second', 'meter-per-1e4-second', '2 m/10000⋅sec'],
  ['meter-per-12e4', 'meter-per-120000', '2 m/120000'],
  ['meter-per-1e18', 'meter-per-1e18', '2 m/1000000000000000000'],
  ['part-per-1000000', 'part-per-1e6', '2 ppm'],
  ['pound-per-square-inch', 'pound-force-per-square-inch', '2 psi'],
  ['kilometric-ton-per-hour', 'kilotonne-per-hour', '2 kt/h'],
  ['portion-per-1e9', 'part-per-1e9', '2 ppb'],
  ['foot-pound', 'pound-foot', '2 lb⋅ft'],
])('unit/%s is unit/%s', (written, normal, text) => {
  const formatter = new NumberFormatter(`unit/${written}`, { locale: en });
  expect([formatter.toSkeleton(), formatter.format(2)]).toEqual([`unit/${normal}`, text]);
});

test.each([
  ['measure-unit/mass-gram per-measure-unit/speed-meter-per-second', 'unit/gram-second-per-meter', '2 g⋅sec/m'],
  ['measure-unit/mass-pound per-measure-unit/area-square-inch', 'unit/pound-per-square-inch', '2 lb/in²'],
  ['measure-unit/duration-year-person', 'unit/year-person', '2 yrs'],
  ['per-measure-unit/duration-hour', 'unit/per-hour', '2/h'],
  ['percent per-measure-unit/duration-hour', 'unit/percent-per-hour', '2%/h'],
])('%s is %s', (skeleton, normal, text) => {
  const formatter = new NumberFormatter(skeleton, { locale: en });
  expect([formatter.toSkeleton(), formatter.format(2)]).toEqual([normal, text]);
});

test.each([
  ['en', 'square-volt-byte-per-mole', 1, '1 square volt-byte per mole'],
  ['en', 'watt-foot', 2, '2 watt-feet'],
  ['en', 'foot-second', 2, '2 foot-seconds'],
  ['en', 'gram-per-kilofoot', 2, '2 grams per kilofoot'],
  ['de', 'square-kilosecond', 2, '2 Quadratkilosekunden'],
  ['fr', 'square-hour', 2, '2\u00a0heures carrées'],
  ['fr', 'square-watt', 1, '1\u00a0watt carré'],
  ['fr', 'watt-day', 2, '2\u00a0watts-jours'],
  ['ru', 'cubic-minute', 5, '5 кубических минут'],
  ['tr', 'kilobritish-thermal-unit', 2, '2 kiloingiliz ısı birimi'],
  ['sw', 'gram-meter', 2, 'gramu⋅mita 2'],
  ['ar', 'square-hour', 1, 'ساعة مربّعة'],
  ['ar', 'square-hour', 2, 'ساعتان مربّعتان'],
  ['ar', 'gram-hour', 5, '5 غرام⋅ساعات'],
  ['uk', 'cubic-osaji', 1, '1 кубічного osaji [jp]'],
  ['ja', 'meter-per-celsius', 1, '1 メートル毎摂氏  度'],
])('in %s, %s names %s as %s', async (tag, unit, value, text) => {
  const formatter = new NumberFormatter(`unit/${unit} unit-width-full-name latin`, { locale: await loadLocale(tag) });
  expect(formatter.format(value)).toBe(text);
});

test.each([
  ['cs', 'watt-foot unit-width-narrow', '1W⋅′'],
  ['de', 'inch-bit', '1\u00a0in⋅Bit'],
  ['de', 'square-bit', '1 Bit²'],
  ['ca', 'dot', '1 px'],
])('in %s, %s is %s', async (tag, unit, text) => {
  expect(new NumberFormatter(`unit/${unit}`, { locale: await loadLocale(tag) }).format(1)).toBe(text);
});

test.each([
  ...'nope constructor kilo square per meter- meter--second kilokilogram kilosquare-meter square-square-meter pow1-meter pow16-meter'.split(
    ' ',
  ),
  ...'pow15-meter-meter per-per-meter 100-meter per-100 meter-per-0 meter-per-1e19 meter-per-second-100 meter-per-2-per-2'.split(
    ' ',
  ),
])('unit/%s is no unit', (unit) => {
  const error = expect.objectContaining({ code: 'invalid-pattern', offset: 3 });
  expect(() => new NumberFormatter(`.0 unit/${unit}`, { locale: en })).toThrow(error);
});

test.each([
  ['en', 'measure-unit/mass-meter', 'invalid-pattern', 0],
  ['en', 'measure-unit/mass-metric-ton', 'invalid-pattern', 0],
  ['en', 'unit/meter per-measure-unit/duration-hour', 'invalid-pattern', 11],
  ['en', 'currency/USD per-measure-unit/duration-hour', 'invalid-pattern', 13],
  ['en', 'percent per-measure-unit/consumption-liter-per-100-kilometer', 'invalid-pattern', 8],
  ['en', 'unit/pow4-meter', 'unsupported', 0],
  ['ja', 'unit/square-celsius unit-width-full-name', 'unsupported', 0],
])('in %s, %s is %s', async (tag, skeleton, code, offset) => {
  const locale = await loadLocale(tag);
  expect(() => new NumberFormatter(skeleton, { locale })).toThrow(expect.objectContaining({ code, offset }));
});

test('units written by hand can be named, and divided by each other', () => {
  const unit = (other) => ({ type: 'own', long: { other }, short: { other }, narrow: { other } });
  const locale = { ...en, units: { parcel: unit('{0} pcl'), van: unit('{0} van'), per: unit('{0}/{1}') } };
  expect(new NumberFormatter('unit/parcel-per-van', { locale }).format(3)).toBe('3 pcl/van');
  expect(() => new NumberFormatter('unit/parcel-per-van-per-van', { locale })).toThrow('Expected a unit');
  expect(() => new NumberFormatter('unit/parcel usage/road', { locale })).toThrow('Expected a unit');
});
