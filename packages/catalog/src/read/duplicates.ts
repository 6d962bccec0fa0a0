import { type Finding, positionOf, type Source } from '../diagnostic.ts';
import type { Entry } from '../types.ts';

export function duplicateKey(source: Source, key: string, earlierOffset: number, offset: number): Finding {
  const message = `This key replaces the one on line ${positionOf(source, earlierOffset).line}. Remove one of them`;
  return { severity: 'warning', rule: 'duplicate-key', message, key, offset };
}

/** The last entry of each key. Each entry that replaces another adds to `findings`. */
export function indexEntries(source: Source, entries: Iterable<Entry>, findings: Finding[]): Map<string, Entry> {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = byKey.get(entry.key);
    if (earlier) findings.push(duplicateKey(source, entry.key, earlier.keyOffset, entry.keyOffset));
    byKey.set(entry.key, entry);
  }
  return byKey;
}
