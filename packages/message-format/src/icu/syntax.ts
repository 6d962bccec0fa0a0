import { skipIdentifier, skipNumber, skipSpace } from '@isoform/choice-format/internal';
import { checkDepth, syntaxError } from '@isoform/support/internal';
import { NodeList } from '../tree/node-list.ts';
import type { Branch, ChoiceBranch, Message, MessageNode } from '../tree/nodes.ts';
import { type Parent, skipType, startsQuote } from './tokens.ts';

const MAX_ARGUMENT_NUMBER = 32767;

export interface Grammar {
  /** The apostrophe mode `doubleRequired`. */
  readonly alwaysQuotes?: boolean;
  readonly tags?: boolean;
  /** For the lean entry, which takes Java's argument types as formatters. */
  readonly allowsJavaTypes?: boolean;
}

/** Reads the grammar of ICU's `MessageFormat` by recursive descent, in one pass. */
export class IcuReader {
  readonly #pattern: string;
  readonly #alwaysQuotes: boolean;
  readonly #tags: boolean;
  readonly #allowsJavaTypes: boolean;
  #index = 0;

  constructor(pattern: string, { alwaysQuotes = false, tags = false, allowsJavaTypes = false }: Grammar) {
    this.#pattern = pattern;
    this.#alwaysQuotes = alwaysQuotes;
    this.#tags = tags;
    this.#allowsJavaTypes = allowsJavaTypes;
  }

  /** Reads up to the end of the pattern, or to the `}` or `|` that ends a branch of `parent`. */
  message(parent: Parent, depth: number): Message {
    const pattern = this.#pattern;
    let index = this.#index;
    const nodes = new NodeList(pattern, index, depth);
    while (index < pattern.length) {
      const char = pattern[index];
      if (char === "'") index = this.#apostrophe(index, parent, nodes);
      else if (char === '{') index = nodes.add(this.#argument(index, nodes.depth + 1));
      else if (char === '#' && parent === 'plural') index = nodes.add({ type: 'pound', start: index, end: index + 1 });
      else if (char === '<' && this.#tags) index = nodes.tag(index);
      else if ((char === '}' && parent !== 'none') || (char === '|' && parent === 'choice')) break;
      else index++;
    }
    this.#index = index;
    return nodes.finish(index);
  }

  /** Reads the whole pattern as the branches of a plural or select, the form that stands without an argument. */
  bareBranches(parent: 'plural' | 'select'): { offset: number; branches: Branch<string | number>[] } {
    const offset = parent === 'plural' ? this.#offset() : 0;
    const branches = this.#branches(parent, 1);
    if (this.#peek()) throw this.#expected('a keyword');
    return { offset, branches };
  }

  #apostrophe(start: number, parent: Parent, nodes: NodeList): number {
    const pattern = this.#pattern;
    const next = pattern[start + 1];
    if (next === "'") {
      nodes.drop(start);
      return start + 2;
    }
    const isQuote = this.#alwaysQuotes ? next !== undefined : startsQuote(next, parent, this.#tags);
    if (!isQuote) return start + 1;
    nodes.drop(start);
    for (let index = pattern.indexOf("'", start + 1); index >= 0; index = pattern.indexOf("'", index + 2)) {
      nodes.drop(index);
      if (pattern[index + 1] !== "'") return index + 1;
    }
    return pattern.length;
  }

  #argument(start: number, depth: number): MessageNode {
    checkDepth(depth, start);
    this.#index = start + 1;
    const name = this.#name();
    if (!this.#take(',')) return { type: 'argument', name, start, end: this.#close(start) };
    const endOfType = (pattern: string, index: number): number => skipType(pattern, index, this.#allowsJavaTypes);
    const format = this.#token(endOfType, 'an argument type, such as number or plural').toLowerCase();
    const hasStyle = this.#take(',');
    const ordinal = format === 'selectordinal';
    if (!ordinal && format !== 'plural' && format !== 'select' && format !== 'choice') {
      return { type: 'formatted', name, format, style: hasStyle ? this.#style() : '', start, end: this.#close(start) };
    }
    if (!hasStyle) throw this.#expected(`"," and the branches of the ${format}`);
    if (format === 'choice') {
      return { type: format, name, branches: this.#choiceBranches(depth), start, end: this.#close(start) };
    }
    if (format === 'select') {
      const branches = this.#branches(format, depth) as Branch[];
      return { type: format, name, branches, start, end: this.#close(start) };
    }
    const offset = this.#offset();
    const branches = this.#branches('plural', depth);
    return { type: 'plural', name, ordinal, offset, branches, start, end: this.#close(start) };
  }

  #name(): string {
    const name = this.#token(skipIdentifier, "an argument's name, or the brace quoted as '{'");
    if (/^\d+$/.test(name) && (/^0./.test(name) || Number(name) > MAX_ARGUMENT_NUMBER)) {
      this.#index -= name.length;
      throw this.#expected(`an argument number up to ${MAX_ARGUMENT_NUMBER}, without a leading zero`);
    }
    return name;
  }

  /** A style runs to the argument's brace. Its quotes hide braces, and are kept for the number or date pattern. */
  #style(): string {
    const pattern = this.#pattern;
    const start = this.#index;
    for (let braces = 0; this.#index < pattern.length; this.#index++) {
      const char = pattern[this.#index];
      if (char === '{') braces++;
      else if (char === '}') {
        if (braces === 0) break;
        braces--;
      } else if (char === "'") {
        const end = pattern.indexOf("'", this.#index + 1);
        if (end < 0) throw syntaxError("This quote never ends; write an apostrophe as ''", pattern, this.#index);
        this.#index = end;
      }
    }
    return pattern.slice(start, this.#index);
  }

  #offset(): number {
    this.#peek();
    if (!this.#pattern.startsWith('offset:', this.#index)) return 0;
    this.#index += 'offset:'.length;
    this.#peek();
    return this.#number();
  }

  #branches(parent: 'plural' | 'select', depth: number): Branch<string | number>[] {
    const branches: Branch<string | number>[] = [];
    let hasOther = false;
    for (let next = this.#peek(); next && next !== '}'; next = this.#peek()) {
      const start = this.#index;
      const key = parent === 'plural' && this.#take('=') ? this.#number() : this.#token(skipIdentifier, 'a keyword');
      if (!this.#take('{'))
        throw this.#expected(key === 'offset' ? 'one offset, first in a plural' : `"{" after ${key}`);
      branches.push({ key, message: this.message(parent, depth), start, end: this.#close(start, 'branch') });
      hasOther ||= key === 'other';
    }
    if (!hasOther) throw this.#expected('the branch "other {…}"');
    return branches;
  }

  #choiceBranches(depth: number): ChoiceBranch[] {
    const branches: ChoiceBranch[] = [];
    do {
      this.#peek();
      const start = this.#index;
      const limit = this.#number('Infinity');
      const exclusive = this.#take('<');
      if (!exclusive && !this.#take('#') && !this.#take('≤')) throw this.#expected('"#", "<" or "≤" after the limit');
      branches.push({ limit, exclusive, message: this.message('choice', depth), start, end: this.#index });
    } while (this.#take('|'));
    return branches;
  }

  /** `infinity` is what `∞` is read as; only a choice allows it. */
  #number(infinity = '∞'): number {
    const end = skipNumber(this.#pattern, this.#index);
    const source = this.#pattern.slice(this.#index, end);
    const value = Number(source.replace('∞', infinity));
    if (!source || Number.isNaN(value)) throw this.#expected('a number');
    this.#index = end;
    return value;
  }

  #token(skip: (pattern: string, index: number) => number, what: string): string {
    this.#peek();
    const start = this.#index;
    this.#index = skip(this.#pattern, start);
    if (this.#index === start) throw this.#expected(what);
    return this.#pattern.slice(start, this.#index);
  }

  #close(start: number, what = 'argument'): number {
    if (!this.#take('}')) throw this.#expected(`"}" to close the ${what} that starts at ${start}`);
    return this.#index;
  }

  /** Skips white space and returns the character after it. */
  #peek(): string | undefined {
    this.#index = skipSpace(this.#pattern, this.#index);
    return this.#pattern[this.#index];
  }

  #take(char: string): boolean {
    const found = this.#peek() === char;
    if (found) this.#index++;
    return found;
  }

  #expected(what: string): SyntaxError {
    return syntaxError(`Expected ${what}`, this.#pattern, this.#index);
  }
}
