// A message that follows another tool's rules is respelled in ICU's syntax, and remembers where each piece came from.

/** A message in the syntax of its dialect. */
export interface Spelling {
  readonly pattern: string;
  /** The offset in the file's message of an offset in `pattern`. */
  readonly originOf: (offset: number) => number;
}

export interface Piece {
  readonly text: string;
  readonly origin: number;
}

export function unchanged(pattern: string): Spelling {
  return { pattern, originOf: (offset) => offset };
}

export function spellingOf(pieces: readonly Piece[]): Spelling {
  function originOf(offset: number): number {
    let start = 0;
    for (const [index, { text, origin }] of pieces.entries()) {
      const next = pieces[index + 1]?.origin ?? Number.POSITIVE_INFINITY;
      // A piece may be longer than what it stands for.
      if (offset < start + text.length || index === pieces.length - 1) {
        return Math.min(origin + offset - start, next > origin ? next - 1 : Number.POSITIVE_INFINITY);
      }
      start += text.length;
    }
    return 0;
  }
  return { pattern: pieces.map(({ text }) => text).join(''), originOf };
}

/** Text in ICU's syntax. `#` can be quoted only where it is syntax, directly in a plural's branch. */
export function icuText(text: string, isInPlural = false): string {
  const syntax = isInPlural ? /[{}#][{}#']*|'/g : /[{}][{}']*|'/g;
  return text.replace(syntax, (run) => (run === "'" ? "''" : `'${run.replace(/'/g, "''")}'`));
}
