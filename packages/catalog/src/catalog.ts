// Files that differ only in their locale make one catalog. Its source locale defines the keys and their arguments.
import { wrongType } from '@isoform/support/internal';
import { groupBy } from './collections.ts';
import { diagnose } from './diagnostic.ts';
import { candidatesOf, englishAmong } from './locales/fallback.ts';
import { requireTag } from './locales/tag.ts';
import { type FileEntry, isUntranslated } from './messages/reading.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, ReadingOptions } from './types.ts';

export type { FileEntry };

export interface Catalog {
  /** By locale, without the entries that give way to their fallback. */
  readonly files: ReadonlyMap<string, CatalogFile>;
  /** Also the language of the base file. */
  readonly sourceTag: string;
  /** By key. Empty if no file is in the source locale. */
  readonly source: ReadonlyMap<string, FileEntry>;
}

type GroupingOptions = ReadingOptions & Pick<CatalogOptions, 'sourceLocale'>;

export function checkFile(file: CatalogFile): CatalogFile {
  const isRead = typeof file?.entries?.get === 'function' && typeof file.text === 'string';
  if (!isRead) throw wrongType('A file', 'a result of readCatalog', file);
  return file;
}

/** The first message for each key among the files of the locales in `chain`. */
export function resolveKeys(
  files: Catalog['files'],
  chain: readonly string[],
  options: ReadingOptions = {},
): Map<string, FileEntry> {
  const resolved = new Map<string, FileEntry>();
  for (const file of chain.flatMap((tag) => files.get(tag) ?? [])) {
    for (const [key, entry] of file.entries) {
      const earlier = resolved.get(key);
      const isBetter = !earlier || (isUntranslated(earlier.entry, options) && !isUntranslated(entry, options));
      if (isBetter) resolved.set(key, { file, entry });
    }
  }
  return resolved;
}

function holdsAllOf(file: CatalogFile, other: CatalogFile): boolean {
  return [...other.entries.values()].every(({ key, message }) => file.entries.get(key)?.message === message);
}

/** A bundle for old and new JDKs has one translation twice, as `_iw` and `_he`. That is a fault only if they differ. */
function byLocale(group: readonly CatalogFile[], diagnostics: Diagnostic[]): Map<string, CatalogFile> {
  const files = new Map<string, CatalogFile>();
  for (const file of group) {
    const earlier = files.get(file.locale);
    if (earlier && holdsAllOf(earlier, file)) continue;
    if (!earlier || holdsAllOf(file, earlier)) files.set(file.locale, file);
    else {
      const message =
        `${earlier.path} is the ${file.locale || 'base'} file of this catalog too, and has other messages. ` +
        'Keep one, or correct its locale with --locale FILE=TAG';
      diagnostics.push(diagnose(file, { severity: 'error', rule: 'duplicate-locale', message }));
    }
  }
  return files;
}

function withoutUntranslated(file: CatalogFile, source: Catalog['source'], options: ReadingOptions): CatalogFile {
  const givesWay = [...file.entries.values()].filter(
    (entry) => isUntranslated(entry, options) && (source.get(entry.key)?.entry ?? entry) !== entry,
  );
  if (!givesWay.length) return file;
  const entries = new Map(file.entries);
  for (const { key } of givesWay) entries.delete(key);
  return { ...file, entries };
}

function catalogOf(group: CatalogFile[], options: GroupingOptions, diagnostics: Diagnostic[]): Catalog {
  const written = byLocale(group, diagnostics);
  const tags = [...written.keys()];
  const sourceTag = requireTag(options.sourceLocale ?? '') || (tags.length === 1 && tags[0]) || englishAmong(tags);
  const sourceChain = [...candidatesOf(sourceTag), ''];
  if (!sourceChain.some((tag) => written.has(tag))) {
    const message = `The catalog has neither a base file nor one for ${sourceTag}. Add its source file, or name its locale with --source-locale`;
    diagnostics.push(diagnose(group[0] as CatalogFile, { severity: 'warning', rule: 'no-source', message }));
  }
  const writtenSource = resolveKeys(written, sourceChain, options);
  const files = new Map([...written].map(([tag, file]) => [tag, withoutUntranslated(file, writtenSource, options)]));
  return { files, sourceTag, source: resolveKeys(files, sourceChain) };
}

/** Sorts files into catalogs, in an order that does not depend on theirs. Faults of the grouping add to `diagnostics`. */
export function catalogsOf(
  files: readonly CatalogFile[],
  options: GroupingOptions,
  diagnostics: Diagnostic[],
): Catalog[] {
  if (!Array.isArray(files)) throw wrongType('The files', 'an array of results of readCatalog', files);
  const sorted = files.map(checkFile).sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const groups = groupBy(sorted, ({ catalog, format }) => `${catalog}.${format}`);
  return [...groups.values()].map((group) => catalogOf(group, options, diagnostics));
}
