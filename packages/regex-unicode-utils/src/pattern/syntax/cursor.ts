import { syntaxError } from '@isoform/support/internal';
import type { Folding } from '../../sets/case-folding.ts';

/** Reads a pattern by code point. It hides `\Q` and `\E`, and under the flag `x` white space and comments. */
export class Cursor {
  readonly source: string;
  /** The letters of the flags in force. */
  flags: string;
  offset = 0;
  groupCount = 0;
  readonly groupNames = new Map<string, number>();
  /** The offset of the last surrogate in the pattern, or -1. */
  readonly lastSupplementary: number;
  #isQuoting = false;

  constructor(source: string, flags: string) {
    this.source = source;
    this.flags = flags;
    this.lastSupplementary = source.search(/[\ud800-\udfff][^\ud800-\udfff]*$/);
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  get folding(): Folding | undefined {
    if (!this.has('i')) return undefined;
    return this.has('u') ? 'unicode' : 'ascii';
  }

  /** The next character as syntax: `''` at the end, and for quoted punctuation a stand-in that has no meaning. */
  peek(): string {
    this.skipIgnored();
    const next = this.source.charAt(this.offset);
    return this.#isQuoting && next && !/[a-z]/i.test(next) ? '"' : next;
  }

  /** The character `distance` units on, whatever it is. */
  ahead(distance = 0): string {
    return this.source.charAt(this.offset + distance);
  }

  /** Takes one code point as it stands. */
  take(): string {
    const codePoint = this.source.codePointAt(this.offset);
    if (codePoint === undefined) throw this.error('The pattern ends too early');
    const character = String.fromCodePoint(codePoint);
    this.offset += character.length;
    return character;
  }

  accept(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.offset++;
    return isNext;
  }

  /** Takes up to `most` characters that each match `allowed`. */
  takeWhile(allowed: RegExp, most = Infinity): string {
    let text = '';
    while (text.length < most && allowed.test(this.peek())) text += this.take();
    return text;
  }

  expect(character: string, opening: string, start: number): void {
    if (!this.accept(character))
      throw this.error(`Expected "${character}" to close the ${opening} that starts at ${start}`);
  }

  error(problem: string, offset = this.offset): SyntaxError {
    return syntaxError(problem, this.source, offset);
  }

  skipIgnored(): void {
    for (;;) {
      const next = this.ahead();
      const skipsSpace = this.has('x') && !this.#isQuoting;
      if (next === '\\' && this.ahead(1) === (this.#isQuoting ? 'E' : 'Q')) {
        this.#isQuoting = !this.#isQuoting;
        this.offset += 2;
      } else if (skipsSpace && /[\t-\r ]/.test(next)) {
        this.offset++;
      } else if (skipsSpace && next === '#') {
        const inComment = this.has('d') ? /[^\n]/ : /[^\n\r\x85\u2028\u2029]/;
        while (inComment.test(this.ahead())) this.offset++;
      } else {
        return;
      }
    }
  }
}
