// The names of units.
import { localePart, lookUp } from '@isoform/support/internal';
import type { SkeletonLocale, UnitNames } from './locale.ts';
import { formOf, type Naming, nameAffixes } from './names.ts';
import type { Unit } from './skeleton.ts';
import type { ReadSkeleton } from './syntax.ts';

type Units = Readonly<Record<string, UnitNames>>;

/** The SI and binary prefixes. */
const PREFIX =
  /^(?:(?:quett|ronn|yott|zett|ex|pet|ter|gig|meg|dek)a|(?:kil|hect|micr|nan|pic|femt|att|zept|yoct|ront|quect)o|(?:dec|cent|mill|[kmgtpezy][iexo]b)i)/;
const CONNECTIVE = /^(?:and|per|square|cubic|(?:pow)?\d+)$/;

function unitNamed(units: Units, name: string): UnitNames | undefined {
  return name === 'per' ? undefined : lookUp(units, name);
}

/** Whether a name is made of known units, as `foot-and-inch`, `newton-second` and `kilolux` are. */
function isDerived(units: Units, name: string): boolean {
  const known = new Set(Object.keys(units).flatMap((unit) => unit.split('-')));
  const words = name.split('-');
  const isUnit = (word: string): boolean => known.has(word) || !!unitNamed(units, word.replace(PREFIX, ''));
  const isComplete = !CONNECTIVE.test(words[words.length - 1] as string);
  return isComplete && words.every((word) => CONNECTIVE.test(word) || isUnit(word));
}

/** The unit that the stems name, as CLDR spells it: `kilometer-per-hour`. */
function unitName({ skeleton, fault }: ReadSkeleton, units: Units): string {
  const nameIn = (setting: 'unit' | 'perUnit'): string => {
    const unit = skeleton[setting] as Unit;
    if (unit.kind !== 'measure') return unit.kind;
    if (unit.type === undefined || unit.type === unitNamed(units, unit.name)?.type) return unit.name;
    throw fault(setting, 'Expected a type and a unit of CLDR, such as length-meter');
  };
  return skeleton.perUnit ? `${nameIn('unit')}-per-${nameIn('perUnit')}` : nameIn('unit');
}

export function unitNaming(read: ReadSkeleton, locale: SkeletonLocale): Naming {
  const units = localePart(locale, 'units');
  const name = unitName(read, units);
  const { unitWidth = 'short' } = read.skeleton;
  const width = unitWidth === 'short' || unitWidth === 'narrow' ? unitWidth : 'long';
  const whole = unitNamed(units, name)?.[width];
  if (whole) return (keyword) => nameAffixes(formOf(whole, keyword), 'unit');

  const [above, below, ...more] = name.split('-per-').map((part) => unitNamed(units, part)?.[width]);
  if (!above || !below || more.length) {
    if (!isDerived(units, name)) throw read.fault('unit', 'Expected a unit of CLDR, such as meter or mile-per-day');
    throw read.fault(
      'unit',
      'Mixed and derived units are not supported; use a unit of CLDR, or one per another',
      'unsupported',
    );
  }
  const singular = formOf(below, 'one').replace('{0}', '').trim();
  const per = below.per ?? (units.per as UnitNames)[width].other.replace('{1}', () => singular);
  return (keyword) =>
    nameAffixes(
      per.replace('{0}', () => formOf(above, keyword)),
      'unit',
    );
}
