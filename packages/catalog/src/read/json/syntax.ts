// RFC 8259, keeping what `JSON.parse` loses: positions, the order of numeric keys, and duplicate keys.
import { MAX_DEPTH, quote } from '@isoform/support/internal';
import { type Source, unreadable } from '../../diagnostic.ts';

export interface JsonMember {
  readonly key: string;
  readonly keyOffset: number;
  readonly value: JsonValue;
}

/** An array is given as the members `0`, `1` and so on. The offset of a string is that of its first character. */
export type JsonValue =
  | { readonly type: 'string'; readonly offset: number; readonly text: string }
  | { readonly type: 'literal'; readonly offset: number; readonly text: string }
  | { readonly type: 'object' | 'array'; readonly offset: number; readonly members: readonly JsonMember[] };

const WHITESPACE = /[ \t\r\n]*/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_STRING = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const HINTS: Readonly<Record<string, string>> = {
  '/': 'JSON has no comments',
  "'": 'JSON has only double quotes',
  '“': 'JSON has only straight quotes',
};

class Parser {
  readonly #source: Source;
  readonly #allowsComments: boolean;
  #offset = 0;

  constructor(source: Source, allowsComments: boolean) {
    this.#source = source;
    this.#allowsComments = allowsComments;
  }

  document(): JsonValue | undefined {
    if (!this.#peek()) return undefined;
    const value = this.#value(1);
    if (this.#peek()) throw this.#expected('the end of the file');
    return value;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    const matches = pattern.test(this.#source.text);
    if (matches) this.#offset = pattern.lastIndex;
    return matches;
  }

  #peek(): string {
    do this.#skip(WHITESPACE);
    while (this.#allowsComments && this.#skip(COMMENT));
    return this.#source.text.charAt(this.#offset);
  }

  #accept(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#offset++;
    return isNext;
  }

  #fail(cause: string, offset = this.#offset): Error {
    return unreadable(this.#source, offset, cause);
  }

  #expected(what: string): Error {
    const [found] = this.#source.text.slice(this.#offset, this.#offset + 2);
    if (!found) return this.#fail(`Expected ${what}, but the file ends`);
    return this.#fail(`Expected ${what}, not ${quote(found)}${HINTS[found] ? `: ${HINTS[found]}` : ''}`);
  }

  #value(depth: number): JsonValue {
    const first = this.#peek();
    const offset = this.#offset;
    if (first === '"') return { type: 'string', offset: offset + 1, text: this.#string() };
    if (first === '{') return { type: 'object', offset, members: this.#members('}', depth) };
    if (first === '[') return { type: 'array', offset, members: this.#members(']', depth) };
    if (!this.#skip(LITERAL)) throw this.#expected('a JSON value');
    return { type: 'literal', offset, text: this.#source.text.slice(offset, this.#offset) };
  }

  #members(close: '}' | ']', depth: number): JsonMember[] {
    if (depth > MAX_DEPTH) {
      throw unreadable(this.#source, this.#offset, `Nesting is deeper than ${MAX_DEPTH}; flatten it`, 'limit');
    }
    this.#offset++;
    const members: JsonMember[] = [];
    while (!this.#accept(close)) {
      const commaOffset = this.#offset;
      if (members.length && !this.#accept(',')) throw this.#expected(`"," or "${close}"`);
      if (this.#peek() === close) throw this.#fail('JSON allows no comma after the last item', commaOffset);
      const keyOffset = this.#offset;
      const key = close === '}' ? this.#key() : String(members.length);
      members.push({ key, keyOffset, value: this.#value(depth + 1) });
    }
    return members;
  }

  #key(): string {
    if (this.#peek() !== '"') throw this.#expected('a key in double quotes');
    const key = this.#string();
    if (!this.#accept(':')) throw this.#expected('":" after the key');
    return key;
  }

  #string(): string {
    const { text } = this.#source;
    const start = this.#offset++;
    let hasEscapes = false;
    while (this.#skip(PLAIN_STRING) && this.#skip(ESCAPE)) hasEscapes = true;
    const stop = text.charAt(this.#offset);
    if (stop === '\\') throw this.#fail('JSON has no such escape. For a backslash, write \\\\');
    if (/^[\r\n]?$/.test(stop)) throw this.#fail('The string is not closed on its line. For a line break, write \\n');
    if (stop !== '"') throw this.#fail(`A control character must be escaped, as ${quote(stop)}`);
    this.#offset++;
    return hasEscapes ? JSON.parse(text.slice(start, this.#offset)) : text.slice(start + 1, this.#offset - 1);
  }
}

/** The file's value, or `undefined` if it is blank. */
export function parseJson(source: Source, allowsComments: boolean): JsonValue | undefined {
  return new Parser(source, allowsComments).document();
}

/** The members of an object, and none of any other value. */
export function membersOf(value: JsonValue | undefined): readonly JsonMember[] {
  return value?.type === 'object' ? value.members : [];
}

/** As in `JSON.parse`, the last member of a name counts. */
export function memberOf(value: JsonValue | undefined, name: string): JsonValue | undefined {
  let found: JsonValue | undefined;
  for (const member of membersOf(value)) if (member.key === name) found = member.value;
  return found;
}

/** A member that is a string, a number or a boolean, as text. */
export function textOf(value: JsonValue | undefined, name: string): string | undefined {
  const member = memberOf(value, name);
  if (!member || 'members' in member) return undefined;
  return member.type === 'literal' && member.text === 'null' ? undefined : member.text;
}

/** For the string whose content starts at `start`, the offset in the file of each of its UTF-16 units, and of its end. */
export function jsonOffsets({ text }: Source, start: number): number[] {
  const offsets = [start];
  for (let offset = start; text[offset] !== '"'; offsets.push(offset)) {
    if (text[offset] !== '\\') offset++;
    else offset += text[offset + 1] === 'u' ? 6 : 2;
  }
  return offsets;
}
