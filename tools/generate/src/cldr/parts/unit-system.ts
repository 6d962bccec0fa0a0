// What all locales share about units: their exact sizes, their order, and the regions' preferences.
import type { RegionalUnits, SimpleUnit, UnitSystem } from '../../../../../packages/locale-data/src/parts/units.ts';
import { baseUnits, increments } from '../../icu/units.generated.ts';
import { sharedTable } from '../../modules/literal.ts';
import { supplemental } from '../cldr.ts';

type ByName<Value> = Record<string, Value>;
type Fraction = readonly [numerator: bigint, denominator: bigint];
type Preferences = { unit: string; geq?: number }[];

const { unitPrefixes, unitConstants, unitQuantities, convertUnits } = supplemental<{
  unitPrefixes: ByName<{ _power10?: string; _power2?: string }>;
  unitConstants: ByName<{ _value: string }>;
  unitQuantities: ByName<{ _quantity: string }>;
  convertUnits: ByName<{ _baseUnit: string; _factor?: string; _offset?: string; _systems: string[] }>;
}>('units');
const { unitPreferenceData } = supplemental<{ unitPreferenceData: ByName<ByName<ByName<Preferences>>> }>(
  'unitPreferenceData',
);
const { metadata } = supplemental<{ metadata: { alias: { alias: ByName<{ _replacement: string }> } } }>(
  'unitsMetadata',
);

/** CLDR only names this conversion. These are ICU's metres per second for each force, the middle of its range. */
const BEAUFORT = '0.15 0.95 2.5 4.45 6.75 9.4 12.35 15.55 19 22.65 26.5 30.6 34.8 39.15 43.75 48.6 53.45 58.6';

function termOf(text: string): Fraction {
  const constant = unitConstants[text];
  if (constant) return evaluate(constant._value);
  const [, whole, fraction = '', power = 0] = /^(\d+)(?:\.(\d+))?(?:E([-+]?\d+))?$/.exec(text) ?? [];
  if (!whole) throw new Error(`A conversion has the unknown term ${text}`);
  const exponent = Number(power) - fraction.length;
  return [BigInt(whole + fraction) * 10n ** BigInt(Math.max(exponent, 0)), 10n ** BigInt(Math.max(-exponent, 0))];
}

/** In CLDR's expressions, all that follows the slash is the denominator. */
function evaluate(expression: string): Fraction {
  const productOf = (text: string): Fraction =>
    text
      .split('*')
      .map((term) => termOf(term.trim()))
      .reduce(([a, b], [c, d]) => [a * c, b * d]);
  const [above = '', below = '1'] = expression.split('/');
  const [[a, b], [c, d]] = [productOf(above), productOf(below)];
  return [a * d, b * c];
}

const greatestCommonDivisor = (a: bigint, b: bigint): bigint => (b ? greatestCommonDivisor(b, a % b) : a);

function inLowestTerms(expression: string): string {
  const [numerator, denominator] = evaluate(expression);
  const common = greatestCommonDivisor(numerator, denominator);
  return denominator === common ? `${numerator / common}` : `${numerator / common}/${denominator / common}`;
}

function simpleUnits(): SimpleUnit[] {
  const units = Object.entries(convertUnits)
    // It is a gram with a prefix.
    .filter(([name]) => name !== 'kilogram')
    .map(([name, { _baseUnit: base, _factor = '1', _offset }]): SimpleUnit => {
      if (!baseUnits.includes(base)) throw new Error(`ICU has no quantity ${base}; generate its data again`);
      if (name === 'beaufort') return { name, base, steps: BEAUFORT.split(' ').map(inLowestTerms) };
      const factor = inLowestTerms(_factor);
      return { name, base, ...(factor !== '1' && { factor }), ...(_offset && { offset: inLowestTerms(_offset) }) };
    });
  return units.sort((a, b) => baseUnits.indexOf(a.base) - baseUnits.indexOf(b.base) || (a.name < b.name ? -1 : 1));
}

const prefixes = Object.entries(unitPrefixes)
  .map(([name, { _power10, _power2 }]) => [name, _power2 ? 2 : 10, Number(_power2 ?? _power10)] as const)
  .sort(([, radixA, powerA], [, radixB, powerB]) => radixB ** powerB - radixA ** powerA);

/** The simple units in an identifier of the preferences. */
function namesIn(identifier: string): string[] {
  const names = Object.keys(convertUnits).sort((a, b) => b.length - a.length);
  const prefix = prefixes.map(([name]) => name).join('|');
  const token = new RegExp(`(?<=^|-)(?:${prefix})??(${names.join('|')})(?=-|$)`, 'g');
  return Array.from(identifier.matchAll(token), ([, name]) => name as string);
}

/** A unit that is `metric_adjacent`, such as the hour, belongs to every system. */
function systemsOf(preferences: Preferences): string {
  const ofUnits = preferences.flatMap(({ unit }) => namesIn(unit)).map((name) => convertUnits[name]?._systems ?? []);
  return ['metric', 'ussystem', 'uksystem']
    .filter((system) => ofUnits.every((systems) => systems.includes(system) || systems.includes('metric_adjacent')))
    .join(' ');
}

function regionalUnits(quantity: string, usage: string, byRegion: ByName<Preferences>): RegionalUnits[] {
  const byContent = new Map<string, RegionalUnits>();
  for (const [region, preferences] of Object.entries(byRegion)) {
    const units = preferences.map(({ unit, geq }, index) => {
      const increment = increments[`${quantity} ${usage} ${region} ${index}`];
      return { unit, ...(geq && { least: geq }), ...(increment && { increment }) };
    });
    const content = JSON.stringify(units);
    const same = byContent.get(content);
    byContent.set(
      content,
      same
        ? { ...same, regions: `${same.regions} ${region}` }
        : { regions: region, systems: systemsOf(preferences), units },
    );
  }
  return [...byContent.values()];
}

function usagesOf(base: string): ByName<RegionalUnits[]> {
  const quantity = unitQuantities[base]?._quantity ?? '';
  const usages = Object.entries(unitPreferenceData[quantity] ?? {});
  return Object.fromEntries(usages.map(([usage, byRegion]) => [usage, regionalUnits(quantity, usage, byRegion)]));
}

/** CLDR lists the older names of usages and of a number beside those of units. */
const aliases = Object.entries(metadata.alias.alias)
  .map(([name, { _replacement }]) => [name, _replacement])
  .filter(([, replacement]) => replacement !== 'media' && replacement !== '1e6');

export const unitSystem: UnitSystem = sharedTable('unitSystem', {
  units: simpleUnits(),
  prefixes,
  aliases: Object.fromEntries(aliases),
  preferences: Object.fromEntries(baseUnits.map((base) => [base, usagesOf(base)])),
});
