// The line-oriented format that the Javadoc of `java.util.Properties.load(Reader)` specifies.
import { type Source, unreadable } from '../diagnostic.ts';
import type { Entry } from '../types.ts';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', f: '\f', r: '\r' };

const BLANKS = /[ \t\f]*/y;
const BLANK_LINES = /[ \t\f\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n|$)[ \t\f]*/y;
const PLAIN_KEY = /[^\\\r\n=: \t\f]*/y;
const PLAIN_VALUE = /[^\\\r\n]*/y;

/** Reads logical lines: a backslash before a line end joins two lines, even in the middle of a `\u` escape. */
class Scanner {
  readonly #source: Source;
  offset: number;

  constructor(source: Source, offset: number) {
    this.#source = source;
    this.offset = offset;
  }

  /** Passes over what `pattern` matches here, and returns it. */
  take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.#source.text)) this.offset = pattern.lastIndex;
    return this.#source.text.slice(start, this.offset);
  }

  /** The next character of the logical line, or `''` at its end. */
  peek(): string {
    const { text } = this.#source;
    while (text[this.offset] === '\\' && this.take(CONTINUATION));
    const character = text.charAt(this.offset);
    return character === '\n' || character === '\r' ? '' : character;
  }

  skipBlanks(): void {
    this.take(BLANKS);
    this.peek();
  }

  /** Reads the escape that starts here. */
  escape(): string {
    const start = this.offset;
    const letter = this.#source.text.charAt(start + 1);
    this.offset += 2;
    if (letter !== 'u') return ESCAPES[letter] ?? letter;
    let digits = '';
    while (digits.length < 4 && /[\da-f]/i.test(this.peek())) digits += this.#source.text[this.offset++];
    if (digits.length === 4) return String.fromCharCode(Number.parseInt(digits, 16));
    throw unreadable(this.#source, start, 'Expected four hexadecimal digits after \\u. For a backslash, write \\\\');
  }

  /** Reads escapes, and runs of `plain` characters, up to anything else. */
  unescaped(plain: RegExp): string {
    let result = '';
    for (;;) {
      result += this.take(plain);
      if (this.#source.text[this.offset] !== '\\') return result;
      if (!this.take(CONTINUATION)) result += this.escape();
    }
  }
}

function readEntry(scanner: Scanner): Entry {
  const keyOffset = scanner.offset;
  const key = scanner.unescaped(PLAIN_KEY);
  scanner.skipBlanks();
  if (scanner.peek() === '=' || scanner.peek() === ':') {
    scanner.offset++;
    scanner.skipBlanks();
  }
  const messageOffset = scanner.offset;
  return { key, message: scanner.unescaped(PLAIN_VALUE), keyOffset, messageOffset };
}

/** To Java, a last line that holds only a backslash is an entry with an empty key, unless it ends in CR LF. */
function endsInBackslash(text: string, offset: number): boolean {
  return offset === text.length && /\\[\r\n]?$/.test(text.slice(-2));
}

/** Every entry in the file's order, duplicates included. */
export function* readProperties(source: Source): Generator<Entry> {
  const scanner = new Scanner(source, 0);
  for (scanner.take(BLANK_LINES); scanner.offset < source.text.length; scanner.take(BLANK_LINES)) {
    const first = scanner.peek();
    if (first === '#' || first === '!') scanner.take(REST_OF_LINE);
    else if (first || endsInBackslash(source.text, scanner.offset)) yield readEntry(scanner);
  }
}

/** For the message that starts at `start`, the offset in the file of each of its UTF-16 units, and of its end. */
export function propertiesOffsets(source: Source, start: number): number[] {
  const scanner = new Scanner(source, start);
  const offsets: number[] = [];
  for (let character = scanner.peek(); character; character = scanner.peek()) {
    offsets.push(scanner.offset);
    if (character === '\\') scanner.escape();
    else scanner.offset++;
  }
  offsets.push(scanner.offset);
  return offsets;
}
