import { contains, type Node } from './syntax/tree.ts';

/** One match of a pattern. Offsets count UTF-16 units. */
export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match and then each group. A group that took no part is `null`. */
  readonly groups: readonly (string | null)[];
}

/** Looks for matches in one text, and keeps what it learns about that text from one look to the next. */
export interface Search {
  /** The first match at `from` or later. It begins a call of the user's, which has a step limit of its own. */
  readonly find: (from: number) => Match | null;
  /** The match after `previous`, within the same call. */
  readonly next: (previous: Match) => Match | null;
}

/** Where a search goes on. After an empty match, Java goes on one UTF-16 unit later. */
export const startAfter = ({ start, end }: Match): number => (end === start ? end + 1 : end);

/** The first `most` matches. `most` is 1 or more. */
export function findMatches(search: Search, most = Infinity): Match[] {
  const found: Match[] = [];
  for (let match = search.find(0); match; match = search.next(match)) {
    if (found.push(match) === most) break;
  }
  return found;
}

/** Java tries a start inside a surrogate pair too, unless some set of the pattern reaches beyond single units. */
export const skipsPairs = (root: Node): boolean => contains(root, (node) => node.type === 'set' && !node.set.isBasic);
