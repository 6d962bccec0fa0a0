import { counted } from '../diagnostic.ts';
import { argumentsOf } from '../messages/arguments.ts';
import { isVerbatim, parseOrFault } from '../messages/parse.ts';
import { locate } from '../read/locate.ts';
import type { CatalogFile, Diagnostic, MessageOptions } from '../types.ts';
import { firstLostApostrophe } from './apostrophes.ts';

/**
 * `check` lets the apostrophes of a message without arguments pass, since a program may print it as it stands.
 * Compiling or converting has to choose, so without `verbatim` a file that loses any gets one warning.
 */
export function verbatimHint(file: CatalogFile, options: MessageOptions): Diagnostic[] {
  const { dialect } = file;
  if (options.verbatim || dialect !== 'java') return [];
  const losses = [...file.entries.values()].flatMap((entry) => {
    const { message } = entry;
    if (!message.includes("'") || !isVerbatim(message, undefined, dialect, { ...options, verbatim: true })) return [];
    const parsed = parseOrFault(message, dialect, options);
    if (parsed.fault) return [];
    const { tree } = parsed;
    const offset = firstLostApostrophe({ message, tree, dialect, own: argumentsOf(tree), expected: undefined });
    return offset === undefined ? [] : { entry, offset };
  });
  const [first] = losses;
  if (!first) return [];
  const message =
    `MessageFormat drops an apostrophe from ${counted(losses.length, 'message')} without arguments in this file. ` +
    'If your program prints those as they stand, pass --verbatim';
  return locate(file, first.entry, [{ severity: 'warning', rule: 'lost-apostrophe', message, offset: first.offset }]);
}
