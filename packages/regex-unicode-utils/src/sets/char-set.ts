// A set of code points is kept as the RegExp that matches one of them, so properties need no tables of ours.
import { rangeError } from '@isoform/support/internal';

export interface CharSet {
  /** Matches exactly one code point under the `u` flag, in at most one way, and can take a quantifier. */
  readonly source: string;
  /** What can stand between `[` and `]`, where the set has such a form. */
  readonly members?: string;
  /** The only member, for a set that was written as one character. */
  readonly codePoint?: number;
  /** True if the set is known to hold nothing beyond ASCII. */
  readonly isAscii?: boolean;
  /** True if Java counts the set as one of single UTF-16 units, which decides where its search tries to start. */
  readonly isBasic?: boolean;
}

const HYPHEN = 0x2d;
const isBasicRange = (low: number, high: number): boolean => high < 0xd800 || (low > 0xdfff && high <= 0xffff);

function spell(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return /[ -~]/.test(character) ? character : `\\u{${codePoint.toString(16).toUpperCase()}}`;
}

const spellMember = (codePoint: number): string => (codePoint === HYPHEN ? '\\-' : spell(codePoint));

function hostKnows(property: string): boolean {
  try {
    return new RegExp(`\\p{${property}}`, 'u').unicode;
  } catch {
    return false;
  }
}

function checkHostHasProperties(): void {
  if (hostKnows('ASCII')) return;
  throw rangeError("This runtime's RegExp has no Unicode properties; list the characters instead", 'unsupported');
}

/** The set with these members of a RegExp's class. */
export function ofMembers(members: string, isBasic = false): CharSet {
  if (/\\p\{/i.test(members)) checkHostHasProperties();
  const needsNoBrackets = /^\\[dw]$|^\\p\{[^}]*\}$/i.test(members);
  const isAscii = !/\\[pPSu]|\\x[89A-F]/.test(members);
  return { source: needsNoBrackets ? members : `[${members}]`, members, isAscii, isBasic };
}

export function range(low: number, high = low): CharSet {
  const [isAscii, isBasic] = [high < 0x80, isBasicRange(low, high)];
  if (low === high) return { source: spell(low), members: spellMember(low), codePoint: low, isAscii, isBasic };
  const members = `${spellMember(low)}-${spellMember(high)}`;
  return { source: `[${members}]`, members, isAscii, isBasic };
}

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0] as CharSet;
  const [isAscii, isBasic] = [sets.every((set) => set.isAscii), sets.every((set) => set.isBasic)];
  const plain = ofMembers(sets.map(({ members = '' }) => members).join(''));
  const others = sets.filter(({ members }) => members === undefined);
  if (others.length === 0) return { ...plain, isAscii, isBasic };
  // A look-ahead is never re-entered, so overlapping sets cannot multiply the work of backtracking.
  const sources = (plain.members ? [plain, ...others] : others).map(({ source }) => source);
  return { source: `(?:(?=${sources.join('|')})[^])`, isAscii, isBasic };
}

export function intersection(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0] as CharSet;
  const conditions = sets.slice(1).map(({ source }) => `(?=${source})`);
  return {
    source: `(?:${conditions.join('')}${sets[0]?.source})`,
    isAscii: sets.some((set) => set.isAscii),
    isBasic: sets.every((set) => set.isBasic),
  };
}

export function complement({ source, members }: CharSet): CharSet {
  if (members === undefined) return { source: `(?:(?!${source})[^])` };
  return /^\\p\{[^}]*\}$/.test(members) ? ofMembers(`\\P${members.slice(2)}`) : { source: `[^${members}]` };
}

/** The set of a property such as `sc=Greek`, if the host knows it. */
export function hostProperty(name: string): CharSet | undefined {
  checkHostHasProperties();
  return /^[\w=]+$/.test(name) && hostKnows(name) ? ofMembers(`\\p{${name}}`) : undefined;
}

/** Tells whether a code point is in the set. The host compiles the set when it is first needed. */
export function memberTest({ source, codePoint: only, isAscii }: CharSet): (codePoint: number) => boolean {
  if (only !== undefined) return (codePoint) => codePoint === only;
  let member: RegExp | undefined;
  return (codePoint) => {
    if (isAscii && codePoint >= 0x80) return false;
    try {
      member ??= new RegExp(`^${source}`, 'u');
      return member.test(String.fromCodePoint(codePoint));
    } catch {
      throw rangeError("A set is too large for this runtime's RegExp; use fewer operations in it", 'limit');
    }
  };
}
