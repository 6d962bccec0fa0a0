// Skeletons with a usage, a mixed unit or a derived one.
import type { Random } from '../../random.ts';

const words = (text: string): string[] => text.split(' ');

/** Units of one quantity, and its usages. */
const QUANTITIES: readonly (readonly [units: string, usages: string])[] = [
  ['square-meter hectare acre square-foot square-kilometer', 'floor geograph land'],
  ['millimole-per-liter mole-per-cubic-meter', 'blood-glucose'],
  ['liter-per-100-kilometer mile-per-gallon kilometer-per-liter', 'vehicle-fuel'],
  ['second minute hour millisecond week', 'media'],
  ['joule kilocalorie kilowatt-hour british-thermal-unit newton-meter', 'food'],
  [
    'meter foot inch mile kilometer nautical-mile centimeter',
    'road road person person-height person-height road-small',
  ],
  ['millimeter yard furlong kibimeter', 'focal-length rainfall snowfall vehicle visiblty'],
  ['kilogram gram pound ounce stone metric-ton', 'person'],
  ['gram-per-liter pound-per-cubic-foot', 'unknown'],
  ['watt horsepower kilowatt joule-per-hour', 'engine'],
  ['hectopascal bar atmosphere inch-ofhg pound-per-square-inch', 'baromtrc'],
  ['meter-per-second knot mile-per-hour beaufort minute-per-kilometer', 'wind rainfall snowfall'],
  ['celsius fahrenheit kelvin rankine', 'weather'],
  ['liter gallon cubic-meter milliliter cup acre-foot', 'fluid oil vehicle'],
  ['year month decade', 'person-age'],
];

const MIXED = words(
  'foot-and-inch inch-and-foot yard-and-foot-and-inch stone-and-pound pound-and-ounce hour-and-minute hour-and-minute-and-second ' +
    'day-and-hour-and-minute-and-second degree-and-arc-minute year-and-month meter-and-centimeter liter-and-milliliter ' +
    'gallon-and-quart-and-pint square-foot-and-square-inch kilobyte-and-byte',
);
const SIMPLE = words(
  'meter gram second hour day year liter byte bit watt volt ampere newton joule pascal mile foot pound hertz mole pixel lumen',
);
const PREFIXES = words('kilo mega giga milli micro nano centi deka kibi gibi quetta');

const width = (random: Random): string => random.pick(['', '', 'unit-width-full-name', 'unit-width-narrow']);

export function usageSkeleton(random: Random): string {
  const [units, usages] = random.pick(QUANTITIES);
  // The default for a concentration counts molecules, and so shows digits that ICU's doubles do not have.
  const usage = random.chance(0.25) && usages !== 'blood-glucose' ? 'default' : random.pick(words(usages));
  const precision = random.chance(0.3) ? random.pick(words('. .0 .## @@@ precision-increment/0.5')) : '';
  return `usage/${usage} unit/${random.pick(words(units))} ${width(random)} ${precision}`;
}

export function mixedSkeleton(random: Random): string {
  return `unit/${random.pick(MIXED)} ${width(random)} ${random.pick(['', '.', '.0', '.##', '@@', '.0 00'])}`;
}

export function derivedSkeleton(random: Random, mayHaveConstant: boolean): string {
  const factor = (): string =>
    random.pick(['', '', '', 'square-', 'cubic-']) +
    (random.chance(0.25) ? random.pick(PREFIXES) : '') +
    random.pick(SIMPLE);
  const product = (least: number): string[] => random.list(least, 2, factor);
  const divisor = random.chance(0.6)
    ? ['per', ...(mayHaveConstant && random.chance(0.3) ? [random.pick(['100', '1e6'])] : []), ...product(1)]
    : [];
  return `unit/${[...product(divisor.length ? 0 : 1), ...divisor].join('-')} ${width(random)}`;
}
