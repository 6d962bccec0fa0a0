// Spring prints a message as it stands when the program passes no arguments. A catalog cannot see the call, so it goes
// by whether the message has any.
import type { Dialect, MessageOptions } from '../types.ts';
import type { FileEntry } from './reading.ts';

/** A broken `{0` counts, so that `verbatim` does not hide it. */
const START_OF_ARGUMENT: Readonly<Record<Dialect, RegExp>> = {
  java: /\{\s*\d/,
  icu: /\{\s*[\w\xc0-\u1fff\u3040-\ud7ff]/,
};

/** The counts of a regular expression: `{2,5}`, which no argument looks like, and `{3}` after a class or an escape. */
const QUANTIFIER = /\{\d+,\s*\d*\}|(\[[^\][{}]+\]|\\[a-z])\{[1-9]\d*\}/gi;

function hasArguments(message: string, dialect: Dialect, tags: boolean | undefined): boolean {
  if (tags && /<\w/.test(message)) return true;
  // `{0,}` is a plain argument to Java.
  return (
    message.includes('{') &&
    (/\{0,\}/.test(message) || START_OF_ARGUMENT[dialect].test(message.replace(QUANTIFIER, '')))
  );
}

/** Whether the option `verbatim` covers a message: neither it nor the source's message has an argument. */
export function isVerbatim(
  found: FileEntry,
  source: FileEntry | undefined,
  { verbatim, tags }: MessageOptions,
): boolean {
  const isPlain = ({ file, entry }: FileEntry): boolean =>
    file.convention !== 'extension' && !hasArguments(entry.message, file.dialect, tags);
  return !!verbatim && isPlain(found) && isPlain(source ?? found);
}
