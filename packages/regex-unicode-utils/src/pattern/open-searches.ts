import type { Match, Search } from './matcher.ts';

const MOST_OPEN = 4;

/**
 * Keeps the searches of the last few texts that `find` was given, so that a loop over a text costs what `findAll` does.
 * A search is let go, with its text, when it finds no more.
 */
export class OpenSearches {
  readonly #searchIn: (text: string) => Search;
  /** The latest first. */
  readonly #open: { readonly text: string; readonly search: Search }[] = [];

  constructor(searchIn: (text: string) => Search) {
    this.#searchIn = searchIn;
  }

  find(text: string, from: number): Match | null {
    const index = this.#open.findIndex((entry) => entry.text === text);
    const search = index < 0 ? this.#searchIn(text) : (this.#open.splice(index, 1)[0]?.search as Search);
    const match = search.find(from);
    // The entry takes this very string, since an equal one would have to be compared in full on each call.
    if (match && match.end < text.length && this.#open.unshift({ text, search }) > MOST_OPEN) this.#open.pop();
    return match;
  }
}
