// Whether a literal is basic decides if Java's search tries a start inside a surrogate pair. Next to another literal,
// every one is, unless the pattern has a surrogate as it stands. On its own, a letter is not where Unicode case is ignored.
import { character } from '../../sets/case-folding.ts';
import { range } from '../../sets/char-set.ts';
import type { Cursor } from './cursor.ts';
import type { Node } from './tree.ts';

export function literal({ folding, lastSupplementary }: Cursor, codePoint: number): Node {
  const set = character(codePoint, folding);
  const alone = folding !== 'unicode' || set.codePoint !== undefined ? set : { ...set, isBasic: false };
  const isBasic = lastSupplementary < 0 || range(codePoint).isBasic;
  return { type: 'set', set: alone, inWord: set.isBasic === isBasic ? set : { ...set, isBasic } };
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
