// Java strips one level of quotes from the text of a choice's branch, and reads the result as a message if it holds "{".
// ICU does so for every branch under `doubleRequired`. That text does not depend on the arguments, so it is read
// here, once, and the result takes the branch's place in the tree.
import { MAX_PATTERN_LENGTH, rangeError } from '@isoform/support/internal';
import { NodeList } from './node-list.ts';
import type { Message, Span } from './nodes.ts';
import { isPatternError, problemOf } from './style-errors.ts';

/** Each level of nesting reads its text anew, so the pattern's length alone does not bound the work. */
const MAX_REREAD = 2 * MAX_PATTERN_LENGTH;

/** The state of one pattern's reading, shared by all its levels. */
export interface Rereading {
  readonly tags: boolean;
  /** How many characters have been read again. */
  spent: number;
}

/** Reads `span` of `pattern` a second time with `read`. The nodes' offsets are those of `pattern`. */
export function readAgain(
  pattern: string,
  span: Span,
  depth: number,
  state: Rereading,
  read: (text: string) => Message,
): Message {
  state.spent += span.end - span.start;
  if (state.spent > MAX_REREAD) {
    throw rangeError(`Nested branches need more than ${MAX_REREAD} characters read again; flatten them`, 'limit');
  }
  const { text, locate } = unquote(pattern.slice(span.start, span.end), span.start);
  try {
    return relocate(text.includes('{') ? read(text) : readLiteral(text, depth, state.tags), locate);
  } catch (error) {
    if (!isPatternError(error)) throw error;
    const problem = `A branch is read a second time, with one level of quotes less: ${problemOf(error)}`;
    return [{ type: 'fault', problem, start: locate(error.offset), end: span.end }];
  }
}

function readLiteral(text: string, depth: number, tags: boolean): Message {
  const nodes = new NodeList(text, 0, depth);
  let bracket = tags ? text.indexOf('<') : -1;
  while (bracket >= 0) bracket = text.indexOf('<', nodes.tag(bracket));
  return nodes.finish(text.length);
}

/** Drops lone apostrophes and halves doubled ones. `locate` takes an offset in the result back to the pattern. */
function unquote(source: string, start: number): { text: string; locate: (offset: number) => number } {
  /** For each dropped apostrophe, the offset in the result at which it would stand. */
  const gaps: number[] = [];
  const text = source.replace(/'('?)/g, (_, kept: string, index: number) => {
    gaps.push(index - gaps.length);
    return kept;
  });
  const locate = (offset: number): number => {
    let low = 0;
    let high = gaps.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((gaps[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return start + offset + (offset < text.length ? low : gaps.length);
  };
  return { text, locate };
}

interface Located {
  start: number;
  end: number;
  readonly message?: readonly Located[];
  readonly branches?: readonly Located[];
  readonly mentions?: readonly Located[];
}

/** Changes the nodes in place; they are fresh, and nothing else holds them yet. */
function relocate<Nodes extends readonly Located[]>(nodes: Nodes, locate: (offset: number) => number): Nodes {
  for (const node of nodes) {
    node.start = locate(node.start);
    node.end = locate(node.end);
    const children = node.message ?? node.branches;
    if (children) relocate(children, locate);
    if (node.mentions) relocate(node.mentions, locate);
  }
  return nodes;
}
