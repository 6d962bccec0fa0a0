import { integerOption, rangeError, wrongType } from '@isoform/support/internal';
import { Engine } from './engine.ts';
import { findMatches, type Match } from './matcher.ts';
import { toLiteral } from './native/literal.ts';
import { OpenSearches } from './open-searches.ts';
import { type Replacement, readReplacement, replaceMatches } from './replacement.ts';
import { readRegex } from './syntax/read.ts';
import type { Regex } from './syntax/tree.ts';

function checkText(text: string): string {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  return text;
}

/**
 * A regular expression with the syntax and the meaning of `java.util.regex.Pattern`. No pattern can hang it: without
 * references a match takes polynomial time, and with them a step limit ends it.
 *
 * @example
 * ```ts
 * new Pattern('[\\p{Alpha}&&[^aeiou]]++').matches('rhythm'); // => true
 * new Pattern('straße', 'iu').matches('STRAßE'); // => true
 * ```
 */
export class Pattern {
  readonly #regex: Regex;
  readonly #engine: Engine;
  readonly #openSearches = new OpenSearches((text) => this.#engine.searchIn(text));
  #lastReplacement: { readonly source: string; readonly pieces: Replacement } | undefined;

  /** `flags` are Java's inline letters, `idmsuxU`. */
  constructor(source: string, flags = '') {
    this.#regex = readRegex(source, flags);
    this.#engine = new Engine(this.#regex);
  }

  /**
   * A pattern that matches just this text.
   *
   * @example
   * ```ts
   * Pattern.quote('1+1'); // => '\\Q1+1\\E'
   * ```
   */
  static quote(text: string): string {
    return `\\Q${checkText(text).split('\\E').join('\\E\\\\E\\Q')}\\E`;
  }

  /**
   * Whether the whole text matches.
   *
   * @example
   * ```ts
   * new Pattern('\\d+').matches('12a'); // => false
   * ```
   */
  matches(text: string): boolean {
    return this.#engine.matches(checkText(text));
  }

  /**
   * Whether the text starts with a match.
   *
   * @example
   * ```ts
   * new Pattern('\\d+').lookingAt('12a'); // => true
   * ```
   */
  lookingAt(text: string): boolean {
    return this.#engine.lookingAt(checkText(text));
  }

  /**
   * The first match that starts at `from` or later.
   *
   * @example
   * ```ts
   * new Pattern('(a)|b').find('ab', 1); // => { start: 1, end: 2, groups: ['b', null] }
   * ```
   */
  find(text: string, from = 0): Match | null {
    if (integerOption('from', from) > checkText(text).length)
      throw rangeError(`from must be at most ${text.length}, the text's length`);
    return this.#openSearches.find(text, from);
  }

  /**
   * Every match, in order.
   *
   * @example
   * ```ts
   * new Pattern('\\d+').findAll('1, 22').map(({ groups }) => groups[0]); // => ['1', '22']
   * ```
   */
  findAll(text: string): Match[] {
    return this.#findMatches(text);
  }

  /**
   * Replaces every match. In the replacement, a dollar names a group and a backslash makes the next character literal.
   *
   * @example
   * ```ts
   * new Pattern('(?<user>\\w+)@(\\w+)').replaceAll('ada@home', '$2/${user}'); // => 'home/ada'
   * ```
   */
  replaceAll(text: string, replacement: string): string {
    const pieces = this.#readReplacement(replacement);
    const result = pieces instanceof Error ? undefined : this.#engine.replaceAllAtOnce(checkText(text), pieces);
    return result ?? replaceMatches(text, this.#findMatches(text), pieces);
  }

  /**
   * Replaces the first match, as `replaceAll` does each.
   *
   * @example
   * ```ts
   * new Pattern('o').replaceFirst('foo', '0'); // => 'f0o'
   * ```
   */
  replaceFirst(text: string, replacement: string): string {
    return replaceMatches(text, this.#findMatches(text, 1), this.#readReplacement(replacement));
  }

  /**
   * The texts between the matches. A positive `limit` is the most pieces. With 0, empty pieces at the end are dropped.
   *
   * @example
   * ```ts
   * new Pattern(',').split('a,,b,,'); // => ['a', '', 'b']
   * new Pattern(',').split('a,,b,,', -1); // => ['a', '', 'b', '', '']
   * ```
   */
  split(text: string, limit = 0): string[] {
    integerOption('limit', limit, -(2 ** 31));
    const atOnce = limit > 0 ? undefined : this.#engine.splitAtOnce(checkText(text));
    const pieces = atOnce ?? this.#splitAtMatches(text, limit > 0 ? limit : Infinity);
    // A text without separators is its own piece, even if it is empty.
    if (limit === 0 && pieces.length > 1) while (pieces[pieces.length - 1] === '') pieces.pop();
    return pieces;
  }

  /**
   * A native `RegExp` that finds what `find` does. Where none exists, it throws `unsupported` and says why.
   * Unlike the other methods, it can take exponential time: `(\w+\s?)*$` stalls on a short sentence.
   *
   * @example
   * ```ts
   * String(new Pattern('(?i)\\p{XDigit}+h').toRegExp()); // => '/[a-fA-F\\d]+[hH]/u'
   * new Pattern('\\Ga').toRegExp(); // throws unsupported
   * ```
   */
  toRegExp(): RegExp {
    return toLiteral(this.#regex);
  }

  #findMatches(text: string, most?: number): Match[] {
    return findMatches(this.#engine.searchIn(checkText(text)), most);
  }

  #splitAtMatches(text: string, most: number): string[] {
    const pieces: string[] = [];
    let pieceStart = 0;
    for (const { start, end } of this.#findMatches(text, most)) {
      // An empty match at the start separates nothing.
      if (end === 0 || pieces.length === most - 1) continue;
      pieces.push(text.slice(pieceStart, start));
      pieceStart = end;
    }
    pieces.push(text.slice(pieceStart));
    return pieces;
  }

  #readReplacement(source: string): Replacement | Error {
    if (typeof source !== 'string') throw wrongType('The replacement', 'a string', source);
    if (this.#lastReplacement?.source === source) return this.#lastReplacement.pieces;
    const pieces = readReplacement(source, this.#regex);
    if (!(pieces instanceof Error)) this.#lastReplacement = { source, pieces };
    return pieces;
  }
}
