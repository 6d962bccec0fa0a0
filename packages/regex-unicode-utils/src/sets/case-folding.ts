// Java ignores case per construct and by simple case mappings, which no RegExp flag does. So sets are widened instead.
import { type CharSet, range, union } from './char-set.ts';

export type Folding = 'ascii' | 'unicode';

const LAST_CASED = 0x1e943;

function singleCodePoint(text: string): number | undefined {
  const first = text.codePointAt(0) as number;
  return text === String.fromCodePoint(first) ? first : undefined;
}

/** The host has only full mappings. Where one has several characters, the simple one is itself, but for Greek's iota forms. */
function upper(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character)) return codePoint + 8;
  if (/[\u1fb3\u1fc3\u1ff3]/.test(character)) return codePoint + 9;
  return singleCodePoint(character.toUpperCase()) ?? codePoint;
}

/** Equal for two code points that differ only in case. */
export function fold(codePoint: number, folding: Folding): number {
  if (folding === 'ascii') return codePoint >= 65 && codePoint <= 90 ? codePoint + 32 : codePoint;
  return String.fromCodePoint(upper(codePoint)).toLowerCase().codePointAt(0) as number;
}

type Cased = readonly [codePoint: number, upper: number, folded: number];
const casedByFolding: Partial<Record<Folding, readonly Cased[]>> = {};

function findCased(folding: Folding): Cased[] {
  const cased: Cased[] = [];
  for (let codePoint = 65; codePoint <= (folding === 'ascii' ? 122 : LAST_CASED); codePoint++) {
    if (/\p{CWCM}/u.test(String.fromCodePoint(codePoint)))
      cased.push([codePoint, upper(codePoint), fold(codePoint, folding)]);
  }
  return cased;
}

function widened(low: number, high: number, folding: Folding, belongs: (cased: Cased) => boolean): CharSet {
  casedByFolding[folding] ??= findCased(folding);
  const added = casedByFolding[folding].filter((cased) => (cased[0] < low || cased[0] > high) && belongs(cased));
  return union([range(low, high), ...added.map(([codePoint]) => range(codePoint))]);
}

const foldedCharacters = /* @__PURE__ */ new Map<string, CharSet>();

export function character(codePoint: number, folding: Folding | undefined): CharSet {
  if (!folding || upper(codePoint) === fold(codePoint, 'unicode')) return range(codePoint);
  const folded = fold(codePoint, folding);
  // Only cased characters get here, which bounds the cache.
  const key = folding + codePoint;
  const set = foldedCharacters.get(key) ?? widened(codePoint, codePoint, folding, (cased) => cased[2] === folded);
  foldedCharacters.set(key, set);
  return set;
}

export function characterRange(low: number, high: number, folding: Folding | undefined): CharSet {
  if (!folding) return range(low, high);
  const isInside = (codePoint: number): boolean => codePoint >= low && codePoint <= high;
  return { ...widened(low, high, folding, ([, upper, folded]) => isInside(upper) || isInside(folded)), isBasic: false };
}
