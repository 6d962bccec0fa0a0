import { lineBreak } from './anchors.ts';
import type { Cursor } from './cursor.ts';
import { canBeEmpty, isRigid, lengthOf } from './length.ts';
import type { Node } from './tree.ts';

const LARGEST_COUNT = 2 ** 31 - 1;

function readCounts(cursor: Cursor): [min: number, max: number] | undefined {
  if (cursor.accept('?')) return [0, 1];
  if (cursor.accept('*')) return [0, Infinity];
  if (cursor.accept('+')) return [1, Infinity];
  const start = cursor.offset;
  if (!cursor.accept('{')) return undefined;
  if (!/\d/.test(cursor.ahead())) throw cursor.error('Expected a count after "{"; for a brace write \\{');
  const min = Number(cursor.takeWhile(/\d/));
  const max = cursor.accept(',') ? Number(cursor.takeWhile(/\d/) || LARGEST_COUNT) : min;
  cursor.expect('}', 'count', start);
  if (min > max || max > LARGEST_COUNT) throw cursor.error(`Counts must rise, up to ${LARGEST_COUNT}`, start);
  return [min, max === LARGEST_COUNT ? Infinity : max];
}

/** Applies the quantifier that follows `atom`, if there is one. A possessive one becomes an atomic group. */
export function readQuantifier(cursor: Cursor, atom: Node, atomStart: number): Node {
  const { offset } = cursor;
  const counts = readCounts(cursor);
  if (!counts) return atom;
  const [min, max] = counts;
  const body = atom.type === 'alternatives' && atom.isLineBreak ? lineBreak(true) : atom;
  if (cursor.accept('+')) {
    // No round of a possessive repetition is tried again, not even to let the next one match.
    const round: Node = min > 1 && !isRigid(body) ? { type: 'atomic', body, offset } : body;
    return {
      type: 'atomic',
      body: { type: 'repeat', body: round, min, max, lazy: false, hasAtomicRounds: true, offset },
      offset,
    };
  }
  const lazy = cursor.accept('?');
  // Java takes no optional round of a group that has no choice to make and matches the empty text, and so leaves it unset.
  // That holds only for the group that has the quantifier, and not for one in `(?:…)`.
  const isOwnGroup = body.type === 'capture' && body.offset === atomStart;
  const refusesEmptyRound = max > 1 && isOwnGroup && canBeEmpty(body) && isRigid(body);
  const isIdle = refusesEmptyRound && lengthOf(body).max === 0;
  const hasAtomicRounds = atom.type === 'atomic' && atom.offset === atomStart;
  return { type: 'repeat', body, min, max: isIdle ? min : max, lazy, refusesEmptyRound, hasAtomicRounds, offset };
}
