import { catalogsOf } from '../catalog.ts';
import { byPlace } from '../diagnostic.ts';
import { readCatalogOptions } from '../options.ts';
import { progressOf } from '../progress.ts';
import type { CatalogFile, CatalogOptions, Diagnostic } from '../types.ts';
import { checkCatalog } from './check-catalog.ts';

/** A program can supply the formatter for a type that is not built in. */
function forProgram(fault: Diagnostic): Diagnostic {
  return fault.rule === 'unsupported' ? { ...fault, severity: 'warning' } : fault;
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
  const read = readCatalogOptions(options);
  const ofGrouping: Diagnostic[] = [];
  const catalogs = catalogsOf(files, read, ofGrouping);
  const messageCount = files.reduce((sum, { entries }) => sum + entries.size, 0);
  const step = progressOf(messageCount, read.onProgress);
  const found = [ofGrouping, ...files.map(({ diagnostics }) => diagnostics)];
  for (const catalog of catalogs) found.push(await checkCatalog(catalog, read, step));
  return found.flat().map(forProgram).sort(byPlace);
}
