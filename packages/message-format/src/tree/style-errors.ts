// An error has one position, in the message, however deep in a style its cause lies.
import { type IsoformError, syntaxError } from '@isoform/support/internal';

/** The end of every message of `syntaxError`. */
const POSITION = /, at \d+ in "(?:[^"\\]|\\.)*"$/;

export function isPatternError(error: unknown): error is IsoformError & { readonly offset: number } {
  return error instanceof SyntaxError && 'offset' in error;
}

/** What an error says, without its position. */
export function problemOf(error: Error): string {
  return error.message.replace(POSITION, '');
}

/** Runs the reader of a style that begins at `start` of `pattern`, so that its syntax errors point into `pattern`. */
export function inStyle<Result>(pattern: string, start: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw isPatternError(error) ? syntaxError(problemOf(error), pattern, start + error.offset, error.code) : error;
  }
}
