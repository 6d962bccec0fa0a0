// Files that differ only in their locale make one catalog. Its source locale defines the keys and their arguments.
import { wrongType } from '@isoform/support/internal';
import { diagnose } from './diagnostic.ts';
import { candidatesOf } from './locales/fallback.ts';
import { languageOf, requireTag } from './locales/tag.ts';
import type { CatalogFile, Diagnostic, Entry } from './types.ts';

export interface FileEntry {
  readonly file: CatalogFile;
  readonly entry: Entry;
}

export interface Catalog {
  /** By locale. */
  readonly files: ReadonlyMap<string, CatalogFile>;
  /** Also the language of the base file. */
  readonly sourceTag: string;
  /** By key. Empty if no file is in the source locale. */
  readonly source: ReadonlyMap<string, FileEntry>;
}

const DEFAULT_SOURCE = 'en';

/** The first message for each key among the files of the locales in `chain`. */
export function resolveKeys(files: Catalog['files'], chain: readonly string[]): Map<string, FileEntry> {
  const resolved = new Map<string, FileEntry>();
  for (const file of chain.flatMap((tag) => files.get(tag) ?? [])) {
    for (const [key, entry] of file.entries) if (!resolved.has(key)) resolved.set(key, { file, entry });
  }
  return resolved;
}

function defaultSourceTag(tags: readonly string[]): string {
  if (tags.includes('') || tags.includes(DEFAULT_SOURCE)) return DEFAULT_SOURCE;
  if (tags.length === 1) return tags[0] as string;
  return tags.find((tag) => tag === 'en-US') ?? tags.find((tag) => languageOf(tag) === 'en') ?? DEFAULT_SOURCE;
}

function byLocale(group: readonly CatalogFile[], diagnostics: Diagnostic[]): Map<string, CatalogFile> {
  const files = new Map<string, CatalogFile>();
  for (const file of group) {
    const earlier = files.get(file.locale);
    if (!earlier) files.set(file.locale, file);
    else {
      const message = `${earlier.path} is the ${file.locale || 'base'} file of this catalog too. Keep one, or correct its locale`;
      diagnostics.push(diagnose(file, { severity: 'error', rule: 'duplicate-locale', message }));
    }
  }
  return files;
}

function catalogOf(group: CatalogFile[], sourceLocale: string | undefined, diagnostics: Diagnostic[]): Catalog {
  const files = byLocale(group, diagnostics);
  const sourceTag = (sourceLocale && requireTag(sourceLocale)) || defaultSourceTag([...files.keys()]);
  const sourceChain = [...candidatesOf(sourceTag), ''];
  if (!sourceChain.some((tag) => files.has(tag))) {
    const message = `The catalog has neither a base file nor one for ${sourceTag}. Add its source file, or name its locale with --source-locale`;
    diagnostics.push(diagnose(group[0] as CatalogFile, { severity: 'warning', rule: 'no-source', message }));
  }
  return { files, sourceTag, source: resolveKeys(files, sourceChain) };
}

/** Sorts files into catalogs, in an order that does not depend on theirs. Faults of the grouping add to `diagnostics`. */
export function catalogsOf(
  files: readonly CatalogFile[],
  sourceLocale: string | undefined,
  diagnostics: Diagnostic[],
): Catalog[] {
  if (!Array.isArray(files) || !files.every((file) => file?.entries instanceof Map)) {
    throw wrongType('The files', 'an array of results of readCatalog', files);
  }
  const groups = new Map<string, CatalogFile[]>();
  for (const file of files.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path))) {
    const name = `${file.catalog}.${file.format}`;
    if (!groups.get(name)?.push(file)) groups.set(name, [file]);
  }
  return [...groups.values()].map((group) => catalogOf(group, sourceLocale, diagnostics));
}
