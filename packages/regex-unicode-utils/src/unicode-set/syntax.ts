// Reads ICU's set syntax (UTS #35, "Unicode Sets").
import { checkDepth, checkPattern, syntaxError } from '@isoform/support/internal';
import { codePointOf, isHighSurrogate, isOneCodePoint, joinSurrogates } from '../code-points.ts';
import { range } from '../sets/char-set.ts';
import { type Contents, filter, invert, ofCharacters, unite } from './contents.ts';
import { findProperty } from './properties.ts';

/** Unicode's Pattern_White_Space, which never changes. */
const SPACE = /[\t-\r \x85\u200e\u200f\u2028\u2029]*/y;
const SET_START = /\[|\\[pPN]/y;
const PROPERTY = /\[:(\s*\^)?(.*?):\]|\\([pPN])\s*\{(.*?)\}/sy;
const NUMERIC_ESCAPE =
  /\\(?:[ux]\{([\da-fA-F]{1,8})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|x([\da-fA-F]{1,2})|([0-7]{1,3}))/y;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
/** What `$` before the closing bracket stands for: the end of the text, in ICU's transforms. */
const ANCHOR = 0xffff;
const HYPHEN = 0x2d;

export class SetReader {
  readonly #source: string;
  #offset = 0;

  constructor(source: string) {
    checkPattern(source);
    this.#source = source;
  }

  whole(): Contents {
    if (!this.#isAtSet()) throw this.#error('Expected "[" or a property');
    const contents = this.#set(1);
    if (this.#peek()) throw this.#error('Expected the end; put several sets within one pair of brackets');
    return contents;
  }

  #set(depth: number): Contents {
    const start = this.#offset;
    checkDepth(depth, start);
    if (this.#source.startsWith('[:', start) || !this.#accept('[')) return this.#property();
    const negated = this.#accept('^');
    // A hyphen is a member only at either end. The first can start a range.
    let members = this.#peek() === '-' ? [this.#member()] : [];
    let isAfterSet = false;
    let operations = 0;
    while (!this.#accept(']')) {
      const operator = this.#peek();
      if (!operator) throw this.#error(`Expected "]" to close the set that starts at ${start}`);
      if (operator !== '-' && operator !== '&') {
        isAfterSet = this.#isAtSet();
        members.push(isAfterSet ? this.#set(depth + 1) : this.#member());
        continue;
      }
      this.#offset++;
      if (operator === '-' && this.#peek() === ']') members.push(ofCharacters(range(HYPHEN)));
      else if (isAfterSet && this.#isAtSet()) {
        // Each operation wraps all before it, which is nesting too.
        members = [filter(unite(members), this.#set(depth + ++operations), operator === '&')];
      } else throw this.#error(`"${operator}" must stand between two sets; for the character write \\${operator}`);
    }
    return negated ? invert(unite(members)) : unite(members);
  }

  #property(): Contents {
    const start = this.#offset;
    const [, caret, posixName, letter, name = posixName] = this.#take(PROPERTY) ?? [];
    if (name === undefined) throw this.#error('Expected a property such as [:L:] or \\p{L}');
    const set = letter === 'N' ? 'unsupported' : findProperty(name);
    if (set === 'unsupported') {
      throw syntaxError('JavaScript has no data for this property; list its characters', this.#source, start, set);
    }
    if (!set) throw this.#error('Unknown property; write one such as Lu, Greek or Script=Han', start);
    return caret || letter === 'P' ? invert(ofCharacters(set)) : ofCharacters(set);
  }

  #member(): Contents {
    const start = this.#offset;
    if (this.#accept('{')) return this.#string();
    if (this.#peek() === '^') throw this.#error('"^" must come first; for the character write \\^');
    if (this.#isLast('$') && this.#accept('$')) return ofCharacters(range(ANCHOR));
    const low = this.#character();
    if (this.#isLast('-') || !this.#accept('-')) return ofCharacters(range(low));
    const isSpecial = this.#isAtSet() || /[-&^{]/.test(this.#peek()) || this.#isLast('$');
    const high = isSpecial ? -1 : this.#character();
    if (high <= low) throw this.#error('A range must go from one character up to another', start);
    return ofCharacters(range(low, high));
  }

  #string(): Contents {
    let text = '';
    while (!this.#accept('}')) text += String.fromCodePoint(this.#character());
    if (isOneCodePoint(text)) return ofCharacters(range(codePointOf(text)));
    return { ...unite([]), strings: new Set([text]) };
  }

  #character(): number {
    const start = this.#offset;
    const numeric = this.#numericEscape();
    if (numeric !== undefined) return numeric;
    const [, control, escaped, plain] = this.#take(/\\c(.)|\\([^uUx])|([^\\])/suy) ?? [];
    const codePoint = (control ?? escaped ?? plain)?.codePointAt(0);
    if (codePoint === undefined) throw this.#error('Expected a character or a whole escape', start);
    return control ? codePoint & 31 : (CONTROLS[escaped ?? ''] ?? codePoint);
  }

  /** Two escapes that spell a surrogate pair are one character. */
  #numericEscape(): number | undefined {
    const start = this.#offset;
    const match = this.#take(NUMERIC_ESCAPE);
    if (!match) return undefined;
    const codePoint = Number.parseInt(match.slice(1).join(''), match[5] ? 8 : 16);
    if (codePoint > 0x10ffff) throw this.#error('The last code point is 10FFFF', start);
    const low = isHighSurrogate(codePoint) && this.#take(/\\u([dD][c-fC-F][\da-fA-F]{2})/y)?.[1];
    return low ? joinSurrogates(codePoint, Number.parseInt(low, 16)) : codePoint;
  }

  /** Whether this character is next, and the last before a closing bracket. */
  #isLast(character: string): boolean {
    const start = this.#offset;
    const isLast = this.#accept(character) && this.#peek() === ']';
    this.#offset = start;
    return isLast;
  }

  #isAtSet(): boolean {
    this.#peek();
    SET_START.lastIndex = this.#offset;
    return SET_START.test(this.#source);
  }

  #take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#offset;
    const match = sticky.exec(this.#source);
    if (match) this.#offset = sticky.lastIndex;
    return match;
  }

  /** Skips white space and gives the character after it. */
  #peek(): string {
    this.#take(SPACE);
    return this.#source.charAt(this.#offset);
  }

  #accept(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#offset++;
    return isNext;
  }

  #error(problem: string, offset = this.#offset): SyntaxError {
    return syntaxError(problem, this.#source, offset);
  }
}
