// Flags are resolved while reading, so each node has one meaning wherever it stands.
import type { Folding } from '../../sets/case-folding.ts';
import type { CharSet } from '../../sets/char-set.ts';

export interface Repeat {
  readonly type: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly offset: number;
}

export interface Look {
  readonly type: 'look';
  readonly body: Node;
  readonly negated: boolean;
  /** Present for a look-behind. Java measures one in code points only if a supplementary character follows in the pattern. */
  readonly behind?: 'units' | 'codePoints' | undefined;
  readonly offset: number;
}

export interface Reference {
  readonly type: 'reference';
  readonly group: number;
  readonly folding: Folding | undefined;
  readonly offset: number;
}

export type Node =
  | { readonly type: 'set'; readonly set: CharSet }
  /** A condition on the position, as RegExp source. No RegExp can stand inside a surrogate pair, so that answer is given. */
  | { readonly type: 'anchor'; readonly source: string; readonly insidePair?: boolean }
  | { readonly type: 'previousEnd' | 'grapheme' | 'graphemeBoundary'; readonly offset: number }
  | { readonly type: 'sequence'; readonly items: readonly Node[] }
  /** Java counts `\R` as one element, with no choice to make. */
  | { readonly type: 'alternatives'; readonly items: readonly Node[]; readonly isLineBreak?: true }
  | {
      readonly type: 'capture';
      readonly body: Node;
      readonly group: number;
      readonly name?: string | undefined;
      readonly offset: number;
    }
  | { readonly type: 'atomic'; readonly body: Node; readonly offset: number }
  | Repeat
  | Look
  | Reference;

export interface Regex {
  readonly source: string;
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

export function childrenOf(node: Node): readonly Node[] {
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}

export function contains(node: Node, isWanted: (node: Node) => boolean): boolean {
  return isWanted(node) || childrenOf(node).some((child) => contains(child, isWanted));
}
