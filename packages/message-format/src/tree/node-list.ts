import { checkDepth, syntaxError } from '@isoform/support/internal';
import type { Message, MessageNode } from './nodes.ts';

/** A tag has no attributes, so `a < b` and `<a href="…">` do not open one. */
const TAG = /<(\/?)([A-Za-z\d][\w.-]*)\s*(\/?)>/y;

interface OpenTag {
  readonly name: string;
  readonly start: number;
  readonly siblings: MessageNode[];
}

/** Collects the nodes of one message or branch for the reader of either dialect: joins text and pairs tags. */
export class NodeList {
  readonly #pattern: string;
  readonly #openTags: OpenTag[] = [];
  #nodes: MessageNode[] = [];
  /** The pending text is `#text` and then the pattern from `#copied` on. Its source begins at `#textStart`. */
  #text = '';
  #copied: number;
  #textStart: number;
  /** How many arguments and tags enclose the next node. */
  depth: number;

  constructor(pattern: string, start: number, depth: number) {
    this.#pattern = pattern;
    this.#copied = this.#textStart = start;
    this.depth = depth;
  }

  /** Leaves the apostrophe at `index` out of the text. */
  drop(index: number): void {
    this.#text += this.#pattern.slice(this.#copied, index);
    this.#copied = index + 1;
  }

  /** Adds a node after the text that precedes it, and returns its end. */
  add(node: MessageNode): number {
    this.#endText(node.start, node.end);
    this.#nodes.push(node);
    return node.end;
  }

  /** Takes the tag that begins at the `<` at `start`, if one does, and returns where to read on. */
  tag(start: number): number {
    TAG.lastIndex = start;
    const [source, closing, name, selfClosing] = TAG.exec(this.#pattern) ?? [];
    if (!source || !name || (closing && selfClosing)) return start + 1;
    const end = start + source.length;
    if (selfClosing) return this.add({ type: 'tag', name, selfClosing: true, message: [], start, end });
    this.#endText(start, end);
    if (closing) this.#closeTag(name, start, end);
    else {
      checkDepth(++this.depth, start);
      this.#openTags.push({ name, start, siblings: this.#nodes });
      this.#nodes = [];
    }
    return end;
  }

  finish(end: number): Message {
    const open = this.#openTags.pop();
    if (open)
      throw syntaxError(`Expected </${open.name}> to close the tag that starts at ${open.start}`, this.#pattern, end);
    this.#endText(end, end);
    return this.#nodes;
  }

  #closeTag(name: string, start: number, end: number): void {
    const open = this.#openTags.pop();
    if (open?.name !== name) {
      const problem = open
        ? `Expected </${open.name}>`
        : `No <${name}> without attributes is open; quote the text as '<'`;
      throw syntaxError(problem, this.#pattern, start);
    }
    open.siblings.push({ type: 'tag', name, selfClosing: false, message: this.#nodes, start: open.start, end });
    this.#nodes = open.siblings;
    this.depth--;
  }

  #endText(end: number, nextStart: number): void {
    const value = this.#text + this.#pattern.slice(this.#copied, end);
    if (value) this.#nodes.push({ type: 'text', value, start: this.#textStart, end });
    this.#text = '';
    this.#copied = this.#textStart = nextStart;
  }
}
