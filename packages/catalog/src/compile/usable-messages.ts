// Decides which message stands for each key in a locale's module.
import type { Message } from '@isoform/message-format';
import type { Catalog, FileEntry } from '../catalog.ts';
import { isVerbatim, literal, type Parsed, parseOrFault } from '../messages/parse.ts';
import { locate } from '../read/locate.ts';
import type { Diagnostic, Entry, MessageOptions } from '../types.ts';

export interface UsableMessage extends FileEntry {
  readonly tree: Message;
}

/** Looks up the first sound message for a key among the files of `chain`. Each broken one is reported once. */
export function messageFinder(
  catalog: Catalog,
  options: MessageOptions & { readonly skipBroken?: boolean | undefined },
  diagnostics: Diagnostic[],
): (key: string, chain: readonly string[]) => UsableMessage | undefined {
  const parsedByEntry = new Map<Entry, Parsed>();

  function parse({ file, entry }: FileEntry): Parsed {
    let parsed = parsedByEntry.get(entry);
    if (parsed) return parsed;
    const isText = isVerbatim(entry.message, catalog.source.get(entry.key)?.entry.message, file.dialect, options);
    parsed = isText ? { tree: literal(entry.message) } : parseOrFault(entry.message, file.dialect, options);
    parsedByEntry.set(entry, parsed);
    if (parsed.fault)
      diagnostics.push(
        ...locate(file, entry, [{ ...parsed.fault, severity: options.skipBroken ? 'warning' : 'error' }]),
      );
    return parsed;
  }

  return (key, chain) => {
    let broken: UsableMessage | undefined;
    for (const file of chain.flatMap((tag) => catalog.files.get(tag) ?? [])) {
      const entry = file.entries.get(key);
      if (!entry) continue;
      const parsed = parse({ file, entry });
      if (!parsed.fault) return { file, entry, tree: parsed.tree };
      // With nothing to fall back to, the function throws when it is called, as MessageFormat would.
      const problem = `The message ${JSON.stringify(key)} is broken: ${parsed.fault.message}`;
      broken ??= {
        file,
        entry,
        tree: [{ type: 'fault', problem, start: parsed.fault.offset ?? 0, end: entry.message.length }],
      };
    }
    return broken;
  };
}
