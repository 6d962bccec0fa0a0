import { diagnose, type Finding } from '../diagnostic.ts';
import type { CatalogFile, Diagnostic, Entry } from '../types.ts';
import { jsonOffsets } from './json/syntax.ts';
import { propertiesOffsets } from './properties.ts';

/**
 * Places findings about a message in its file. Their offsets are in the message, which escapes and continuation
 * lines shift; a finding without one points at the message's start.
 */
export function locate(file: CatalogFile, entry: Entry, findings: readonly Finding[]): Diagnostic[] {
  if (!findings.length) return [];
  const offsets = (file.format === 'properties' ? propertiesOffsets : jsonOffsets)(file, entry.messageOffset);
  return findings.map((finding) =>
    diagnose(file, { ...finding, key: entry.key, offset: offsets[finding.offset ?? 0] ?? entry.messageOffset }),
  );
}
