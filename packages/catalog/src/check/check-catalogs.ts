import { type Catalog, catalogsOf } from '../catalog.ts';
import { byPlace, type Finding } from '../diagnostic.ts';
import { localeOf } from '../locales/load.ts';
import { type Arguments, argumentsOf } from '../messages/arguments.ts';
import { isVerbatim, parseOrFault } from '../messages/parse.ts';
import { sourceArguments } from '../messages/source-arguments.ts';
import { progressOf } from '../progress.ts';
import { locate } from '../read/locate.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Dialect, MessageOptions } from '../types.ts';
import { checkApostrophes } from './apostrophes.ts';
import { checkDroppedArguments, checkUsedArguments } from './arguments.ts';
import { checkMissingKeys } from './missing-keys.ts';
import { pluralCheck } from './plurals.ts';

interface FileChecks extends MessageOptions {
  readonly dialect: Dialect;
  readonly checkPlurals: ReturnType<typeof pluralCheck> | undefined;
}

function checkMessage(message: string, expected: Arguments | undefined, checks: FileChecks): Finding[] {
  const { dialect, checkPlurals } = checks;
  const parsed = parseOrFault(message, dialect, checks);
  // A program can supply the formatter for a type that is not built in.
  if (parsed.fault)
    return [parsed.fault.rule === 'unsupported' ? { ...parsed.fault, severity: 'warning' } : parsed.fault];

  const own = argumentsOf(parsed.tree);
  const apostrophe = checkApostrophes({ message, tree: parsed.tree, dialect, own, expected });
  const misused = expected ? checkUsedArguments(own, expected) : [];
  // A swallowed or misspelt placeholder is one fault, not also a dropped argument.
  const isExplained = apostrophe?.rule === 'swallowed-placeholder' || misused.length > 0;
  const dropped = expected && !isExplained ? checkDroppedArguments(own, expected) : undefined;
  return [apostrophe ?? [], misused, dropped ?? [], checkPlurals?.(message, parsed.tree) ?? []].flat();
}

async function checkCatalog(catalog: Catalog, options: CatalogOptions, step: () => void): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  const argumentsFor = sourceArguments(catalog, options);
  for (const file of catalog.files.values()) {
    const tag = file.locale || catalog.sourceTag;
    const locale = await localeOf(file, tag, options, found);
    const checks = { tags: options.tags, dialect: file.dialect, checkPlurals: locale && pluralCheck(locale, tag) };
    for (const [key, entry] of file.entries) {
      step();
      const source = catalog.source.get(key)?.entry;
      if (isVerbatim(entry.message, source?.message, file.dialect, options)) continue;
      const findings = checkMessage(entry.message, source === entry ? undefined : argumentsFor(key), checks);
      for (const diagnostic of locate(file, entry, findings)) found.push(diagnostic);
    }
    found.push(...checkMissingKeys(file, catalog));
  }
  return found;
}

/**
 * Finds the faults of catalogs: in each file, in each message, and between a translation and its source.
 * The files may belong to any number of catalogs. The result is ordered by file and place.
 *
 * @example
 * ```ts
 * import { loadLocale } from '@isoform/locale-data';
 *
 * const files = [readCatalog('app.properties', 'hi=User {0}'), readCatalog('app_fr.properties', "hi=L'utilisateur {0}")];
 * const [fault] = await checkCatalogs(files, { loadLocale });
 * [fault.path, fault.line, fault.column, fault.rule]; // => ['app_fr.properties', 1, 5, 'swallowed-placeholder']
 * ```
 */
export async function checkCatalogs(files: readonly CatalogFile[], options: CatalogOptions): Promise<Diagnostic[]> {
  const ofGrouping: Diagnostic[] = [];
  const catalogs = catalogsOf(files, options?.sourceLocale, ofGrouping);
  const total = files.reduce((sum, { entries }) => sum + entries.size, 0);
  const step = progressOf(total, options?.onProgress);
  const found = [ofGrouping, ...files.map(({ diagnostics }) => diagnostics)];
  for (const catalog of catalogs) found.push(await checkCatalog(catalog, options ?? {}, step));
  return found.flat().sort(byPlace);
}
