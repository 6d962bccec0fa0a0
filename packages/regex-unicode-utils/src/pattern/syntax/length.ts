// What can be told about a tree without a text.
import { childrenOf, contains, type Node, type Repeat } from './tree.ts';

/** The fewest and the most code points that a node can match. */
export interface Length {
  readonly min: number;
  readonly max: number;
}

const EMPTY: Length = { min: 0, max: 0 };
const ONE: Length = { min: 1, max: 1 };

const lengths = /* @__PURE__ */ new WeakMap<Node, Length>();

/** A product in which no rounds, or rounds of no length, outweigh infinity. */
const times = (length: number, rounds: number): number => (length === 0 || rounds === 0 ? 0 : length * rounds);

function measure(node: Node): Length {
  switch (node.type) {
    case 'grapheme':
      return { min: 1, max: Infinity };
    case 'reference':
      return { min: 0, max: Infinity };
    case 'capture':
    case 'atomic':
      return lengthOf(node.body);
    case 'sequence':
      return node.items.map(lengthOf).reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), EMPTY);
    case 'alternatives':
      return node.items.map(lengthOf).reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    case 'repeat': {
      const { min, max } = lengthOf(node.body);
      return { min: times(min, node.min), max: times(max, node.max) };
    }
    default:
      return EMPTY;
  }
}

export function lengthOf(node: Node): Length {
  if (node.type === 'set') return ONE;
  const length = lengths.get(node) ?? measure(node);
  lengths.set(node, length);
  return length;
}

export const canBeEmpty = (node: Node): boolean => lengthOf(node).min === 0;

/** Whether a node has no choice of its own to make. What a look-around holds does not count. */
export function isRigid(node: Node): boolean {
  if (node.type === 'alternatives') return node.isLineBreak === true;
  if (node.type === 'grapheme') return false;
  if (node.type === 'repeat' && node.min !== node.max) return false;
  return node.type === 'look' || childrenOf(node).every(isRigid);
}

const isCondition = ({ type }: Node): boolean => type === 'anchor' || type === 'wordBoundary' || type === 'look';

/** Whether a loop may need an empty round before a longer one to reach its least count. In Java the first would end it. */
export function canFallShort({ body, min }: Repeat): boolean {
  return min > 1 && canBeEmpty(body) && contains(body, isCondition);
}

/** Whether the first thing that every match asks for is the start of the text. */
export function isAnchored(node: Node): boolean {
  switch (node.type) {
    case 'anchor':
      return node.at === 'textStart';
    case 'sequence':
      return node.items.slice(0, 1).some(isAnchored);
    case 'alternatives':
      return node.items.every(isAnchored);
    case 'capture':
      return isAnchored(node.body);
    default:
      return false;
  }
}

/** The number of nodes. */
export const sizeOf = (node: Node): number => childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 1);

/** The number of nodes if each counted repetition had a copy of its body for each round. */
export function writtenOutSize(node: Node): number {
  const size = childrenOf(node).reduce((sum, child) => sum + writtenOutSize(child), 0);
  return 1 + (node.type === 'repeat' ? times(size, node.max === Infinity ? node.min + 1 : node.max) : size);
}
