// The conditions on a position in a text.
import { indexBefore } from '../../code-points.ts';
import { memberTest } from '../../sets/char-set.ts';
import { FIRST_MARK, markSets } from '../../sets/marks.ts';
import { isLineEnd } from '../syntax/anchors.ts';
import type { Anchor } from '../syntax/tree.ts';
import { javaGraphemeEnd } from './java-graphemes.ts';

type CodePointTest = (codePoint: number) => boolean;

const isLineFeed = (unit: number): boolean => unit === 10;

export function anchorTest({ at, isUnix }: Anchor): (text: string, position: number) => boolean {
  const endsLine = isUnix ? isLineFeed : isLineEnd;
  const isBeforeCrLf = (text: string, position: number): boolean =>
    !isUnix && position >= 0 && text.startsWith('\r\n', position);
  const isAtLineEnd = (text: string, position: number): boolean =>
    position === text.length || (endsLine(text.charCodeAt(position)) && !isBeforeCrLf(text, position - 1));
  switch (at) {
    case 'textStart':
      return (_, position) => position === 0;
    case 'textEnd':
      return (text, position) => position === text.length;
    case 'lineStart':
      return (text, position) =>
        position < text.length &&
        (position === 0 || (endsLine(text.charCodeAt(position - 1)) && !isBeforeCrLf(text, position - 1)));
    case 'lineEnd':
      return isAtLineEnd;
    case 'lastLineEnd':
      return (text, position) =>
        isAtLineEnd(text, position) && text.length - position <= (isBeforeCrLf(text, position) ? 2 : 1);
    case 'notBeforeCrLf':
      return (text, position) => !isBeforeCrLf(text, position);
  }
}

let markTests: { readonly isMark: CodePointTest; readonly isBase: CodePointTest } | undefined;

function loadMarkTests(): NonNullable<typeof markTests> {
  markTests ??= { isMark: memberTest(markSets().marks), isBase: memberTest(markSets().bases) };
  return markTests;
}

const isMark: CodePointTest = (codePoint) => codePoint >= FIRST_MARK && loadMarkTests().isMark(codePoint);

/** The boundaries that depend on text far from their position. It keeps what it has read, to read nothing twice. */
export class Boundaries {
  readonly #text: string;
  /** For each position that has been asked about, where the marks before it start, counted from 1. */
  #marksStarts: Int32Array | undefined;
  /** 1 at each grapheme boundary up to `#segmented`. */
  #graphemeEnds: Uint8Array | undefined;
  #segmented = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A mark is part of a word if it sits on a letter or digit, which Java looks for by UTF-16 unit. */
  isWordBoundary(position: number, isWord: CodePointTest): boolean {
    const text = this.#text;
    const isWordBefore =
      position > 0 &&
      (isWord(this.#codePointBefore(position)) || (isMark(text.charCodeAt(position - 1)) && this.#hasBase(position)));
    const after = text.codePointAt(position);
    const isWordAfter = after !== undefined && (isWord(after) || (isMark(after) && this.#hasBase(position)));
    return isWordBefore !== isWordAfter;
  }

  isGraphemeBoundary(position: number): boolean {
    this.#graphemeEnds ??= new Uint8Array(this.#text.length + 1);
    while (this.#segmented < position) {
      this.#segmented = javaGraphemeEnd(this.#text, this.#segmented);
      this.#graphemeEnds[this.#segmented] = 1;
    }
    return position === 0 || this.#graphemeEnds[position] === 1;
  }

  #codePointBefore(position: number): number {
    const start = indexBefore(this.#text, position);
    return start === position - 1 ? this.#text.charCodeAt(start) : (this.#text.codePointAt(start) as number);
  }

  /** Whether a letter or digit comes before the position, with nothing but marks between. */
  #hasBase(position: number): boolean {
    this.#marksStarts ??= new Int32Array(this.#text.length + 1);
    const known = this.#marksStarts;
    let index = position;
    while (!known[index] && index > 0 && isMark(this.#text.charCodeAt(index - 1))) index--;
    const start = known[index] ? (known[index] as number) - 1 : index;
    known.fill(start + 1, index, position + 1);
    return start > 0 && loadMarkTests().isBase(this.#text.charCodeAt(start - 1));
  }
}
