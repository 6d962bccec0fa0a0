import { wrongType } from '@isoform/support/internal';
import { codePointOf, isOneCodePoint } from '../code-points.ts';
import { memberTest, range } from '../sets/char-set.ts';
import { type Contents, filter, invert, unite } from './contents.ts';
import { SetReader } from './syntax.ts';

/**
 * An immutable set of code points and strings, in the syntax of ICU's `UnicodeSet`.
 *
 * @example
 * ```ts
 * const consonants = new UnicodeSet('[[a-z{ch}]-[aeiou]]');
 * ['b', 'e', 'ch'].map((text) => consonants.has(text)); // => [true, false, true]
 * consonants.intersection(new UnicodeSet('[a-c]')).has('d'); // => false
 * ```
 */
export class UnicodeSet {
  #contents: Contents;
  #hasCodePoint: ((codePoint: number) => boolean) | undefined;

  constructor(pattern: string) {
    this.#contents = new SetReader(pattern).whole();
  }

  /** Whether the text, as a whole, is one of the set's code points or strings. */
  has(text: string): boolean {
    if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
    if (!isOneCodePoint(text)) return this.#contents.strings.has(text);
    this.#hasCodePoint ??= memberTest(this.#contents.characters);
    return this.#hasCodePoint(codePointOf(text));
  }

  /** What is in either set. */
  union(other: UnicodeSet): UnicodeSet {
    return this.#derive(unite([this.#contents, this.#contentsOf(other)]));
  }

  /** What is in both sets. */
  intersection(other: UnicodeSet): UnicodeSet {
    return this.#derive(filter(this.#contents, this.#contentsOf(other), true));
  }

  /** What is in this set and not in the other. */
  difference(other: UnicodeSet): UnicodeSet {
    return this.#derive(filter(this.#contents, this.#contentsOf(other), false));
  }

  /** All the code points that are not in this set, and no strings. */
  complement(): UnicodeSet {
    return this.#derive(invert(this.#contents));
  }

  /**
   * The source of a `RegExp` with the flag `u` that matches one member, the longest first. It can take a quantifier.
   *
   * @example
   * ```ts
   * new UnicodeSet('[a-c{ch}]').toRegExpSource(); // => '(?:ch|[a-c])'
   * ```
   */
  toRegExpSource(): string {
    const { characters, strings } = this.#contents;
    if (!strings.size) return characters.source;
    const spell = (text: string): string => [...text].map((each) => range(codePointOf(each)).source).join('');
    const longer = [...strings].filter(Boolean).sort((a, b) => b.length - a.length);
    return `(?:${[...longer.map(spell), characters.source].join('|')}${strings.has('') ? '|' : ''})`;
  }

  #contentsOf(other: UnicodeSet): Contents {
    if (!(other instanceof UnicodeSet)) throw wrongType('The other set', 'a UnicodeSet', other);
    return other.#contents;
  }

  #derive(contents: Contents): UnicodeSet {
    const derived = new UnicodeSet('[]');
    derived.#contents = contents;
    return derived;
  }
}
