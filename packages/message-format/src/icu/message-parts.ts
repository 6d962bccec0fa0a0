import { skipIdentifier, skipNumber, skipSpace } from '@isoform/choice-format/internal';
import { checkPattern, readOptions } from '@isoform/support/internal';
import type { Branch, ChoiceBranch, Message, MessageNode, Span } from '../tree/nodes.ts';
import { type ApostropheMode, isDoubleRequired } from './parse-message.ts';
import { IcuReader } from './syntax.ts';
import { type Parent, skipType, startsQuote } from './tokens.ts';

/** A part of ICU's `MessagePattern`. */
export interface PatternPart {
  readonly type:
    | `MSG_${'START' | 'LIMIT'}`
    | `ARG_${'START' | 'LIMIT' | 'NUMBER' | 'NAME' | 'TYPE' | 'STYLE' | 'SELECTOR' | 'INT' | 'DOUBLE'}`
    | 'SKIP_SYNTAX'
    | 'INSERT_CHAR'
    | 'REPLACE_NUMBER';
  readonly index: number;
  readonly length: number;
  /**
   * The nesting level for `MSG_START` and `MSG_LIMIT`; the argument's kind for `ARG_START` and `ARG_LIMIT`; the number
   * for `ARG_NUMBER`, `ARG_INT` and `ARG_DOUBLE`; the character's code for `INSERT_CHAR`; otherwise 0.
   */
  readonly value: number | 'NONE' | 'SIMPLE' | 'CHOICE' | 'PLURAL' | 'SELECT' | 'SELECTORDINAL';
}

/**
 * Lists the parts of a pattern as ICU's `MessagePattern` does, for ports of code that walks them. For new code,
 * `parseMessage` is easier.
 *
 * @example
 * ```ts
 * messageParts('{0}').map((part) => part.type); // => ['MSG_START', 'ARG_START', 'ARG_NUMBER', 'ARG_LIMIT', 'MSG_LIMIT']
 * ```
 */
export function messageParts(pattern: string, options?: { readonly apostropheMode?: ApostropheMode }): PatternPart[] {
  checkPattern(pattern);
  const alwaysQuotes = isDoubleRequired(readOptions(options, ['apostropheMode']).apostropheMode);
  const lister = new PartLister(pattern, alwaysQuotes);
  lister.add('MSG_START', 0, 0);
  lister.nodes(new IcuReader(pattern, { alwaysQuotes }).message('none', 0), 0, pattern.length, 'none', 0);
  lister.add('MSG_LIMIT', pattern.length, pattern.length);
  return lister.parts;
}

const APOSTROPHE = 0x27;
const MAX_PART_VALUE = 32767;

type AnyArgument = Exclude<Extract<MessageNode, { name: string }>, { type: 'tag' }>;

/** The tree gives the structure. The tokens between its nodes, which it does not keep, are found again. */
class PartLister {
  readonly parts: PatternPart[] = [];
  readonly #pattern: string;
  readonly #alwaysQuotes: boolean;

  constructor(pattern: string, alwaysQuotes: boolean) {
    this.#pattern = pattern;
    this.#alwaysQuotes = alwaysQuotes;
  }

  add(type: PatternPart['type'], index: number, end: number, value: PatternPart['value'] = 0): number {
    this.parts.push({ type, index, length: end - index, value });
    return end;
  }

  nodes(message: Message, start: number, end: number, parent: Parent, level: number): void {
    for (const node of message) {
      if (node.type === 'text') continue;
      this.#apostrophes(start, node.start, parent);
      if (node.type === 'pound') this.add('REPLACE_NUMBER', node.start, node.end);
      else this.#argument(node as AnyArgument, level + 1);
      start = node.end;
    }
    this.#apostrophes(start, end, parent);
  }

  #apostrophes(start: number, end: number, parent: Parent): void {
    let quoted = false;
    for (let index = start; index < end; index++) {
      if (this.#pattern[index] !== "'") continue;
      const next = this.#pattern[index + 1];
      if (next === "'") {
        index++;
        this.add('SKIP_SYNTAX', index, index + 1);
      } else if (quoted || (this.#alwaysQuotes ? next : startsQuote(next, parent, false))) {
        this.add('SKIP_SYNTAX', index, index + 1);
        quoted = !quoted;
      } else this.add('INSERT_CHAR', index + 1, index + 1, APOSTROPHE);
    }
    if (quoted) this.add('INSERT_CHAR', end, end, APOSTROPHE);
  }

  #argument(node: AnyArgument, level: number): void {
    const pattern = this.#pattern;
    const kind = kindOf(node);
    const nameStart = skipSpace(pattern, this.add('ARG_START', node.start, node.start + 1, kind));
    const isNumber = /^\d+$/.test(node.name);
    const nameEnd = nameStart + node.name.length;
    this.add(isNumber ? 'ARG_NUMBER' : 'ARG_NAME', nameStart, nameEnd, isNumber ? Number(node.name) : 0);
    if (node.type !== 'argument') {
      const typeStart = skipSpace(pattern, skipSpace(pattern, nameEnd) + 1);
      const typeEnd = skipType(pattern, typeStart);
      const styleStart = skipSpace(pattern, typeEnd) + 1;
      if (node.type === 'formatted') {
        this.add('ARG_TYPE', typeStart, typeEnd);
        if (styleStart < node.end) this.add('ARG_STYLE', styleStart, node.end - 1);
      } else if (node.type === 'choice') for (const branch of node.branches) this.#range(branch, level);
      else this.#keyedBranches(node.type, node.branches, skipSpace(pattern, styleStart), level);
    }
    this.add('ARG_LIMIT', node.end - 1, node.end, kind);
  }

  #keyedBranches(parent: Parent, branches: readonly Branch<unknown>[], styleStart: number, level: number): void {
    const pattern = this.#pattern;
    if (styleStart < (branches[0] as Span).start) this.#number(skipSpace(pattern, styleStart + 'offset:'.length));
    for (const { key, message, start, end } of branches) {
      const isExact = typeof key === 'number';
      const keyEnd = this.add(
        'ARG_SELECTOR',
        start,
        isExact ? skipNumber(pattern, start + 1) : skipIdentifier(pattern, start),
      );
      if (isExact) this.#number(start + 1);
      const brace = skipSpace(pattern, keyEnd);
      this.nodes(message, this.add('MSG_START', brace, brace + 1, level), end - 1, parent, level);
      this.add('MSG_LIMIT', end - 1, end, level);
    }
  }

  #range({ message, start, end }: ChoiceBranch, level: number): void {
    const separator = skipSpace(this.#pattern, this.#number(start));
    const textStart = this.add('ARG_SELECTOR', separator, separator + 1);
    this.nodes(message, this.add('MSG_START', textStart, textStart, level), end, 'choice', level);
    this.add('MSG_LIMIT', end, this.#pattern[end] === '|' ? end + 1 : end, level);
  }

  #number(start: number): number {
    const end = skipNumber(this.#pattern, start);
    const source = this.#pattern.slice(start, end);
    const value = Number(source.replace('∞', 'Infinity'));
    const isInt = /^[-+]?\d+$/.test(source) && value <= MAX_PART_VALUE && value >= -MAX_PART_VALUE - 1;
    if (!isInt) return this.add('ARG_DOUBLE', start, end, value);
    // An integer has no -0.
    return this.add('ARG_INT', start, end, value === 0 ? 0 : value);
  }
}

function kindOf(node: AnyArgument): PatternPart['value'] {
  if (node.type === 'plural') return node.ordinal ? 'SELECTORDINAL' : 'PLURAL';
  return ({ argument: 'NONE', formatted: 'SIMPLE', choice: 'CHOICE', select: 'SELECT' } as const)[node.type];
}
