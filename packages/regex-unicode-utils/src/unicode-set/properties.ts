// The property names of ICU's set syntax, matched loosely (UAX #44, rule LM3).
import { findBlock } from '../sets/blocks.ts';
import { type CharSet, complement, hostProperty, ofMembers } from '../sets/char-set.ts';
import { UNICODE_POSIX } from '../sets/posix.ts';
import { CATEGORIES, PROPERTIES, SCRIPTS } from './names.generated.ts';

/** Names that are in neither the long nor the short column of Unicode's alias files. */
const CATEGORY_ALIASES = 'Cc,cntrl Nd,digit P,punct M,Combining_Mark';
const PROPERTY_ALIASES = 'White_Space,space Any ASCII Assigned';

const loose = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();

function canonical(list: string, name: string): string | undefined {
  const wanted = loose(name);
  const entries = list.split(' ').map((entry) => entry.split(','));
  return entries.find((names) => names.some((each) => loose(each) === wanted))?.[0];
}

/** `unsupported` stands for a property that Unicode has and JavaScript's `\p{…}` lacks. */
type Lookup = CharSet | 'unsupported' | undefined;

function enumerated(property: string, list: string, value: string): Lookup {
  const name = canonical(list, value);
  if (name === 'Unknown') return ofMembers('\\p{Cn}\\p{Co}\\p{Cs}');
  return name === undefined ? undefined : (hostProperty(`${property}=${name}`) ?? 'unsupported');
}

const category = (value: string): Lookup => enumerated('gc', `${CATEGORIES} ${CATEGORY_ALIASES}`, value);

function binary(name: string): Lookup {
  const posix = UNICODE_POSIX[loose(name).toUpperCase()];
  if (posix) return ofMembers(posix);
  const property = canonical(`${PROPERTIES} ${PROPERTY_ALIASES}`, name);
  return property === undefined ? undefined : (hostProperty(property) ?? 'unsupported');
}

/** The set for what stands between `[:` and `:]`, or in the braces of `\p{…}`. */
export function findProperty(expression: string): Lookup {
  const [name = '', value = ''] = expression.split(/=(.*)/s);
  if (!value) return category(name) ?? enumerated('sc', SCRIPTS, name) ?? binary(name);
  const property = canonical(PROPERTIES, name);
  if (property === 'General_Category') return category(value);
  if (property === 'Script' || property === 'Script_Extensions') return enumerated(property, SCRIPTS, value);
  // A block's short alias is valid too, but the table has only full names.
  if (property === 'Block') return findBlock((block) => loose(block) === loose(value)) ?? 'unsupported';
  const set = binary(name);
  if (typeof set !== 'object' || /^(y|yes|t|true)$/.test(loose(value))) return set;
  return /^(n|no|f|false)$/.test(loose(value)) ? complement(set) : undefined;
}
