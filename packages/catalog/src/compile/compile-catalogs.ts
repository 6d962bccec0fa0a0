import { MessageFormat } from '@isoform/message-format';
import { type Catalog, catalogsOf, resolveKeys } from '../catalog.ts';
import { compileFaults } from '../check/compile-faults.ts';
import { byPlace, diagnose } from '../diagnostic.ts';
import { candidatesOf, fallbackChain } from '../locales/fallback.ts';
import { localeOf } from '../locales/load.ts';
import { messageFinder, type UsableMessage } from '../messages/usable-messages.ts';
import { someNode } from '../messages/walk.ts';
import { readCatalogOptions } from '../options.ts';
import { progressOf } from '../progress.ts';
import type { CatalogFile, CatalogOptions, Diagnostic } from '../types.ts';
import { emitModule, exportNameOf, type ModuleMessage } from './emit-module.ts';
import { foldersOf } from './folders.ts';
import { LocaleSource } from './locale-source.ts';

export interface CompileOptions extends CatalogOptions {
  /** A broken message is a warning, and its fallback takes its place. */
  readonly skipBroken?: boolean | undefined;
  /** The zone in which dates are shown. The default is UTC. */
  readonly timeZone?: string | undefined;
  /** What the modules put before a package's name. The default is the scope that this package has. */
  readonly importPrefix?: string | undefined;
}

export interface CompiledFile {
  /** Relative, with `/`: `de.mjs` and `de.d.mts`, in a folder for each catalog if there are several. */
  readonly path: string;
  readonly text: string;
}

export interface Compilation {
  /** None if there is an error among the diagnostics. */
  readonly files: readonly CompiledFile[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Job {
  readonly options: CompileOptions;
  readonly diagnostics: Diagnostic[];
  readonly step: () => void;
}

async function localeSource(tag: string, { options }: Job): Promise<LocaleSource> {
  const locale = (await localeOf(tag, options)) ?? (await options.loadLocale('und'));
  return new LocaleSource(locale, await options.loadLocale(locale.tag));
}

function exportName(
  { file, entry }: UsableMessage,
  keys: ReadonlyMap<string, unknown>,
  diagnostics: Diagnostic[],
): string {
  const { key, keyOffset } = entry;
  const name = exportNameOf(key, (other) => keys.has(other));
  const message = `A module cannot export this key, so the function is named ${name}`;
  const isNews = name !== key && !diagnostics.some((each) => each.message === message);
  if (isNews)
    diagnostics.push(diagnose(file, { severity: 'warning', rule: 'renamed-export', message, key, offset: keyOffset }));
  return name;
}

async function compileCatalog(catalog: Catalog, folder: string, job: Job): Promise<CompiledFile[]> {
  const { options, diagnostics } = job;
  const { files, sourceTag } = catalog;
  const find = messageFinder(catalog, options);
  for (const fault of await compileFaults(catalog, options)) diagnostics.push(fault);
  const locales = new Map<string, LocaleSource>();
  for (const file of files.values()) {
    const tag = file.locale || sourceTag;
    if (!locales.has(tag)) locales.set(tag, await localeSource(tag, job));
  }
  const sourceChain = fallbackChain(sourceTag, sourceTag);
  return [...locales].flatMap(([tag, locale]) => {
    const [chain, ownTags] = [fallbackChain(tag, sourceTag), candidatesOf(tag)];
    const keys = resolveKeys(files, chain);
    const messages = [...keys.keys()].sort().map((key): ModuleMessage => {
      job.step();
      const found = find(key, chain) as UsableMessage;
      const { file, entry, tree } = found;
      const keepsOwnLocale = !ownTags.includes(file.locale) && someNode(tree, ({ type }) => type === 'plural');
      return {
        exportName: exportName(found, keys, diagnostics),
        pattern: entry.message,
        tree,
        sourceTree: find(key, sourceChain)?.tree ?? [],
        dialect: file.dialect,
        locale: (keepsOwnLocale && locales.get(file.locale || sourceTag)) || locale,
      };
    });
    const { code, types } = emitModule(messages, options.importPrefix ?? '@isoform/', options.timeZone);
    return [
      { path: `${folder}${tag}.mjs`, text: code },
      { path: `${folder}${tag}.d.mts`, text: types },
    ];
  });
}

/**
 * Turns catalogs into one ES module for each locale, with its types. The same files always give the same text.
 *
 * @example
 * ```ts
 * import { loadLocale } from '@isoform/locale-data';
 *
 * const { files } = await compileCatalogs([readCatalog('de.json', '{"hi": "Hallo {name}"}')], { loadLocale });
 * files.map(({ path }) => path); // => ['de.mjs', 'de.d.mts']
 * ```
 */
export async function compileCatalogs(files: readonly CatalogFile[], options: CompileOptions): Promise<Compilation> {
  const ofJob: Diagnostic[] = [];
  const read = readCatalogOptions(options, ['skipBroken', 'timeZone', 'importPrefix']);
  const catalogs = catalogsOf(files, read, ofJob);
  // A wrong zone fails here, rather than in the program that uses the modules.
  new MessageFormat('{0,time,short}', { timeZone: options?.timeZone }).format([0]);
  const total = catalogs.reduce((sum, catalog) => sum + catalog.files.size * catalog.source.size, 0);
  const job = { options: read, diagnostics: ofJob, step: progressOf(total, options?.onProgress) };
  const folders = foldersOf(catalogs);
  const compiled: CompiledFile[][] = [];
  for (const [index, catalog] of catalogs.entries())
    compiled.push(await compileCatalog(catalog, folders[index] ?? '', job));
  const diagnostics = [ofJob, ...files.map((file) => file.diagnostics)].flat().sort(byPlace);
  return { files: diagnostics.some(({ severity }) => severity === 'error') ? [] : compiled.flat(), diagnostics };
}
