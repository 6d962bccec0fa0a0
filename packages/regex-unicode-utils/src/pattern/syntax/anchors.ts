// What depends on line ends and word characters.
import { type CharSet, complement, ofMembers, range } from '../../sets/char-set.ts';
import type { Cursor } from './cursor.ts';
import { UNICODE_WORD } from './properties.ts';
import type { Node } from './tree.ts';

export const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

export const isLineEnd = (unit: number): boolean =>
  unit === LINE_FEED || unit === CARRIAGE_RETURN || unit === 0x85 || unit === 0x2028 || unit === 0x2029;

export function dot(cursor: Cursor): CharSet {
  const excluded = cursor.has('d') ? '\\n' : LINE_ENDS;
  // A dot does not keep Java's search from starting inside a surrogate pair.
  return { ...complement(ofMembers(cursor.has('s') ? '' : excluded)), isBasic: true };
}

export function lineStart(cursor: Cursor): Node {
  return { type: 'anchor', at: cursor.has('m') ? 'lineStart' : 'textStart', isUnix: cursor.has('d') };
}

export function lineEnd(cursor: Cursor, multiline: boolean): Node {
  return { type: 'anchor', at: multiline ? 'lineEnd' : 'lastLineEnd', isUnix: cursor.has('d') };
}

export function wordBoundary(cursor: Cursor, negated: boolean): Node {
  return { type: 'wordBoundary', negated, unicodeWord: cursor.has('U') ? ofMembers(UNICODE_WORD) : undefined };
}

/** `\R`. Under a quantifier of its own, it never gives back the second half of a CR LF. */
export function lineBreak(isRepeated: boolean): Node {
  const sequence = (...items: Node[]): Node => ({ type: 'sequence', items });
  const single: Node = { type: 'set', set: ofMembers(VERTICAL_SPACE, true) };
  const pair = sequence({ type: 'set', set: range(CARRIAGE_RETURN) }, { type: 'set', set: range(LINE_FEED) });
  return {
    type: 'alternatives',
    items: [pair, isRepeated ? sequence({ type: 'anchor', at: 'notBeforeCrLf' }, single) : single],
    isLineBreak: true,
  };
}
