import { MessageFormat } from '@isoform/message-format';
import { type Catalog, catalogsOf, resolveKeys } from '../catalog.ts';
import { verbatimHint } from '../check/verbatim-hint.ts';
import { byPlace, diagnose } from '../diagnostic.ts';
import { candidatesOf, fallbackChain, needsOwnLocale } from '../locales/fallback.ts';
import { localeOf } from '../locales/load.ts';
import { progressOf } from '../progress.ts';
import type { CatalogFile, CatalogOptions, Diagnostic } from '../types.ts';
import { emitModule, exportNameOf, type ModuleMessage } from './emit-module.ts';
import { foldersOf } from './folders.ts';
import { LocaleSource } from './locale-source.ts';
import { messageFinder, type UsableMessage } from './usable-messages.ts';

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

async function localeSource(file: CatalogFile, tag: string, { options, diagnostics }: Job): Promise<LocaleSource> {
  const locale = (await localeOf(file, tag, options, diagnostics)) ?? (await options.loadLocale('und'));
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
  const find = messageFinder(catalog, options, diagnostics);
  const locales = new Map<string, LocaleSource>();
  for (const file of files.values()) {
    const tag = file.locale || sourceTag;
    if (!locales.has(tag)) locales.set(tag, await localeSource(file, tag, job));
    diagnostics.push(...verbatimHint(file, options));
  }
  const sourceChain = fallbackChain(sourceTag, sourceTag);
  return [...locales].flatMap(([tag, locale]) => {
    const [chain, ownTags] = [fallbackChain(tag, sourceTag), candidatesOf(tag)];
    const keys = resolveKeys(files, chain);
    const messages = [...keys.keys()].sort().map((key): ModuleMessage => {
      job.step();
      const found = find(key, chain) as UsableMessage;
      const { file, entry, tree } = found;
      const keepsOwnLocale = !ownTags.includes(file.locale) && needsOwnLocale(entry.message);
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
  const catalogs = catalogsOf(files, options?.sourceLocale, ofJob);
  // A wrong zone fails here, rather than in the program that uses the modules.
  new MessageFormat('{0,time,short}', { timeZone: options?.timeZone }).format([0]);
  const total = catalogs.reduce((sum, catalog) => sum + catalog.files.size * catalog.source.size, 0);
  const job = { options: options ?? {}, diagnostics: ofJob, step: progressOf(total, options?.onProgress) };
  const folders = foldersOf(catalogs);
  const compiled: CompiledFile[][] = [];
  for (const [index, catalog] of catalogs.entries())
    compiled.push(await compileCatalog(catalog, folders[index] ?? '', job));
  const diagnostics = [ofJob, ...files.map((file) => file.diagnostics)].flat().sort(byPlace);
  return { files: diagnostics.some(({ severity }) => severity === 'error') ? [] : compiled.flat(), diagnostics };
}
