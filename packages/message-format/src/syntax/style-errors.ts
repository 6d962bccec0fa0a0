import { quote } from '@isoform/support/internal';

/** Runs the reader of a style that begins at `start`, so that its syntax errors point into the whole message. */
export function inStyle<Result>(pattern: string, start: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxError && 'offset' in error) {
      error.offset = start + (error.offset as number);
      error.message += `, the style at ${start} in ${quote(pattern, start)}`;
    }
    throw error;
  }
}
