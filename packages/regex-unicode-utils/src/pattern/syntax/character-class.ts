import { checkDepth } from '@isoform/support/internal';
import { codePointOf } from '../../code-points.ts';
import { character, characterRange } from '../../sets/case-folding.ts';
import { type CharSet, complement, intersection, union } from '../../sets/char-set.ts';
import type { Cursor } from './cursor.ts';
import { readCharacterEscape } from './escapes.ts';

const VERTICAL_TAB = 11;

function readMember(cursor: Cursor, isRangeEnd: boolean): number | CharSet {
  if (cursor.peek() !== '\\') return codePointOf(cursor.take());
  // At either end of a range, `\v` keeps the meaning that it had before Java 8.
  if (cursor.ahead(1) !== 'v' || !(isRangeEnd || cursor.ahead(2) === '-')) return readCharacterEscape(cursor);
  cursor.offset += 2;
  return VERTICAL_TAB;
}

function readRange(cursor: Cursor): CharSet {
  const start = cursor.offset;
  const low = readMember(cursor, false);
  if (typeof low !== 'number') return low;
  if (cursor.peek() !== '-' || /[[\]]/.test(cursor.ahead(1))) return character(low, cursor.folding);
  cursor.offset++;
  const high = readMember(cursor, true);
  if (typeof high !== 'number' || high < low) {
    throw cursor.error('A range must go from one character up to another; for a hyphen write \\-', start);
  }
  return characterRange(low, high, cursor.folding);
}

/** Reads the class whose `[` is next. Union binds tighter than `&&`, and `^` covers it all. */
export function readClass(cursor: Cursor, depth: number): CharSet {
  const start = cursor.offset++;
  checkDepth(depth, start);
  const negated = cursor.ahead() === '^' && cursor.accept('^');
  let members: CharSet[] = [];
  const operands = [members];
  // A `]` that comes first is a member.
  while (cursor.peek() !== ']' || (operands.length === 1 && !members.length)) {
    const next = cursor.peek();
    if (!next) cursor.expect(']', 'class', start);
    if (next === '&' && cursor.ahead(1) === '&') {
      cursor.offset += 2;
      members = [];
      operands.push(members);
    } else members.push(next === '[' ? readClass(cursor, depth + 1) : readRange(cursor));
  }
  const sets = operands.filter((operand) => operand.length).map(union);
  if (!sets.length) throw cursor.error('"&&" needs a set beside it; for an ampersand write \\&', start);
  cursor.offset++;
  return negated ? complement(intersection(sets)) : intersection(sets);
}
