import { escapeInvisible } from '@isoform/support/internal';
import type { Failure } from '../failure.ts';
import type { Io } from '../io.ts';
import { colorsFor } from './colors.ts';
import { widthOf } from './width.ts';

export function printFailure({ message, excerpt }: Failure, io: Io): void {
  const { red } = colorsFor(io.stderr, io.env);
  io.stderr.write(`${red('error:')} ${escapeInvisible(message)}\n`);
  if (!excerpt) return;
  const before = escapeInvisible(excerpt.before);
  io.stderr.write(`  ${before}${escapeInvisible(excerpt.after)}\n  ${' '.repeat(widthOf(before))}${red('^')}\n`);
}

/** Tells the user something on standard error, where it does not mix with the result. */
export function printNote(message: string, io: Io): void {
  io.stderr.write(`${colorsFor(io.stderr, io.env).cyan('note:')} ${escapeInvisible(message)}\n`);
}
