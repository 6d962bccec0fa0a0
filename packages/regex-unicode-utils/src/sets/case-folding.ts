// Java ignores case per construct and by simple case mappings, which no RegExp flag does. So sets are widened instead.
import { codePointOf, isOneCodePoint } from '../code-points.ts';
import { type CharSet, range, union } from './char-set.ts';

export type Folding = 'ascii' | 'unicode';

interface Cased {
  readonly codePoint: number;
  readonly upper: number;
  readonly folded: number;
}

/** No character from here on has a case. */
const CASED_END = { ascii: 0x80, unicode: 0x1e980 };
const CHUNK_SIZE = 0x80;

/** The host has only full mappings. Where one has several characters, the simple one is itself, but for Greek's iota forms. */
function upperOf(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character)) return codePoint + 8;
  if (/[\u1fb3\u1fc3\u1ff3]/.test(character)) return codePoint + 9;
  const upper = character.toUpperCase();
  return isOneCodePoint(upper) ? codePointOf(upper) : codePoint;
}

/** Equal for two code points that differ only in case. */
export function fold(codePoint: number, folding: Folding): number {
  if (folding === 'ascii' && codePoint >= CASED_END.ascii) return codePoint;
  return codePointOf(String.fromCodePoint(upperOf(codePoint)).toLowerCase());
}

const hasCase = (text: string): boolean => text.toUpperCase() !== text || text.toLowerCase() !== text;

function findCased(folding: Folding): Cased[] {
  const cased: Cased[] = [];
  const chunk = new Array<number>(CHUNK_SIZE);
  for (let start = 0; start < CASED_END[folding]; start += CHUNK_SIZE) {
    for (let index = 0; index < CHUNK_SIZE; index++) chunk[index] = start + index;
    if (!hasCase(String.fromCodePoint(...chunk))) continue;
    for (const codePoint of chunk.filter((each) => hasCase(String.fromCodePoint(each)))) {
      cased.push({ codePoint, upper: upperOf(codePoint), folded: fold(codePoint, folding) });
    }
  }
  return cased;
}

const casedByFolding: Partial<Record<Folding, readonly Cased[]>> = {};

function casedUnder(folding: Folding): readonly Cased[] {
  casedByFolding[folding] ??= findCased(folding);
  return casedByFolding[folding];
}

function widened(low: number, high: number, folding: Folding, belongs: (cased: Cased) => boolean): CharSet {
  const isOutside = ({ codePoint }: Cased): boolean => codePoint < low || codePoint > high;
  const added = casedUnder(folding).filter((cased) => isOutside(cased) && belongs(cased));
  return union([range(low, high), ...added.map(({ codePoint }) => range(codePoint))]);
}

const foldedCharacters = /* @__PURE__ */ new Map<string, CharSet>();

export function character(codePoint: number, folding: Folding | undefined): CharSet {
  const hasNoCase = !folding || codePoint >= CASED_END[folding] || upperOf(codePoint) === fold(codePoint, 'unicode');
  if (hasNoCase) return range(codePoint);
  const wanted = fold(codePoint, folding);
  // Only cased characters get here, which bounds the cache.
  const key = folding + codePoint;
  let set = foldedCharacters.get(key);
  if (!set) {
    const isSame = ({ folded }: Cased): boolean => folded === wanted;
    // In a class, Java counts it as basic only if all its cases lie in Latin-1.
    const isBasic = casedUnder(folding).every((cased) => cased.codePoint <= 0xff || !isSame(cased));
    set = { ...widened(codePoint, codePoint, folding, isSame), isBasic };
    foldedCharacters.set(key, set);
  }
  return set;
}

export function characterRange(low: number, high: number, folding: Folding | undefined): CharSet {
  if (!folding) return range(low, high);
  const isInside = (codePoint: number): boolean => codePoint >= low && codePoint <= high;
  return { ...widened(low, high, folding, ({ upper, folded }) => isInside(upper) || isInside(folded)), isBasic: false };
}
