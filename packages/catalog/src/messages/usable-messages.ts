// Decides which message stands for each key in a locale's module.

import type { Message } from '@isoform/message-format';
import type { Message as Model } from '@isoform/message-format/mf2';
import type { Catalog } from '../catalog.ts';
import { getOrCreate } from '../collections.ts';
import type { Entry, MessageOptions } from '../types.ts';
import { type Parsed, parseEntry } from './parse.ts';
import type { FileEntry } from './reading.ts';

export interface UsableMessage extends FileEntry {
  readonly tree: Message;
  /** In place of the tree, for a sound message of MessageFormat 2. */
  readonly model?: Model | undefined;
}

/** Looks up the first sound message for a key among the files of `chain`. */
export function messageFinder(
  { files, source }: Catalog,
  options: MessageOptions,
): (key: string, chain: readonly string[]) => UsableMessage | undefined {
  const parsedByEntry = new Map<Entry, Parsed>();
  return (key, chain) => {
    let broken: UsableMessage | undefined;
    for (const tag of chain) {
      const file = files.get(tag);
      const entry = file?.entries.get(key);
      if (!file || !entry) continue;
      const parsed = getOrCreate(parsedByEntry, entry, () => parseEntry({ file, entry }, source.get(key), options));
      if (!parsed.fault) return { file, entry, tree: parsed.tree, model: parsed.model };
      // With nothing to fall back to, the function throws when it is called, as MessageFormat would.
      const problem = `The message ${JSON.stringify(key)} is broken: ${parsed.fault.message}`;
      const span = { start: parsed.fault.offset ?? 0, end: entry.message.length };
      broken ??= { file, entry, tree: [{ type: 'fault', problem, ...span }] };
    }
    return broken;
  };
}
