// Picks the units that a region prefers for a usage (UTS #35, part 6, section 14).
import { lookUp } from '@isoform/support/internal';
import type { SkeletonLocale } from '../locale.ts';
import { baseOf, cancelled } from './convert.ts';
import type { Preference, RegionalUnits, UnitSystem } from './data.ts';
import { inverse, type Product, printProduct } from './identifier.ts';

const WORLD = '001';
const REGION_BY_SYSTEM = { metric: WORLD, ussystem: 'US', uksystem: 'GB' };
const TEMPERATURE_UNITS = { celsius: 'celsius', fahrenhe: 'fahrenheit', kelvin: 'kelvin' };

/** The base unit of the quantity that `unit` measures. Consumption is an area once it is cancelled, so that comes last. */
function quantityOf(system: UnitSystem, unit: Product): string | undefined {
  const base = baseOf(system, unit);
  return [base, cancelled(base)]
    .flatMap((product) => [product, { factors: inverse(product) }].map(printProduct))
    .find((identifier) => lookUp(system.preferences, identifier));
}

function inRegion(choices: readonly RegionalUnits[], region: string): RegionalUnits {
  const of = (wanted: string): RegionalUnits | undefined =>
    choices.find(({ regions }) => regions.split(' ').includes(wanted));
  return of(region) ?? (of(WORLD) as RegionalUnits);
}

/** Undefined if no region has preferences for what `unit` measures. */
export function preferredUnits(
  system: UnitSystem,
  unit: Product,
  usage: string,
  { tag, region = /-([A-Z]{2})\b/.exec(tag)?.[1] ?? WORLD, keywords = {} }: SkeletonLocale,
): readonly Preference[] | undefined {
  const quantity = quantityOf(system, unit) ?? '';
  const temperature = quantity === 'kelvin' && lookUp(TEMPERATURE_UNITS, keywords.mu ?? '');
  if (temperature) return [{ unit: temperature }];

  // An unknown usage falls back on the longest known one that it begins with: `road-small` on `road`.
  const usages = system.preferences[quantity] ?? {};
  const [known = 'default'] = Object.keys(usages)
    .filter((name) => `${usage}-`.startsWith(`${name}-`))
    .sort((a, b) => b.length - a.length);
  const choices = usages[known];
  if (!choices) return undefined;

  const own = inRegion(choices, region);
  const { ms = '' } = keywords;
  const ofSystem = lookUp(REGION_BY_SYSTEM, ms);
  return (ofSystem && !own.systems.includes(ms) ? inRegion(choices, ofSystem) : own).units;
}
