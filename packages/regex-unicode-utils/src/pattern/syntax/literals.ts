// Whether a literal is basic decides if Java's search tries a start inside a surrogate pair. Where Unicode case is
// ignored, a letter is basic next to another literal, and not on its own.
import { character } from '../../sets/case-folding.ts';
import { range } from '../../sets/char-set.ts';
import type { Cursor } from './cursor.ts';
import type { Node } from './tree.ts';

export function literal({ folding }: Cursor, codePoint: number): Node {
  const set = character(codePoint, folding);
  if (folding !== 'unicode' || set.codePoint !== undefined) return { type: 'set', set, inWord: set };
  return { type: 'set', set: { ...set, isBasic: false }, inWord: { ...set, isBasic: range(codePoint).isBasic } };
}

const isLiteral = (node: Node | undefined): boolean => node?.type === 'set' && node.inWord !== undefined;

/** The node for these items in a row. */
export function sequenceOf(read: readonly Node[]): Node {
  const items = read.map((item, index): Node => {
    if (item.type !== 'set' || !item.inWord) return item;
    return { type: 'set', set: isLiteral(read[index - 1]) || isLiteral(read[index + 1]) ? item.inWord : item.set };
  });
  return items.length === 1 ? (items[0] as Node) : { type: 'sequence', items };
}
