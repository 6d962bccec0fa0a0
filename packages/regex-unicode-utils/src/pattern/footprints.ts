// Which characters a part of a pattern can read. Each ASCII character is a column, and all others share the last one.
import { type CharSet, memberTest } from '../sets/char-set.ts';
import { canBeEmpty } from './syntax/length.ts';
import { childrenOf, type Node } from './syntax/tree.ts';

/** 1 in the column of each character that may occur. It is exact for a set's ASCII members, and else errs toward 1. */
export type Footprint = Uint8Array;

export const BEYOND_ASCII = 0x80;
export const COLUMN_COUNT = BEYOND_ASCII + 1;

export const columnOf = (unit: number): number => Math.min(unit, BEYOND_ASCII);

export interface CompiledSet {
  readonly footprint: Footprint;
  readonly has: (codePoint: number) => boolean;
}

function compileSet(set: CharSet): CompiledSet {
  const isMember = memberTest(set);
  const footprint = new Uint8Array(COLUMN_COUNT);
  for (let unit = 0; unit < BEYOND_ASCII; unit++) footprint[unit] = isMember(unit) ? 1 : 0;
  footprint[BEYOND_ASCII] = set.isAscii ? 0 : 1;
  const has = (codePoint: number): boolean =>
    codePoint < BEYOND_ASCII ? footprint[codePoint] === 1 : isMember(codePoint);
  return { footprint, has };
}

function unite(footprints: readonly Footprint[]): Footprint {
  if (footprints.length === 1) return footprints[0] as Footprint;
  const united = new Uint8Array(COLUMN_COUNT);
  for (const footprint of new Set(footprints)) {
    for (let column = 0; column < COLUMN_COUNT; column++) if (footprint[column]) united[column] = 1;
  }
  return united;
}

/** The children of a node that can read its first character. */
function leadingChildren(node: Node): readonly Node[] {
  if (node.type !== 'sequence') return childrenOf(node);
  const solid = node.items.findIndex((item) => !canBeEmpty(item));
  return solid < 0 ? node.items : node.items.slice(0, solid + 1);
}

/** The sets and footprints of one pattern, each worked out once. */
export class Footprints {
  readonly #sets = new Map<string, CompiledSet>();
  readonly #first = new Map<Node, Footprint>();
  readonly #consumed = new Map<Node, Footprint>();

  compiled(set: CharSet): CompiledSet {
    const compiled = this.#sets.get(set.source) ?? compileSet(set);
    this.#sets.set(set.source, compiled);
    return compiled;
  }

  /** What a match of the node can start with, unless it is empty. */
  first(node: Node): Footprint {
    return this.#gather(node, leadingChildren, this.#first);
  }

  /** What a match of the node can hold. */
  consumed(node: Node): Footprint {
    return this.#gather(node, childrenOf, this.#consumed);
  }

  #gather(node: Node, partsOf: (node: Node) => readonly Node[], known: Map<Node, Footprint>): Footprint {
    if (node.type === 'set') return this.compiled(node.set).footprint;
    if (node.type === 'reference' || node.type === 'grapheme') return new Uint8Array(COLUMN_COUNT).fill(1);
    if (node.type === 'look') return unite([]);
    const footprint = known.get(node) ?? unite(partsOf(node).map((part) => this.#gather(part, partsOf, known)));
    known.set(node, footprint);
    return footprint;
  }
}
