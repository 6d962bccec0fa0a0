import { integerOption, rangeError, wrongType } from '@isoform/support/internal';
import { chooseMatcher, toNativeRegExp } from './choose-matcher.ts';
import { findMatches, type Match, type Matcher } from './matcher.ts';
import { replaceMatches } from './replacement.ts';
import { parse } from './syntax/parse.ts';
import type { Regex } from './syntax/tree.ts';

function checkText(text: string): string {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  return text;
}

/**
 * A regular expression with the syntax and the meaning of `java.util.regex.Pattern`.
 *
 * @example
 * ```ts
 * new Pattern('[\\p{Alpha}&&[^aeiou]]++').matches('rhythm'); // => true
 * new Pattern('straße', 'iu').matches('STRAßE'); // => true
 * ```
 */
export class Pattern {
  readonly #regex: Regex;
  readonly #matcher: Matcher;

  /** `flags` are Java's inline letters, `idmsuxU`. */
  constructor(source: string, flags = '') {
    this.#regex = parse(source, flags);
    this.#matcher = chooseMatcher(this.#regex);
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
    return `\\Q${checkText(text).replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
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
    return this.#matcher.matches(checkText(text));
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
    return this.#matcher.lookingAt(checkText(text));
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
    return this.#matcher.searchIn(text)(from, from);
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
    return replaceMatches(text, this.#findMatches(text), checkText(replacement), this.#regex);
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
    return replaceMatches(text, this.#findMatches(text, 1), checkText(replacement), this.#regex);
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
    const most = integerOption('limit', limit, -(2 ** 31)) > 0 ? limit : Infinity;
    // An empty match at the start separates nothing.
    const separators = this.#findMatches(text, most)
      .filter(({ end }) => end > 0)
      .slice(0, most - 1);
    const pieces = [...separators, undefined].map((next, index) => text.slice(separators[index - 1]?.end, next?.start));
    if (limit === 0 && separators.length) while (pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  /**
   * A native `RegExp` that finds what `find` does. Where none exists, it throws `unsupported` and says why.
   *
   * @example
   * ```ts
   * String(new Pattern('(?i)\\p{XDigit}+h').toRegExp()); // => '/[a-fA-F\\d]+[hH]/u'
   * new Pattern('\\Ga').toRegExp(); // throws unsupported
   * ```
   */
  toRegExp(): RegExp {
    return toNativeRegExp(this.#regex);
  }

  #findMatches(text: string, most?: number): Match[] {
    return findMatches(this.#matcher.searchIn(checkText(text)), text.length, most);
  }
}
