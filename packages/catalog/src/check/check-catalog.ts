import type { Catalog } from '../catalog.ts';
import { getOrCreate } from '../collections.ts';
import { localeOf, unknownLocale } from '../locales/load.ts';
import type { FileEntry } from '../messages/reading.ts';
import { locate } from '../read/locate.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Entry } from '../types.ts';
import { checkMessage, type SourceMessage, sourceMessageOf } from './check-message.ts';
import { checkCurrency } from './currency.ts';
import { checkMissingKeys } from './missing-keys.ts';
import { type OpenQuestion, reportOpenQuestions } from './open-questions.ts';

/** An untranslated copy has the source's faults, which are reported there, and needs no plural forms of its own. */
function isCopy({ file, entry }: FileEntry, source: FileEntry | undefined): boolean {
  return (
    !!source && source.entry !== entry && source.entry.message === entry.message && source.file.dialect === file.dialect
  );
}

/** The source comes last, since its translations can prove that an apostrophe in it is a mistake. */
function inCheckingOrder({ files, source }: Catalog): CatalogFile[] {
  const sourceFiles = new Set([...source.values()].map(({ file }) => file));
  return [...files.values()].sort((a, b) => Number(sourceFiles.has(a)) - Number(sourceFiles.has(b)));
}

/** The faults of a catalog's messages, in no order. A type without a built-in formatter is an error among them. */
export async function checkCatalog(
  catalog: Catalog,
  options: CatalogOptions,
  step?: () => void,
): Promise<Diagnostic[]> {
  const found: Diagnostic[][] = [];
  const sources = new Map<string, SourceMessage>();
  const money = new Map<Entry, number>();
  for (const file of inCheckingOrder(catalog)) {
    const tag = file.locale || catalog.sourceTag;
    const locale = await localeOf(tag, options);
    const questions: OpenQuestion[] = [];
    for (const [key, entry] of file.entries) {
      step?.();
      const sourceEntry = catalog.source.get(key);
      if (isCopy({ file, entry }, sourceEntry)) continue;
      const source = sourceEntry && getOrCreate(sources, key, () => sourceMessageOf(sourceEntry, options));
      const { findings, question, moneyOffset } = checkMessage({ file, entry }, { source, locale, tag, options });
      if (findings.length) found.push(locate(file, entry, findings));
      if (question) questions.push(question);
      if (moneyOffset !== undefined) money.set(entry, moneyOffset);
    }
    found.push(
      reportOpenQuestions(file, questions),
      checkMissingKeys(file, catalog),
      locale ? [] : [unknownLocale(file, tag)],
    );
  }
  found.push(await checkCurrency(catalog, money, options));
  return found.flat();
}
