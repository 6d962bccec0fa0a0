import { type CharSet, complement, intersection, union } from '../sets/char-set.ts';

/** What a UnicodeSet holds. None of its strings is a single code point. */
export interface Contents {
  readonly characters: CharSet;
  readonly strings: ReadonlySet<string>;
}

export const ofCharacters = (characters: CharSet): Contents => ({ characters, strings: new Set() });

export function unite(all: readonly Contents[]): Contents {
  return {
    characters: union(all.map(({ characters }) => characters)),
    strings: new Set(all.flatMap(({ strings }) => [...strings])),
  };
}

/** What `a` shares with `b`, or with `isShared` false what it does not. */
export function filter(a: Contents, b: Contents, isShared: boolean): Contents {
  return {
    characters: intersection([a.characters, isShared ? b.characters : complement(b.characters)]),
    strings: new Set([...a.strings].filter((text) => b.strings.has(text) === isShared)),
  };
}

/** As with ICU's `[^…]`, the complement is of the code points, and has no strings. */
export const invert = ({ characters }: Contents): Contents => ofCharacters(complement(characters));
