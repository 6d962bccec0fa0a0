// Flattens nested choices into the variants of one `.match`.
import { checkDepth, rangeError } from '@isoform/support/internal';

/** A piece of output, or a choice among sequences of further nodes by the key of one selector. */
export type Node<Piece, Selector> =
  | { readonly piece: Piece; readonly size: number }
  | {
      readonly selector: Selector;
      readonly cases: ReadonlyMap<string, Sequence<Piece, Selector>>;
      readonly otherwise: Sequence<Piece, Selector>;
    };

export type Sequence<Piece, Selector> = readonly Node<Piece, Selector>[];

export interface FlatVariant<Piece> {
  /** For each selector, with `undefined` for `*`. */
  readonly keys: readonly (string | undefined)[];
  readonly pieces: readonly Piece[];
}

/** Choices side by side multiply, so a short message can have more variants than anyone could store. */
const MAX_WORK = 2_000_000;

/**
 * For each selector in turn, it branches on those keys that can still matter, and on `*`. Every branch is thus
 * complete, so the standard's ranking of variants finds the one that the nested choices would.
 */
export function flatten<Piece, Selector>(
  root: Sequence<Piece, Selector>,
  selectors: readonly Selector[],
): FlatVariant<Piece>[] {
  checkDepth(selectors.length, 0);
  const variants: FlatVariant<Piece>[] = [];
  const chosen = new Map<Selector, string | undefined>();
  let work = 0;

  function spend(amount: number): void {
    work += amount;
    if (work > MAX_WORK) throw rangeError('The message would have too many variants; split it', 'limit');
  }

  /** Visits the nodes that the keys chosen so far leave within reach. */
  function visit(sequence: Sequence<Piece, Selector>, see: (node: Node<Piece, Selector>) => void): void {
    for (const node of sequence) {
      spend(1);
      see(node);
      if ('piece' in node) continue;
      const isOpen = !chosen.has(node.selector);
      if (isOpen) spend(node.cases.size);
      const taken = node.cases.get(chosen.get(node.selector) as string) ?? node.otherwise;
      for (const branch of isOpen ? [...node.cases.values(), node.otherwise] : [taken]) visit(branch, see);
    }
  }

  function addVariant(): void {
    const pieces: Piece[] = [];
    visit(root, (node) => {
      if (!('piece' in node)) return;
      spend(node.size);
      pieces.push(node.piece);
    });
    spend(selectors.length);
    variants.push({ keys: selectors.map((selector) => chosen.get(selector)), pieces });
  }

  function branch(index: number): void {
    const selector = selectors[index];
    if (selector === undefined) {
      addVariant();
      return;
    }
    const keys = new Set<string>();
    visit(root, (node) => {
      if ('cases' in node && node.selector === selector) for (const key of node.cases.keys()) keys.add(key);
    });
    for (const key of [...keys, undefined]) {
      chosen.set(selector, key);
      branch(index + 1);
    }
    chosen.delete(selector);
  }

  branch(0);
  return variants;
}
