// Flags are resolved while reading, so each node has one meaning wherever it stands.
import type { Folding } from '../../sets/case-folding.ts';
import type { CharSet } from '../../sets/char-set.ts';

export interface Repeat {
  readonly type: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  /** True if it is possessive or its quantifier follows an atomic group, so that Java never backtracks into a round. */
  readonly hasAtomicRounds?: boolean;
  /** True if a round beyond `min` fails when it matches the empty text. */
  readonly refusesEmptyRound?: boolean;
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

export interface Capture {
  readonly type: 'capture';
  readonly body: Node;
  readonly group: number;
  readonly name?: string | undefined;
  readonly offset: number;
}

/** No line starts at the very end of the text. The last line ends there, and before a line end that is last in the text. */
export interface Anchor {
  readonly type: 'anchor';
  readonly at: 'textStart' | 'textEnd' | 'lineStart' | 'lineEnd' | 'lastLineEnd' | 'notBeforeCrLf';
  /** True if only a line feed ends a line. */
  readonly isUnix?: boolean;
}

export interface WordBoundary {
  readonly type: 'wordBoundary';
  readonly negated: boolean;
  /** The word characters under the flag `U`. */
  readonly unicodeWord: CharSet | undefined;
}

export type Node =
  /** While a literal is read, `inWord` is what its set becomes next to another literal. */
  | { readonly type: 'set'; readonly set: CharSet; readonly inWord?: CharSet }
  | { readonly type: 'previousEnd' | 'grapheme' | 'graphemeBoundary'; readonly offset: number }
  | { readonly type: 'sequence'; readonly items: readonly Node[] }
  /** Java counts `\R` as one element, with no choice to make. */
  | { readonly type: 'alternatives'; readonly items: readonly Node[]; readonly isLineBreak?: true }
  | { readonly type: 'atomic'; readonly body: Node; readonly offset: number }
  | Anchor
  | WordBoundary
  | Capture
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
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

export function contains(node: Node, isWanted: (node: Node) => boolean): boolean {
  return isWanted(node) || childrenOf(node).some((child) => contains(child, isWanted));
}
