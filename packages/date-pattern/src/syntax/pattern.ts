// The syntax that the dialects share: runs of ASCII letters, and text, which apostrophes can quote.
import { checkPattern, syntaxError } from '@isoform/support/internal';

/** A run of one letter, at `offset` in the pattern. */
export interface Run {
  readonly letter: string;
  readonly count: number;
  readonly offset: number;
}

/** A pattern with its literal texts unquoted. */
export interface Pattern {
  readonly source: string;
  readonly tokens: readonly (Run | string)[];
  readonly runs: readonly Run[];
  readonly letters: ReadonlySet<string>;
  /** Where a quote opens that nothing closes, or -1. */
  readonly openQuote: number;
}

export const isLetter = (character: string): boolean =>
  (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');

export function patternSyntax(source: string): Pattern {
  checkPattern(source);
  const tokens: (Run | string)[] = [];
  const runs: Run[] = [];
  let openQuote = -1;
  let literal = '';
  for (let index = 0; index < source.length; ) {
    const offset = index;
    const character = source[index++] as string;
    if (character === "'" && source[index] === "'") {
      literal += source[index++];
    } else if (character === "'") {
      openQuote = openQuote < 0 ? offset : -1;
    } else if (openQuote >= 0 || !isLetter(character)) {
      literal += character;
    } else {
      while (source[index] === character) index++;
      const run = { letter: character, count: index - offset, offset };
      if (literal) tokens.push(literal);
      literal = '';
      tokens.push(run);
      runs.push(run);
    }
  }
  if (literal) tokens.push(literal);
  return { source, tokens, runs, letters: new Set(runs.map((run) => run.letter)), openQuote };
}

/**
 * Replaces each run by its meaning in a dialect, which gives nothing for a letter that it lacks. Equal runs share
 * their meaning, so that a long pattern costs little memory.
 */
export function resolveRuns<Meaning>(
  pattern: Pattern,
  meaningOf: (run: Run) => Meaning | undefined,
): (Meaning | string)[] {
  const meanings = new Map<string, Meaning>();
  return pattern.tokens.map((token) => {
    if (typeof token === 'string') return token;
    const key = token.letter + token.count;
    const meaning = meanings.get(key) ?? meaningOf(token);
    if (meaning === undefined) {
      throw syntaxError(`"${token.letter}" is no date field; put text in apostrophes`, pattern.source, token.offset);
    }
    meanings.set(key, meaning);
    return meaning;
  });
}
