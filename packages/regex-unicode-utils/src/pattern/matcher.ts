/** One match of a pattern. Offsets count UTF-16 units. */
export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match and then each group. A group that took no part is `null`. */
  readonly groups: readonly (string | null)[];
}

/** Looks in one text for the first match at `from` or later. `previousEnd` is where `\G` holds. */
export type Search = (from: number, previousEnd: number) => Match | null;

/** A way to run a pattern. */
export interface Matcher {
  readonly matches: (text: string) => boolean;
  readonly lookingAt: (text: string) => boolean;
  readonly searchIn: (text: string) => Search;
}

/** The first `most` matches. After an empty one, Java goes on one UTF-16 unit later. */
export function findMatches(search: Search, textLength: number, most = Infinity): Match[] {
  const found: Match[] = [];
  for (let from = 0, previousEnd = 0; from <= textLength && found.length < most; ) {
    const match = search(from, previousEnd);
    if (!match) break;
    found.push(match);
    previousEnd = match.end;
    from = match.end === match.start ? match.end + 1 : match.end;
  }
  return found;
}

export function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}
