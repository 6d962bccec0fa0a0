import { Automaton } from './automaton/automaton.ts';
import { buildNfa, fromAnyStart } from './automaton/nfa.ts';
import { BacktrackingMatcher } from './backtrack/backtracking-matcher.ts';
import { Footprints } from './footprints.ts';
import { type Match, type Search, startAfter } from './matcher.ts';
import { NativeMatcher } from './native/native-matcher.ts';
import type { Replacement } from './replacement.ts';
import { isAnchored } from './syntax/length.ts';
import type { Regex } from './syntax/tree.ts';

interface Automata {
  readonly atStart: Automaton;
  readonly anywhere: Automaton;
}

/** Gives each text to the fastest matcher that is sure to answer it soon, and as Java does. */
export class Engine {
  readonly #regex: Regex;
  readonly #footprints = new Footprints();
  readonly #native: NativeMatcher | undefined;
  /** These are built on first use, since most patterns never need them. `null` means that there are none. */
  #automata: Automata | null | undefined;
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
    if (!native?.canSearch(text)) return this.#searchByBacktracking(text);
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
    return this.#loadAutomata()?.atStart.test(text, mustReachEnd) ?? this.#backtracker().test(text, mustReachEnd);
  }

  /** Backtracking is slowest on a text without a match, which the automaton rules out in one pass. */
  #searchByBacktracking(text: string): Search {
    let search: Search | undefined;
    const open = (): Search => {
      search ??= this.#backtracker().searchIn(text);
      return search;
    };
    const hasNoMatch = (): boolean => this.#loadAutomata()?.anywhere.test(text, false) === false;
    return {
      find: (from) => (from === 0 && hasNoMatch() ? null : open().find(from)),
      next: (previous) => open().next(previous),
    };
  }

  #loadAutomata(): Automata | null {
    if (this.#automata === undefined) {
      const { root } = this.#regex;
      const nfa = buildNfa(root, this.#footprints);
      if (nfa) {
        const atStart = new Automaton(nfa);
        const anywhere = isAnchored(root) ? atStart : new Automaton(fromAnyStart(nfa, this.#footprints));
        this.#automata = { atStart, anywhere };
      } else {
        this.#automata = null;
      }
    }
    return this.#automata;
  }

  #backtracker(): BacktrackingMatcher {
    this.#backtracking ??= new BacktrackingMatcher(this.#regex, this.#footprints);
    return this.#backtracking;
  }
}
