import { Automaton } from './automaton/automaton.ts';
import { buildNfa } from './automaton/nfa.ts';
import { BacktrackingMatcher } from './backtrack/backtracking-matcher.ts';
import { Footprints } from './footprints.ts';
import { type Match, type Search, startAfter } from './matcher.ts';
import { NativeMatcher } from './native/native-matcher.ts';
import type { Replacement } from './replacement.ts';
import type { Regex } from './syntax/tree.ts';

/** Gives each text to the fastest matcher that is sure to answer it soon, and as Java does. */
export class Engine {
  readonly #regex: Regex;
  readonly #footprints = new Footprints();
  readonly #native: NativeMatcher | undefined;
  /** These two are built on first use, since most patterns never need them. `null` means that there is none. */
  #automaton: Automaton | null | undefined;
  #backtracking: BacktrackingMatcher | undefined;

  constructor(regex: Regex) {
    this.#regex = regex;
    this.#native = NativeMatcher.of(regex.root, this.#footprints);
  }

  matches(text: string): boolean {
    return this.#native?.matches(text) ?? this.#test(text, true);
  }

  lookingAt(text: string): boolean {
    return this.#native?.lookingAt(text) ?? this.#test(text, false);
  }

  searchIn(text: string): Search {
    const native = this.#native;
    if (!native?.canSearch(text)) return this.#backtracker().searchIn(text);
    let fallback: Search | undefined;
    const find = (from: number): Match | null => {
      const match = native.find(text, from);
      if (match !== undefined) return match;
      fallback ??= this.#backtracker().searchIn(text);
      return fallback.find(from);
    };
    return { find, next: (previous) => find(startAfter(previous)) };
  }

  /** The result in one call of the host's, where that is possible. */
  replaceAllAtOnce(text: string, replacement: Replacement): string | undefined {
    return this.#native?.canSearch(text) ? this.#native.replaceAll(text, replacement) : undefined;
  }

  /** All the pieces in one call of the host's, where that is possible. */
  splitAtOnce(text: string): string[] | undefined {
    return this.#native?.canSearch(text) ? this.#native.split(text) : undefined;
  }

  #test(text: string, mustReachEnd: boolean): boolean {
    if (this.#automaton === undefined) {
      const nfa = buildNfa(this.#regex.root, this.#footprints);
      this.#automaton = nfa ? new Automaton(nfa) : null;
    }
    return this.#automaton?.test(text, mustReachEnd) ?? this.#backtracker().test(text, mustReachEnd);
  }

  #backtracker(): BacktrackingMatcher {
    this.#backtracking ??= new BacktrackingMatcher(this.#regex, this.#footprints);
    return this.#backtracking;
  }
}
