// What depends on line ends and word characters.
import { type CharSet, complement, ofMembers, range } from '../../sets/char-set.ts';
import type { Cursor } from './cursor.ts';
import { UNICODE_WORD } from './properties.ts';
import type { Node } from './tree.ts';

const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';

export const anchor = (source: string): Node => ({ type: 'anchor', source });

export function dot(cursor: Cursor): CharSet {
  return complement(ofMembers(cursor.has('s') ? '' : cursor.has('d') ? '\\n' : LINE_ENDS));
}

/** In multiline mode, no line starts at the very end of the text. */
export function lineStart(cursor: Cursor): Node {
  if (!cursor.has('m')) return anchor('^');
  return anchor(cursor.has('d') ? '(?<=^|\\n)(?!$)' : `(?<=^|[${LINE_ENDS}])${NOT_INSIDE_CRLF}(?!$)`);
}

/** Outside multiline mode, it holds at the end of the text and before a line end that is last in it. */
export function lineEnd(cursor: Cursor, multiline: boolean): Node {
  if (cursor.has('d')) return anchor(multiline ? '(?=\\n|$)' : '(?=\\n?$)');
  return anchor((multiline ? `(?=[${LINE_ENDS}]|$)` : `(?=(?:\\r\\n|[${LINE_ENDS}])?$)`) + NOT_INSIDE_CRLF);
}

/** A non-spacing mark belongs to a word if it sits on a letter or digit, which Java looks for by UTF-16 unit. */
export function wordBoundary(cursor: Cursor, negated: boolean): Node {
  const word = cursor.has('U') ? `[${UNICODE_WORD}]` : '\\w';
  const marked = '(?=[\\0-\\uFFFF])[\\p{L}\\p{Nd}]\\p{Mn}+';
  const [before, after] = [`${word}|${marked}`, `${word}|\\p{Mn}(?<=${marked})`];
  const [same, other] = negated ? '=!' : '!=';
  return {
    type: 'anchor',
    source: `(?:(?<=${before})(?${same}${after})|(?<!${before})(?${other}${after}))`,
    insidePair: negated,
  };
}

/** `\R`. Under a quantifier of its own, it never gives back the second half of a CR LF. */
export function lineBreak(isRepeated: boolean): Node {
  const sequence = (...items: Node[]): Node => ({ type: 'sequence', items });
  const single: Node = { type: 'set', set: ofMembers(VERTICAL_SPACE, true) };
  const pair = sequence({ type: 'set', set: range(13) }, { type: 'set', set: range(10) });
  return {
    type: 'alternatives',
    items: [pair, isRepeated ? sequence(anchor('(?!\\r\\n)'), single) : single],
    isLineBreak: true,
  };
}
