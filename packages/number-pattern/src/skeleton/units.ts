// The names that stand around a number: units, and currencies in full.
import { localePart } from '@isoform/support/internal';
import type { NumberPartType } from '../engine/types.ts';
import type { PluralForms } from '../locale/abbreviations.ts';
import type { SkeletonLocale, UnitNames } from './locale.ts';
import type { Affixes } from './signs.ts';
import { optionOf, type Setting, type Skeleton } from './stems.ts';

/** The affixes of a name for a plural keyword. */
export type Naming = (keyword: string) => Affixes;

type Units = Readonly<Record<string, UnitNames>>;

/** The SI and binary prefixes. */
const PREFIX =
  /^(?:(?:quett|ronn|yott|zett|ex|pet|ter|gig|meg|dek)a|(?:kil|hect|micr|nan|pic|femt|att|zept|yoct|ront|quect)o|(?:dec|cent|mill|[kmgtpezy][iexo]b)i)/;
const CONNECTIVE = /^(?:and|per|square|cubic|(?:pow)?\d+)$/;

function unitNamed(units: Units, name: string): UnitNames | undefined {
  return name !== 'per' && Object.hasOwn(units, name) ? units[name] : undefined;
}

/** Whether a name is made of known units, as `foot-and-inch`, `newton-second` and `kilolux` are. */
function isDerived(units: Units, name: string): boolean {
  const known = new Set(Object.keys(units).flatMap((unit) => unit.split('-')));
  const words = name.split('-');
  const isUnit = (word: string): boolean => known.has(word) || !!unitNamed(units, word.replace(PREFIX, ''));
  const isComplete = !CONNECTIVE.test(words.at(-1) as string);
  return isComplete && words.every((word) => CONNECTIVE.test(word) || isUnit(word));
}

/** The unit that the stems name, as CLDR spells it: `kilometer-per-hour`. */
export function unitName({ stems, fault }: Skeleton, locale: SkeletonLocale): string {
  const nameIn = (setting: Setting): string => {
    const stem = stems[setting] as string;
    const option = optionOf(stem) ?? stem;
    if (!stem.includes('measure-')) return option;
    const name = option.slice(option.indexOf('-') + 1);
    if (`${unitNamed(localePart(locale, 'units'), name)?.type}-${name}` === option) return name;
    throw fault(setting, 'Expected a type and a unit of CLDR, such as length-meter');
  };
  return stems['per-unit'] ? `${nameIn('unit')}-per-${nameIn('per-unit')}` : nameIn('unit');
}

function formOf(forms: PluralForms, keyword: string): string {
  return forms[keyword] ?? forms.other;
}

function affixesOf(pattern: string, type: NumberPartType): Affixes {
  const [before = '', after] = pattern.split('{0}');
  return {
    prefix: [{ type, value: before }],
    suffix: [{ type, value: after ?? '' }],
    hidesNumber: after === undefined,
  };
}

export function unitNaming(skeleton: Skeleton, locale: SkeletonLocale): Naming {
  const name = unitName(skeleton, locale);
  const units = localePart(locale, 'units');
  const stem = skeleton.stems['unit width'];
  const width = !stem ? 'short' : stem.endsWith('narrow') ? 'narrow' : 'long';
  const whole = unitNamed(units, name)?.[width];
  if (whole) return (keyword) => affixesOf(formOf(whole, keyword), 'unit');

  const [above, below, ...more] = name.split('-per-').map((part) => unitNamed(units, part)?.[width]);
  if (!above || !below || more.length) {
    if (!isDerived(units, name)) throw skeleton.fault('unit', 'Expected a unit of CLDR, such as meter or mile-per-day');
    throw skeleton.fault(
      'unit',
      'Mixed and derived units are not supported; use a unit of CLDR, or one per another',
      'unsupported',
    );
  }
  const singular = formOf(below, 'one').replace('{0}', '').trim();
  const per = below.per ?? (units.per as UnitNames)[width].other.replace('{1}', () => singular);
  return (keyword) =>
    affixesOf(
      per.replace('{0}', () => formOf(above, keyword)),
      'unit',
    );
}

export function currencyNaming(locale: SkeletonLocale, code: string): Naming {
  const { pattern, [code]: names = { other: code } } = localePart(locale, 'currencyNames');
  return (keyword) =>
    affixesOf(
      formOf(pattern as PluralForms, keyword).replace('{1}', () => formOf(names, keyword)),
      'currency',
    );
}
