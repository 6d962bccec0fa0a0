// What Java's `\b` asks about a character. The tables are ours, so that it works where a RegExp has no properties.
import { type CharSet, range, union } from './char-set.ts';
import { BASIC_LETTERS_AND_DIGITS, NON_SPACING_MARKS } from './marks.generated.ts';

function ofStretches(lengths: readonly number[]): CharSet {
  const ranges: CharSet[] = [];
  let start = 0;
  lengths.forEach((length, index) => {
    if (index % 2 === 1) ranges.push(range(start, start + length - 1));
    start += length;
  });
  return union(ranges);
}

let sets: { readonly marks: CharSet; readonly bases: CharSet } | undefined;

/** The non-spacing marks, and the letters and digits on which one counts as part of a word. */
export function markSets(): NonNullable<typeof sets> {
  sets ??= { marks: ofStretches(NON_SPACING_MARKS), bases: ofStretches(BASIC_LETTERS_AND_DIGITS) };
  return sets;
}

/** No mark comes before this code point. */
export const FIRST_MARK = 0x300;

const BEYOND_LATIN = /[\u0300-\uffff]/;
let markOnBase: RegExp | undefined;

/** Whether the text has a mark that Java counts as part of a word. Without one, its `\b` is JavaScript's. */
export function hasMarkedWord(text: string): boolean {
  if (!BEYOND_LATIN.test(text)) return false;
  const { marks, bases } = markSets();
  markOnBase ??= new RegExp(bases.source + marks.source, 'u');
  return markOnBase.test(text);
}
