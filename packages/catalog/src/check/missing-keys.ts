import { quote } from '@isoform/support/internal';
import type { Catalog } from '../catalog.ts';
import { diagnose } from '../diagnostic.ts';
import { candidatesOf } from '../locales/fallback.ts';
import { languageOf } from '../locales/tag.ts';
import type { CatalogFile, Diagnostic } from '../types.ts';

/** One count for a language. A regional file holds only what differs from its parent, so it lacks nothing. */
export function checkMissingKeys(file: CatalogFile, { files, source, sourceTag }: Catalog): Diagnostic[] {
  const hasParent = candidatesOf(file.locale).some((tag) => file.locale.startsWith(`${tag}-`) && files.has(tag));
  if (!file.locale || hasParent || languageOf(file.locale) === languageOf(sourceTag)) return [];
  const missing = [...source.keys()].filter((key) => !file.entries.has(key));
  if (!missing.length) return [];
  const example = `${missing.length > 1 ? 'such as' : 'namely'} ${quote(missing[0] as string)}`;
  const message = `The locale ${file.locale} lacks ${missing.length} of ${source.size} keys, ${example}`;
  return [diagnose(file, { severity: 'warning', rule: 'missing-keys', message })];
}
