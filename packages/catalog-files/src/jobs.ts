import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  type AnyDialect,
  type CatalogFile,
  type CompileOptions,
  type ConvertOptions,
  checkCatalogs,
  compileCatalogs,
  convertCatalog,
  type Diagnostic,
} from '@isoform/catalog';
import { byPlace, COMPILE_OPTION_NAMES, catalogsOf, formatOf } from '@isoform/catalog/internal';
import { wrongType } from '@isoform/support/internal';
import { displayed, findFiles, folderOf } from './find.ts';
import { type FileOptions, pathsOf, type Settings, type SharedOptions, settingsOf, stringsOf } from './options.ts';
import { readFiles } from './read.ts';
import { removeModules, staleModules, writeModules } from './write.ts';

export interface CheckResult {
  /** Whether there is no error among the diagnostics. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that could be read. */
  readonly files: readonly CatalogFile[];
  /** The files in the folders that were taken for settings. */
  readonly skipped: readonly string[];
}

export interface CompileFilesOptions extends FileOptions, Omit<CompileOptions, 'loadLocale'> {
  /** The folder to write to. */
  readonly out: string;
  /** The `outputs` of an earlier run. Those that this run has no more are removed. */
  readonly previous?: readonly string[] | undefined;
  /** Removes every compiled file in `out` that this run did not produce. */
  readonly clean?: boolean | undefined;
}

/** Its lists of paths are absolute, but for `skipped`. If it is not `ok`, nothing on disk has changed. */
export interface CompileResult extends CheckResult {
  /** Every file that was found, and the folders in which a new one would be. */
  readonly inputs: readonly string[];
  readonly folders: readonly string[];
  /** The locales that have modules. */
  readonly locales: readonly string[];
  /** Every file of the output; if the run is not `ok`, `previous`. */
  readonly outputs: readonly string[];
  /** Those that were new or different. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  /** The compiled files that another run left in `out`. */
  readonly stale: readonly string[];
}

export interface ConvertFileOptions
  extends SharedOptions,
    Pick<ConvertOptions<AnyDialect>, 'to' | 'toDialect' | 'ascii'> {}

export interface ConvertResult extends Omit<CheckResult, 'skipped'> {
  /** Empty if the file could not be read. */
  readonly text: string;
}

export const COMPILE_NAMES = ['paths', 'out', 'previous', 'clean', ...COMPILE_OPTION_NAMES] as const;

const hasNoError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.every(({ severity }) => severity !== 'error');

/**
 * Does what `isoform check` does. A fault of a catalog is a diagnostic; only wrong options and paths that give no file
 * are errors.
 *
 * @example
 * ```ts
 * const { ok, diagnostics } = await checkFiles({ paths: ['absent.json'] });
 * [ok, diagnostics[0].rule]; // => [false, 'unreadable-file']
 * ```
 */
export async function checkFiles(options: FileOptions): Promise<CheckResult> {
  const settings = settingsOf(options, ['paths']);
  const {
    files,
    skipped,
    diagnostics: ofReading,
  } = readFiles(await findFiles(pathsOf(settings), settings.cwd), settings);
  const found = await checkCatalogs(files, settings);
  // A source file that could not be read is not also reported as absent.
  const shown = hasNoError(ofReading) ? found : found.filter(({ rule }) => rule !== 'no-source');
  const diagnostics = [...ofReading, ...shown].sort(byPlace);
  return { ok: hasNoError(diagnostics), diagnostics, files, skipped };
}

/**
 * Does what `isoform compile` does. It writes only the files that change, and none if a catalog has an error.
 *
 * @example
 * ```ts
 * const { ok, written } = await compileFiles({ paths: ['absent.json'], out: 'messages' });
 * [ok, written]; // => [false, []]
 * ```
 */
export async function compileFiles(options: CompileFilesOptions): Promise<CompileResult> {
  const settings = settingsOf(options, COMPILE_NAMES);
  const { cwd } = settings;
  const paths = pathsOf(settings);
  if (typeof settings.out !== 'string') throw wrongType('The option out', 'a string', settings.out);
  const previous = stringsOf('previous', settings.previous);
  const found = await findFiles(paths, cwd);
  const { files, skipped, diagnostics: ofReading } = readFiles(found, settings);
  const compilation = hasNoError(ofReading) ? await compileCatalogs(files, settings) : undefined;
  const diagnostics = [...ofReading, ...(compilation?.diagnostics ?? [])].sort(byPlace);
  const inputs = found.map(({ path }) => resolve(cwd, path));
  const read = { diagnostics, files, skipped, inputs, folders: [...new Set(paths.map((path) => folderOf(path, cwd)))] };
  if (!compilation || !hasNoError(diagnostics)) {
    return { ...read, ok: false, locales: [], outputs: previous, written: [], removed: [], stale: [] };
  }

  const out = resolve(cwd, settings.out);
  const modules = compilation.files.map(({ path, text }) => ({ path: resolve(out, path), text }));
  const outputs = modules.map(({ path }) => path);
  const written = writeModules(modules, cwd);
  const leftOver = await staleModules(out, outputs, settings.moduleFormat);
  const removable = new Set(settings.clean ? leftOver : previous);
  const removed = leftOver.filter((path) => removable.has(path));
  removeModules(removed, out);
  const stale = leftOver.filter((path) => !removable.has(path));
  return { ...read, ok: true, locales: compilation.locales ?? [], outputs, written, removed, stale };
}

/** The template beside an ARB file, which declares the formats of its placeholders. */
async function templateOf({ path }: CatalogFile, settings: Settings): Promise<CatalogFile | undefined> {
  const { cwd } = settings;
  const names = readdirSync(resolve(cwd, dirname(path))).filter((name) => formatOf(name) === 'arb');
  const found = names.map((name) => ({ path: join(dirname(path), name), operand: path, isNamed: true }));
  const { files } = readFiles(found, settings);
  const catalog = catalogsOf(files, settings, []).find((each) =>
    [...each.files.values()].some((file) => file.path === path),
  );
  return catalog?.source.values().next().value?.file;
}

/**
 * Does what `isoform convert` does.
 *
 * @example
 * ```ts
 * (await convertFile('absent.json', { to: 'properties' })).ok; // => false
 * ```
 */
export async function convertFile(path: string, options: ConvertFileOptions): Promise<ConvertResult> {
  if (typeof path !== 'string') throw wrongType('The path', 'a string', path);
  const settings = settingsOf(options, ['to', 'toDialect', 'ascii']);
  const found = { path: displayed(path, settings.cwd), operand: path, isNamed: true };
  const { files, diagnostics: failures } = readFiles([found], settings);
  const [file] = files;
  if (!file) return { ok: false, diagnostics: failures, files, text: '' };
  const source = formatOf(path) === 'arb' ? await templateOf(file, settings) : undefined;
  const { text, diagnostics } = await convertCatalog(file, { ...settings, source });
  return { ok: hasNoError(diagnostics), diagnostics, files, text };
}
