import type { PluralForms } from '../../../../../packages/locale-data/src/parts/plurals.ts';
import type { CompoundPatterns, Compounds, Unit, Units } from '../../../../../packages/locale-data/src/parts/units.ts';
import { localeFile, supplemental } from '../cldr.ts';
import { languageOf } from '../tags.ts';
import { pluralForms } from './plural-forms.ts';
import { unitSystem } from './unit-system.ts';

type Entry = Record<string, string | undefined>;
type Width = 'long' | 'short' | 'narrow';
type Widths = Record<Width, Record<string, Entry>>;

const LIST_TYPES = { long: 'unit', short: 'unit-short', narrow: 'unit-narrow' };
const WIDTHS = ['long', 'short', 'narrow'] as const;
/** CLDR's root names these units by others, which its JSON leaves out. */
const STAND_INS: Readonly<Record<string, string>> = {
  'energy-foodcalorie': 'energy-kilocalorie',
  'graphics-dot': 'graphics-pixel',
  'graphics-dot-per-centimeter': 'graphics-pixel-per-centimeter',
  'graphics-dot-per-inch': 'graphics-pixel-per-inch',
};
const POWER = 'compoundUnitPattern1';

const { grammaticalData } = supplemental<{ grammaticalData: Record<string, Record<string, Entry>> }>(
  'grammaticalFeatures',
);

/** What the language says of one feature in one kind of compound, such as the case of what follows "per". */
const derivation = (tag: string, feature: string, structure: string): Entry =>
  grammaticalData[languageOf(tag)]?.[`deriveComponent-feature-${feature}-structure-${structure}`] ?? {};

function formsOf(entry: Entry = {}): PluralForms | undefined {
  if (entry.compoundUnitPattern) return { other: entry.compoundUnitPattern };
  const forms = pluralForms(entry, 'unitPattern');
  return forms && entry.perUnitPattern ? { ...forms, per: entry.perUnitPattern } : forms;
}

/** The forms of "square" and "cubic", and those for each gender in which they differ. */
function powersOf(entries: Record<string, Entry>, genders: readonly string[]): Record<string, PluralForms> {
  const powers: Record<string, PluralForms> = {};
  for (const power of [2, 3]) {
    const entry = entries[`power${power}`] ?? {};
    const plain = pluralForms(entry, POWER) ?? { other: entry[POWER] as string };
    powers[power] = plain;
    for (const gender of genders) {
      const prefix = `${POWER}-gender-${gender}`;
      const ofGender = Object.entries(entry).filter(([key]) => key.startsWith(prefix));
      const overrides = Object.fromEntries(ofGender.map(([key, text]) => [key.replace(prefix, POWER), text]));
      const forms = pluralForms({ ...entry, ...overrides }, POWER) ?? plain;
      if (JSON.stringify(forms) !== JSON.stringify(plain)) powers[`${power} ${gender}`] = forms;
    }
  }
  return powers;
}

function separatorsOf(tag: string, width: Width): CompoundPatterns['separators'] {
  const { listPatterns } = localeFile<{ listPatterns: Record<string, Entry> }>('misc', tag, 'listPatterns');
  const between = (place: string): string => {
    const pattern = listPatterns[`listPattern-type-${LIST_TYPES[width]}`]?.[place] ?? '';
    const separator = /^\{0\}(.*)\{1\}$/.exec(pattern)?.[1];
    if (separator === undefined) throw new Error(`The list pattern ${pattern} of ${tag} is more than a separator`);
    return separator;
  };
  return { two: between('2'), start: between('start'), middle: between('middle'), end: between('end') };
}

function compoundsOf(tag: string, widths: Widths): Compounds {
  const genders = [...new Set(Object.values(widths.long).flatMap(({ gender }) => gender ?? []))];
  const patternsIn = (width: Width): CompoundPatterns => {
    const entries = widths[width];
    const prefixes = unitSystem.prefixes.map(([name, radix, power]) => [
      name,
      entries[radix === 2 ? `1024p${power / 10}` : `10p${power}`]?.unitPrefixPattern,
    ]);
    return {
      times: entries.times?.compoundUnitPattern as string,
      prefixes: Object.fromEntries(prefixes),
      powers: powersOf(entries, genders),
      separators: separatorsOf(tag, width),
    };
  };
  return {
    long: patternsIn('long'),
    short: patternsIn('short'),
    narrow: patternsIn('narrow'),
    ...(derivation(tag, 'plural', 'times')._value0 === 'compound' && { inflectsEveryFactor: true }),
    system: unitSystem,
  };
}

const hasPluralForms = (entry: Entry = {}): boolean =>
  Object.keys(entry).some((key) => key.startsWith('unitPattern-count-') && !key.endsWith('other'));

export function units(tag: string): Units {
  const widths = localeFile<{ units: Widths }>('units', tag, 'units').units;
  const compounds = compoundsOf(tag, widths);
  const powers = WIDTHS.flatMap((width) => Object.keys(compounds[width].powers));
  const isInflecting = Object.values(widths.long).some(hasPluralForms);
  const entries = [...new Set([...Object.keys(widths.short), ...Object.keys(STAND_INS)])].flatMap(
    (key): [string, Unit][] => {
      const short = formsOf(widths.short[key]) ?? formsOf(widths.short[STAND_INS[key] ?? key]);
      if (!short || key === 'times') return [];
      const [type = '', ...name] = key.split('-');
      const [long = short, narrow = short] = [formsOf(widths.long[key]), formsOf(widths.narrow[key])];
      if (key === 'per') return [[key, { type, long, short, narrow, compounds }]];
      const gender = widths.long[key]?.gender;
      const agrees = gender && powers.some((power) => power.endsWith(` ${gender}`));
      const uninflected = WIDTHS.filter((width) => isInflecting && !hasPluralForms(widths[width][key])).join(' ');
      return [
        [name.join('-'), { type, long, short, narrow, ...(agrees && { gender }), ...(uninflected && { uninflected }) }],
      ];
    },
  );
  return Object.fromEntries(entries);
}
