// Names a product of units: by CLDR's name if there is one, or else from the names of its factors (UTS #35, part 2,
// section 6.4).
import { lookUp } from '@isoform/support/internal';
import type { PluralForms } from '../../locale/abbreviations.ts';
import { formOf } from '../names.ts';
import type { Compounds, NameWidth, UnitNames, Units } from './data.ts';
import { type Factor, inverse, type Product, printProduct } from './identifier.ts';

/** A name for each plural keyword. `{0}` stands for the number; a form such as Arabic's "two hours" has none. */
export type NamePattern = (keyword: string) => string;

export interface Namer {
  readonly tag: string;
  readonly units: Units;
  readonly compounds: Compounds;
  readonly width: NameWidth;
  /** The error for a unit that has no name here. */
  readonly refuse: (problem: string) => Error;
}

/** The number and the space beside it, at either end of a pattern. */
const NUMBER_AT_END = /^\{0\}[ \xa0\u2009\u202f]?|[ \xa0\u2009\u202f]?\{0\}$/;

const fill = (pattern: string, ...texts: string[]): string =>
  pattern.replace(/\{([01])\}/g, (_, index: string) => texts[Number(index)] as string);

const withoutNumber = (pattern: string): string => pattern.replace('{0}', '').trim();

/** A person's age is counted in units of its own, which have the usual names. */
export function namesOf(units: Units, identifier: string): UnitNames | undefined {
  return identifier === 'per' ? undefined : lookUp(units, identifier.replace(/^(year|month|week|day)-person$/, '$1'));
}

/** Divides a name by a unit, given the forms of that unit: with its own `per` pattern, or else with its singular. */
export function dividedName(units: Units, width: NameWidth, above: NamePattern, below: PluralForms): NamePattern {
  const singular = withoutNumber(formOf(below, 'one'));
  const per = below.per ?? fill((units.per as UnitNames)[width].other, '{0}', singular);
  return (keyword) => fill(per, above(keyword));
}

/** A word that comes to stand inside another loses its capital: "Quadratsekunde". */
function lowerCased({ tag, width }: Namer, word: string): string {
  if (width !== 'long') return word;
  return (/^(tr|az)\b/.test(tag) ? word.replace(/I/g, 'ı').replace(/İ/g, 'i') : word).toLowerCase();
}

function namesOfFactor({ units, refuse }: Namer, { unit }: Factor): UnitNames {
  const names = namesOf(units, unit.name);
  if (!names) throw refuse(`The locale has no name for ${unit.name}`);
  return names;
}

/** A factor's name without a number. */
function wordOf(namer: Namer, factor: Factor, keyword: string): string {
  const { compounds, width, refuse } = namer;
  const { prefixes, powers } = compounds[width];
  const { unit, prefix, power } = factor;
  const names = namesOfFactor(namer, factor);
  let word = formOf(names[width], keyword).replace(NUMBER_AT_END, '');
  if (word.includes('{0}')) throw refuse(`The locale's name for ${unit.name} surrounds the number, so it stands alone`);
  if (prefix) word = fill(prefixes[prefix[0]] as string, lowerCased(namer, word));
  if (power === 1) return word;
  const forms = powers[`${power} ${names.gender}`] ?? powers[power];
  if (!forms) throw refuse('No locale has a word for a power above 3');
  return fill(formOf(forms, keyword), lowerCased(namer, word));
}

/** Names a product without `per` by its factors. In most languages all but the last are in the singular. */
function derivedName(namer: Namer, factors: readonly Factor[]): NamePattern {
  const { compounds, width } = namer;
  const names = factors.map((factor) => namesOfFactor(namer, factor));
  // As in ICU, the first factor that has plural forms says what space stands beside the number.
  const lead = names.findIndex(({ uninflected }) => !uninflected?.includes(width));
  const { one, other } = (names[Math.max(lead, 0)] as UnitNames)[width];
  const isSingular = lead > 0 || (factors.length > 1 && !compounds.inflectsEveryFactor);
  const spaced = isSingular && one?.includes('{0}') ? one : other;
  const space = NUMBER_AT_END.exec(spaced)?.[0].replace('{0}', '') ?? '';
  return (given) => {
    const keyword = lead < 0 ? 'other' : given;
    const keywordAt = (index: number): string =>
      compounds.inflectsEveryFactor || index === factors.length - 1 ? keyword : 'one';
    const words = factors
      .map((factor, index) => wordOf(namer, factor, keywordAt(index)))
      .reduce((left, right) => (left ? fill(compounds[width].times, left, right) : right));
    // A singular that implies the number, as Arabic's does, can do so only for 1.
    const first = keyword === 'other' ? 0 : lead;
    const placer = names
      .map((each, index) => formOf(each[width], keywordAt(index)))
      .slice(first, keyword === 'one' ? first + 1 : undefined)
      .find((pattern) => pattern.includes('{0}'));
    if (!placer) return words;
    return placer.startsWith('{0}') ? `{0}${space}${words}` : `${words}${space}{0}`;
  };
}

export function unitName(namer: Namer, product: Product): NamePattern {
  const { units, compounds, width } = namer;
  const ownForms = (part: Product): PluralForms | undefined => namesOf(units, printProduct(part))?.[width];
  const own = ownForms(product);
  if (own) return (keyword) => formOf(own, keyword);

  const { constant } = product;
  const dividend = product.factors.filter(({ power }) => power > 0);
  const divisor = inverse(product).filter(({ power }) => power > 0);
  if (!divisor.length && !constant) return derivedName(namer, dividend);

  const above = dividend.length ? unitName(namer, { factors: dividend }) : () => '{0}';
  // With its constant, a divisor has a name only in `meter-per-part-per-1e6` and the like.
  const ownBelow = ownForms({ ...product, factors: divisor });
  if (ownBelow) return dividedName(units, width, above, ownBelow);
  const words = divisor.length ? [withoutNumber(derivedName(namer, divisor)('one'))] : [];
  const other = (constant ? [`${constant}`, ...words] : words).reduce((left, right) =>
    fill(compounds[width].times, left, right),
  );
  return dividedName(units, width, above, { other });
}
