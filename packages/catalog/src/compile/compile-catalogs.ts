// 1. catalog-texts.ts: each viewer's messages become code that knows no locale (message-code.ts).
// 2. viewer.ts, formats.ts: the styles in them are resolved for each viewer's locale.
// 3. modules.ts, declarations.ts: both are spelled as modules, with their types.
import { MessageFormat } from '@isoform/message-format';
import { oneOf, quote, rangeError, wrongType } from '@isoform/support/internal';
import { type Catalog, catalogsOf } from '../catalog.ts';
import { compileFaults } from '../check/compile-faults.ts';
import { byPlace } from '../diagnostic.ts';
import { localeOf } from '../locales/load.ts';
import { languageOf, requireTag } from '../locales/tag.ts';
import { COMPILE_OPTION_NAMES, readCatalogOptions } from '../options.ts';
import { progressOf } from '../progress.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Locale } from '../types.ts';
import { catalogTexts } from './catalog-texts.ts';
import { exportsTypes, indexTypes, localeTypes } from './declarations.ts';
import { foldersOf } from './folders.ts';
import { EXTENSIONS } from './module-writer.ts';
import {
  CHUNKS,
  exportsModule,
  formatsModule,
  indexModule,
  type ModuleSettings,
  textsModule,
  zonesModule,
} from './modules.ts';
import { offerOf } from './offer.ts';
import { Viewer, withoutOtherJdk } from './viewer.ts';

export interface CompileOptions extends CatalogOptions {
  /** A broken message is a warning, and its fallback takes its place. */
  readonly skipBroken?: boolean | undefined;
  /** The zone in which dates are shown, unless `loadMessages` is given another. The default is UTC. */
  readonly timeZone?: string | undefined;
  /** What the modules put before a package's name. The default is the scope that this package has. */
  readonly importPrefix?: string | undefined;
  /** As for `MessageFormat`. Under Flutter's reading of ARB files, the default is `plain`. */
  readonly bareNumbers?: 'locale' | 'plain' | undefined;
  /** With `false`, no argument takes an amount, `{ amount, currency }`, and the modules hold no table of currencies. */
  readonly amounts?: boolean | undefined;
  /** As for the `MessageFormat` of MessageFormat 2. The other dialects isolate nothing. */
  readonly bidiIsolation?: 'default' | 'none' | undefined;
  /** `esm`, the default, gives `.mjs` files, and `commonjs` gives `.cjs` files. */
  readonly moduleFormat?: 'esm' | 'commonjs' | undefined;
}

export interface CompiledFile {
  /** Relative, with `/`: `index.mjs`, `de.d.mts` and so on, in a folder for each catalog if there are several. */
  readonly path: string;
  readonly text: string;
}

export interface Compilation {
  /** None if there is an error among the diagnostics. */
  readonly files: readonly CompiledFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** The tags that have a module. */
  readonly locales?: readonly string[];
}

/** What the catalogs of one call share. */
interface Run {
  readonly options: CompileOptions;
  readonly settings: ModuleSettings;
  /** The option `locales`. */
  readonly viewerTags: readonly string[];
  readonly viewers: Map<string, Viewer>;
  readonly locales: Map<string, Locale>;
  readonly diagnostics: Diagnostic[];
  readonly step: () => void;
}

function settingsOf(options: CompileOptions): ModuleSettings {
  const { timeZone, bareNumbers, amounts = true, importPrefix = '@isoform/', moduleFormat = 'esm' } = options;
  // A wrong zone fails here, rather than in the program that uses the modules.
  new MessageFormat('{0,time,short}', { timeZone, bareNumbers }).format([0]);
  oneOf('bidiIsolation', options.bidiIsolation ?? 'default', ['default', 'none']);
  if (typeof amounts !== 'boolean') throw wrongType('The option amounts', 'a boolean', amounts);
  if (typeof importPrefix !== 'string') throw wrongType('The option importPrefix', 'a string', importPrefix);
  return { timeZone, importPrefix, moduleFormat: oneOf('moduleFormat', moduleFormat, ['esm', 'commonjs']) };
}

function viewerTagOf(name: string): string {
  const tag = requireTag(name);
  if (tag && !/[-_][ux][-_]/i.test(name)) return tag;
  throw rangeError(
    `${quote(name)} cannot be a viewer's locale; write a tag without extensions, such as de-CH`,
    'invalid-option',
  );
}

/** A locale that CLDR lacks has the formats of its root. */
async function localeOrRoot(tag: string, { options }: Run): Promise<Locale> {
  return ((await localeOf(tag, options)) ?? (await localeOf('und', options))) as Locale;
}

/** The currencies that an amount can name and that may have a symbol, a name or digits of their own. */
async function currencyCodesOf(locale: Locale, { options }: Run): Promise<string[]> {
  if (options.amounts === false) return [];
  // English has a name for every currency that there has been.
  const english = await localeOf('en', options);
  return Object.keys({ ...english?.currencyNames, ...locale.currencyNames, ...locale.currencies })
    .filter((key) => /^[A-Z]{3}$/.test(key))
    .sort();
}

async function addViewer(tag: string, run: Run): Promise<void> {
  const locale = await localeOrRoot(tag, run);
  run.locales.set(tag, locale);
  const viewer = new Viewer({
    tag,
    locale,
    importable: withoutOtherJdk(await localeOrRoot(locale.tag, run)),
    currencyCodes: await currencyCodesOf(locale, run),
    fileLocales: run.locales,
  });
  run.viewers.set(tag, viewer);
}

async function mainRegionsOf(tags: readonly string[], { options }: Run): Promise<Map<string, string | undefined>> {
  const regions = new Map<string, string | undefined>();
  for (const language of new Set(tags.map(languageOf))) {
    const locale: { tag: string; region?: string } | undefined = await localeOf(language, options);
    regions.set(language, locale?.region);
  }
  return regions;
}

/** The paths are relative to the catalog's folder. */
async function compileCatalog(catalog: Catalog, run: Run): Promise<CompiledFile[]> {
  const { options, settings, viewerTags } = run;
  const { sourceTag } = catalog;
  const fileTags = [...catalog.files.keys()].map((tag) => tag || sourceTag).sort();
  const tags = [...new Set([...fileTags, ...viewerTags])];
  for (const tag of tags) if (!run.viewers.has(tag)) await addViewer(tag, run);
  const { textsByTag, declared, diagnostics } = catalogTexts(catalog, tags, options, run.step);
  run.diagnostics.push(...diagnostics);

  const { code, types } = EXTENSIONS[settings.moduleFormat];
  const files: CompiledFile[] = [];
  const add = (path: string, text: string): unknown => files.push({ path, text });
  const offer = offerOf({ fileTags, viewerTags, sourceTag, mainRegions: await mainRegionsOf(tags, run) });
  let hasZones = false;
  for (const [tag, texts] of textsByTag) {
    const viewer = run.viewers.get(tag) as Viewer;
    add(tag + code, exportsModule(viewer, texts, settings));
    add(tag + types, localeTypes(declared, settings));
    if (texts.tag === tag) add(`${CHUNKS}/${tag}.texts${code}`, textsModule(texts, settings));
    if (!offer.tags.includes(tag)) continue;
    const { text, readsOffsets } = formatsModule(viewer, texts, settings);
    add(`${CHUNKS}/${tag}.formats${code}`, text);
    hasZones ||= readsOffsets;
  }
  if (hasZones) add(`${CHUNKS}/zones${code}`, zonesModule(settings));
  add(`index${code}`, indexModule(offer, hasZones, settings));
  add(`index${types}`, indexTypes(declared, offer.tags, settings));
  add(`${CHUNKS}/types${types}`, exportsTypes(declared, settings));
  return files;
}

/**
 * Turns each catalog into modules with their types: `index.mjs` with `loadMessages`, and one for each locale with a
 * function for each message. The same files always give the same text.
 *
 * @example
 * ```ts
 * import { loadLocale } from '@isoform/locale-data';
 *
 * const { files } = await compileCatalogs([readCatalog('de.json', '{"hi": "Hallo {name}"}')], { loadLocale });
 * files.map(({ path }) => path).filter((path) => !path.includes('/')); // => ['de.mjs', 'de.d.mts', 'index.mjs', 'index.d.mts']
 * ```
 */
export async function compileCatalogs(files: readonly CatalogFile[], options: CompileOptions): Promise<Compilation> {
  const read = readCatalogOptions(options, COMPILE_OPTION_NAMES);
  const settings = settingsOf(read);
  const viewerTags = (read.locales ?? []).map(viewerTagOf).sort();
  const found: Diagnostic[] = [];
  const catalogs = catalogsOf(files, read, found);
  const faults: (readonly Diagnostic[])[] = [found, ...files.map((file) => file.diagnostics)];
  for (const catalog of catalogs) faults.push(await compileFaults(catalog, read));
  const diagnostics = faults.flat();
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    return { files: [], diagnostics: diagnostics.sort(byPlace), locales: [] };
  }

  const total = catalogs.reduce((sum, catalog) => sum + catalog.files.size * catalog.source.size, 0);
  const step = progressOf(total, read.onProgress);
  const run: Run = { options: read, settings, viewerTags, viewers: new Map(), locales: new Map(), diagnostics, step };
  const folders = foldersOf(catalogs);
  const compiled: CompiledFile[] = [];
  for (const [index, catalog] of catalogs.entries()) {
    for (const { path, text } of await compileCatalog(catalog, run))
      compiled.push({ path: folders[index] + path, text });
  }
  return { files: compiled, diagnostics: diagnostics.sort(byPlace), locales: [...run.viewers.keys()].sort() };
}
