import type { Node } from './tree.ts';

/** The fewest and the most code points that a node can match. */
export type Length = readonly [min: number, max: number];

const lengths = /* @__PURE__ */ new WeakMap<Node, Length>();

function measure(node: Node): Length {
  switch (node.type) {
    case 'set':
      return [1, 1];
    case 'grapheme':
      return [1, Infinity];
    case 'reference':
      return [0, Infinity];
    case 'capture':
    case 'atomic':
      return lengthOf(node.body);
    case 'sequence':
      return node.items.map(lengthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'alternatives':
      return node.items.map(lengthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'repeat': {
      const [min, max] = lengthOf(node.body);
      return [min * node.min || 0, max * node.max || 0];
    }
    default:
      return [0, 0];
  }
}

export function lengthOf(node: Node): Length {
  const length = lengths.get(node) ?? measure(node);
  lengths.set(node, length);
  return length;
}

/** Whether a node has no choice of its own to make. What a look-around holds does not count. */
export function isRigid(node: Node): boolean {
  if (node.type === 'alternatives') return node.isLineBreak === true;
  if (node.type === 'grapheme') return false;
  if (node.type === 'repeat') return node.min === node.max && isRigid(node.body);
  if (node.type === 'sequence') return node.items.every(isRigid);
  return node.type === 'look' || !('body' in node) || isRigid(node.body);
}
