import { checkPattern, syntaxError } from '@isoform/support/internal';
import type { Context } from './context.ts';
import type { Field } from './fields.ts';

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
  /** Where a quote opens that nothing closes, or -1. */
  readonly openQuote: number;
}

/** Gives the meaning of a run in one dialect, or nothing if the dialect has none. */
export type FieldMaker = (run: Run, context: Context, pattern: Pattern) => Field | string | undefined;

export function readPattern(source: string): Pattern {
  checkPattern(source);
  const tokens: (Run | string)[] = [];
  let openQuote = -1;
  for (let index = 0; index < source.length; ) {
    const offset = index;
    const letter = source[index++] as string;
    if (letter === "'" && source[index] !== "'") openQuote = openQuote < 0 ? offset : -1;
    else if (openQuote < 0 && /[a-z]/i.test(letter)) {
      while (source[index] === letter) index++;
      tokens.push({ letter, count: index - offset, offset });
    } else {
      if (letter === "'") index++;
      tokens.push(typeof tokens.at(-1) === 'string' ? tokens.pop() + letter : letter);
    }
  }
  return { source, tokens, runs: tokens.filter((token) => typeof token !== 'string'), openQuote };
}

/** Equal runs share a field, so that a long pattern costs little memory. */
export function compile(pattern: Pattern, context: Context, makeField: FieldMaker): (Field | string)[] {
  const fields = new Map<string, Field | string>();
  return pattern.tokens.map((token) => {
    if (typeof token === 'string') return token;
    const key = token.letter + token.count;
    const field = fields.get(key) ?? makeField(token, context, pattern);
    if (field === undefined) {
      throw syntaxError(`"${token.letter}" is no date field; put text in apostrophes`, pattern.source, token.offset);
    }
    fields.set(key, field);
    return field;
  });
}
