// Thompson's construction, for the patterns whose yes or no depends on nothing but the characters in order.
import { complement, ofMembers } from '../../sets/char-set.ts';
import type { CompiledSet, Footprints } from '../footprints.ts';
import { canFallShort, writtenOutSize } from '../syntax/length.ts';
import { contains, type Node, type Repeat } from '../syntax/tree.ts';

export type NfaState =
  | { readonly type: 'set'; readonly id: number; readonly set: CompiledSet; readonly next: NfaState }
  | { readonly type: 'fork'; readonly branches: NfaState[] }
  | { readonly type: 'textStart' | 'textEnd'; readonly next: NfaState }
  | { readonly type: 'accept' };

export interface Nfa {
  readonly first: NfaState;
  /** `$` becomes the end of the text, so an automaton that has one serves no text that ends in a line end. */
  readonly hasDollar: boolean;
}

const LARGEST_SIZE = 5000;

function isBeyondAutomata(node: Node): boolean {
  switch (node.type) {
    case 'set':
    case 'sequence':
    case 'alternatives':
    case 'capture':
      return false;
    case 'anchor':
      return node.at !== 'textStart' && node.at !== 'textEnd' && node.at !== 'lastLineEnd';
    case 'repeat':
      return canFallShort(node);
    default:
      return true;
  }
}

export function buildNfa(root: Node, footprints: Footprints): Nfa | undefined {
  if (contains(root, isBeyondAutomata) || writtenOutSize(root) > LARGEST_SIZE) return undefined;
  let setCount = 0;

  function linkRepeat({ body, min, max }: Repeat, next: NfaState): NfaState {
    let first = next;
    if (max === Infinity) {
      first = { type: 'fork', branches: [next] };
      first.branches.push(link(body, first));
    } else {
      for (let round = min; round < max; round++) first = { type: 'fork', branches: [link(body, first), next] };
    }
    for (let round = 0; round < min; round++) first = link(body, first);
    return first;
  }

  function link(node: Node, next: NfaState): NfaState {
    switch (node.type) {
      case 'set':
        return { type: 'set', id: setCount++, set: footprints.compiled(node.set), next };
      case 'anchor':
        return { type: node.at === 'textStart' ? 'textStart' : 'textEnd', next };
      case 'sequence':
        return node.items.reduceRight((rest: NfaState, item) => link(item, rest), next);
      case 'alternatives':
        return { type: 'fork', branches: node.items.map((item) => link(item, next)) };
      case 'capture':
        return link(node.body, next);
      default:
        // `isBeyondAutomata` has kept all other nodes away.
        return linkRepeat(node as Repeat, next);
    }
  }

  const hasDollar = contains(root, (node) => node.type === 'anchor' && node.at === 'lastLineEnd');
  return { first: link(root, { type: 'accept' }), hasDollar };
}

/** The automaton that accepts once it has read a match, wherever that started. */
export function fromAnyStart({ first, hasDollar }: Nfa, footprints: Footprints): Nfa {
  const start: NfaState = { type: 'fork', branches: [first] };
  start.branches.push({ type: 'set', id: -1, set: footprints.compiled(complement(ofMembers(''))), next: start });
  return { first: start, hasDollar };
}

/** The states that lie no character away from `sources`, at a position with these properties. */
export function closure(sources: readonly NfaState[], isStart: boolean, isEnd: boolean): NfaState[] {
  const reached = new Set(sources);
  // Iteration also visits what is added on the way.
  reached.forEach((state) => {
    if (state.type === 'fork') for (const branch of state.branches) reached.add(branch);
    if ((state.type === 'textStart' && isStart) || (state.type === 'textEnd' && isEnd)) reached.add(state.next);
  });
  return Array.from(reached);
}
