import { rangeError, wrongType } from '@isoform/support/internal';
import { range } from '../sets/char-set.ts';
import { type Contents, filter, invert, isOneCodePoint, unite } from './contents.ts';
import { SetReader } from './reader.ts';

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
  #member: RegExp | undefined;

  constructor(pattern: string) {
    this.#contents = new SetReader(pattern).whole();
  }

  /** Whether the text, as a whole, is one of the set's code points or strings. */
  has(text: string): boolean {
    if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
    if (!isOneCodePoint(text)) return this.#contents.strings.has(text);
    try {
      this.#member ??= new RegExp(this.#contents.characters.source, 'u');
      return this.#member.test(text);
    } catch {
      throw rangeError("The set is too large for this runtime's RegExp; use fewer operations", 'limit');
    }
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
    const spell = (text: string): string =>
      [...text].map((each) => range(each.codePointAt(0) as number).source).join('');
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
