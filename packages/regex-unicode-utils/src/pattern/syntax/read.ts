import { checkDepth, checkPattern } from '@isoform/support/internal';
import { codePointOf } from '../../code-points.ts';
import { dot, lineBreak, lineEnd, lineStart, wordBoundary } from './anchors.ts';
import { readClass } from './character-class.ts';
import { Cursor } from './cursor.ts';
import { readCharacterEscape } from './escapes.ts';
import { checkFlags, readFlags } from './flags.ts';
import { isRigid } from './length.ts';
import { literal, sequenceOf } from './literals.ts';
import { readQuantifier } from './quantifier.ts';
import { childrenOf, type Node, type Regex, type Repeat } from './tree.ts';

function readName(cursor: Cursor): string {
  const start = cursor.offset;
  const name = cursor.takeWhile(/[a-zA-Z\d]/);
  if (!/^\D/.test(name)) throw cursor.error("A group's name must start with an ASCII letter", start);
  cursor.expect('>', 'name, of ASCII letters and digits,', start);
  return name;
}

/** A further digit belongs to the number only while a group with that number has been opened. */
function readGroupNumber(cursor: Cursor, first: number): number {
  let group = first;
  while (/\d/.test(cursor.peek()) && group * 10 + Number(cursor.peek()) <= cursor.groupCount) {
    group = group * 10 + Number(cursor.take());
  }
  return group;
}

function readEscape(cursor: Cursor): Node {
  const { offset, folding } = cursor;
  const letter = cursor.ahead(1);
  if (!/[1-9ABGRXZbkz]/.test(letter)) {
    const escaped = readCharacterEscape(cursor);
    return typeof escaped === 'number' ? literal(cursor, escaped) : { type: 'set', set: escaped };
  }
  cursor.offset += 2;
  if (letter === 'A') return { type: 'anchor', at: 'textStart' };
  if (letter === 'z') return { type: 'anchor', at: 'textEnd' };
  if (letter === 'Z') return lineEnd(cursor, false);
  if (letter === 'R') return lineBreak(false);
  if (letter === 'G') return { type: 'previousEnd', offset };
  if (letter === 'X') return { type: 'grapheme', offset };
  if (letter === 'b' && cursor.peek() === '{' && cursor.ahead(1) === 'g') {
    cursor.offset += 2;
    cursor.expect('}', 'escape', offset);
    return { type: 'graphemeBoundary', offset };
  }
  if (letter === 'b' || letter === 'B') return wordBoundary(cursor, letter === 'B');
  if (letter !== 'k') return { type: 'reference', group: readGroupNumber(cursor, Number(letter)), folding, offset };
  const group = cursor.accept('<') ? cursor.groupNames.get(readName(cursor)) : undefined;
  if (!group) throw cursor.error('Expected \\k<name> with the name of an earlier group', offset);
  return { type: 'reference', group, folding, offset };
}

function backtracksIntoRounds({ body, max, hasAtomicRounds }: Repeat): boolean {
  return max !== 1 && !hasAtomicRounds && !isRigid(body);
}

/** Java must be able to tell from a look-behind's parts how far back to start. */
function hasObviousLength(node: Node): boolean {
  if (node.type === 'look') return true;
  if (node.type === 'reference' || (node.type === 'repeat' && backtracksIntoRounds(node))) return false;
  return childrenOf(node).every(hasObviousLength);
}

function readLookBehind(cursor: Cursor, offset: number, readBody: () => Node): Node {
  const negated = cursor.take() === '!';
  const behind = cursor.offset <= cursor.lastSupplementary ? 'codePoints' : 'units';
  const body = readBody();
  if (!hasObviousLength(body))
    throw cursor.error('The look-behind has no obvious greatest length; repeat only parts of one length', offset);
  return { type: 'look', body, negated, behind, offset };
}

function readCapture(cursor: Cursor, offset: number, name: string | undefined, readBody: () => Node): Node {
  const group = ++cursor.groupCount;
  if (name && cursor.groupNames.has(name)) throw cursor.error(`Two groups are named ${name}; rename one`, offset);
  if (name) cursor.groupNames.set(name, group);
  return { type: 'capture', body: readBody(), group, name, offset };
}

/** Gives nothing for `(?i)`, whose flags stay in force until the enclosing group ends. */
function readGroup(cursor: Cursor, depth: number): Node | undefined {
  const { flags } = cursor;
  const offset = cursor.offset++;
  checkDepth(depth, offset);
  function readBody(): Node {
    const body = readAlternatives(cursor, depth + 1);
    cursor.expect(')', 'group', offset);
    cursor.flags = flags;
    return body;
  }
  if (!cursor.accept('?')) return readCapture(cursor, offset, undefined, readBody);
  if (/[=!]/.test(cursor.ahead())) return { type: 'look', negated: cursor.take() === '!', body: readBody(), offset };
  if (cursor.accept('>')) return { type: 'atomic', body: readBody(), offset };
  if (cursor.accept('<')) {
    return /[=!]/.test(cursor.peek())
      ? readLookBehind(cursor, offset, readBody)
      : readCapture(cursor, offset, readName(cursor), readBody);
  }
  readFlags(cursor);
  if (cursor.accept(')')) return undefined;
  if (!cursor.accept(':')) throw cursor.error('Expected a flag of idmsuxU, or one of ": = ! > <" after "(?"');
  return readBody();
}

function readAtom(cursor: Cursor, depth: number): Node | undefined {
  const next = cursor.peek();
  if (next === '(') return readGroup(cursor, depth);
  if (next === '[') return { type: 'set', set: readClass(cursor, depth) };
  if (next === '\\') return readEscape(cursor);
  // A count with nothing before it repeats the empty text.
  if (next === '{') return { type: 'sequence', items: [] };
  if (/[?*+]/.test(next)) throw cursor.error(`"${next}" has nothing to repeat; for the character write \\${next}`);
  const codePoint = codePointOf(cursor.take());
  if (next === '^') return lineStart(cursor);
  if (next === '$') return lineEnd(cursor, cursor.has('m'));
  return next === '.' ? { type: 'set', set: dot(cursor) } : literal(cursor, codePoint);
}

function readAlternatives(cursor: Cursor, depth: number): Node {
  const alternatives: Node[] = [];
  do {
    const items: Node[] = [];
    while (/[^|)]/.test(cursor.peek())) {
      const start = cursor.offset;
      const atom = readAtom(cursor, depth);
      if (atom) items.push(readQuantifier(cursor, atom, start));
    }
    alternatives.push(sequenceOf(items));
  } while (cursor.accept('|'));
  return alternatives.length === 1 ? (alternatives[0] as Node) : { type: 'alternatives', items: alternatives };
}

export function readRegex(source: string, flags: string): Regex {
  checkPattern(source);
  const cursor = new Cursor(source, checkFlags(flags));
  const root = readAlternatives(cursor, 1);
  if (cursor.peek()) throw cursor.error('")" closes no group; for the character write \\)');
  return { source, root, groupCount: cursor.groupCount, groupNames: cursor.groupNames };
}
