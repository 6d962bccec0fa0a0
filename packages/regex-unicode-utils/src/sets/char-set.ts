// A set of code points is kept as the RegExp that matches one of them, so properties need no tables of ours.

export interface CharSet {
  /** Matches exactly one code point under the `u` flag, in at most one way, and can take a quantifier. */
  readonly source: string;
  /** What can stand between `[` and `]`, where the set has such a form. */
  readonly members?: string;
  /** True if the set is known to hold no surrogate and no supplementary code point. */
  readonly isBasic?: boolean;
}

const isBasic = (low: number, high: number): boolean => high < 0xd800 || (low > 0xdfff && high <= 0xffff);

function spell(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return /[ -~]/.test(character) ? character : `\\u{${codePoint.toString(16).toUpperCase()}}`;
}

const spellMember = (codePoint: number): string => (codePoint === 45 ? '\\-' : spell(codePoint));

export function ofMembers(members: string, isBasic = false): CharSet {
  return { source: /^\\[dw]$|^\\p\{[^}]*\}$/i.test(members) ? members : `[${members}]`, members, isBasic };
}

export function range(low: number, high = low): CharSet {
  if (low === high) return { source: spell(low), members: spellMember(low), isBasic: isBasic(low, high) };
  return ofMembers(`${spellMember(low)}-${spellMember(high)}`, isBasic(low, high));
}

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0] as CharSet;
  const isBasic = sets.every((set) => set.isBasic);
  const plain = ofMembers(sets.map(({ members = '' }) => members).join(''), isBasic);
  const others = sets.filter(({ members }) => members === undefined).map(({ source }) => source);
  if (!others.length) return plain;
  // A look-ahead is never re-entered, so overlapping sets cannot multiply the work of backtracking.
  return { source: `(?:(?=${[...(plain.members ? [plain.source] : []), ...others].join('|')})[^])`, isBasic };
}

export function intersection(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0] as CharSet;
  const conditions = sets.slice(1).map(({ source }) => `(?=${source})`);
  return { source: `(?:${conditions.join('')}${sets[0]?.source})`, isBasic: sets.every((set) => set.isBasic) };
}

export function complement({ source, members }: CharSet): CharSet {
  if (members === undefined) return { source: `(?:(?!${source})[^])` };
  return /^\\p\{[^}]*\}$/.test(members) ? ofMembers(`\\P${members.slice(2)}`) : { source: `[^${members}]` };
}

/** The set of a property such as `sc=Greek`, if the host knows it. */
export function hostProperty(name: string): CharSet | undefined {
  try {
    return /^[\w=]+$/.test(name) ? ofMembers(new RegExp(`\\p{${name}}`, 'u').source) : undefined;
  } catch {
    return undefined;
  }
}
