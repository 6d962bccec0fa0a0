// Keeps the compiled catalogs up to date over the builds of one bundler.
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Diagnostic } from '@isoform/catalog';
import { type CompileFilesOptions, checkFiles, compileFiles, renderDiagnostic } from '@isoform/catalog-files';
import { escapeInvisible } from '@isoform/support/internal';
import type { PluginOptions } from './options.ts';

export interface Fault {
  /** It names the place and shows the line, and is safe for a terminal. */
  readonly text: string;
  /** The path is absolute. As in the bundlers, lines count from 1 and columns from 0. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

export interface Report {
  /** If there are any, the output is still that of the last run without errors. */
  readonly errors: readonly Fault[];
  readonly warnings: readonly Fault[];
  /** What to watch, as absolute paths. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** Some file systems round their times down by this much. */
const CLOCK_STEP_MS = 2000;

/** Whether `path` is `folder` or lies in it. Both are absolute. */
export const isWithin = (folder: string, path: string): boolean => (path + sep).startsWith(folder + sep);

export const textOf = (faults: readonly Fault[]): string => faults.map(({ text }) => text).join('\n\n');

export class Compiler {
  readonly #options: PluginOptions;
  readonly #root: string;
  #last: { readonly report: Report; readonly startedAt: number } | undefined;
  #outputs: readonly string[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: PluginOptions, projectRoot: string) {
    this.#options = options;
    this.#root = resolve(projectRoot, options.cwd ?? '');
  }

  /** Compiles if a catalog may have changed, and otherwise gives the same report again. Calls take turns. */
  refresh(): Promise<Report> {
    const report = this.#queue.then(() => this.#refresh());
    this.#queue = report.catch(() => undefined);
    return report;
  }

  async #refresh(): Promise<Report> {
    const last = this.#last;
    if (last && !this.#isStale(last.report, last.startedAt)) return last.report;
    const startedAt = Date.now();
    const report = await this.#run().catch((error: Error) => {
      // At the start the cause is in the options. Later it may pass, as when a checkout takes the files away for a moment.
      if (!last) throw error;
      return { ...last.report, errors: [{ text: escapeInvisible(error.message) }], warnings: [] };
    });
    this.#last = { report, startedAt };
    return report;
  }

  /** Not every bundler tells what has changed. A folder changes when a file is added to it. */
  #isStale({ errors, files, folders }: Report, since: number): boolean {
    const hasChanged = (path: string): boolean =>
      (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? Number.POSITIVE_INFINITY) > since - CLOCK_STEP_MS;
    return errors.length > 0 || [...files, ...folders].some(hasChanged) || !this.#outputs.every(existsSync);
  }

  async #run(): Promise<Report> {
    const own = { cwd: this.#root, previous: this.#outputs };
    const options: CompileFilesOptions = Object.setPrototypeOf(own, this.#options);
    const checked = this.#options.check === false ? undefined : await checkFiles(options);
    if (checked && !checked.ok && !options.skipBroken) {
      const files = [...checked.files, ...checked.diagnostics].map(({ path }) => resolve(this.#root, path));
      return this.#report(false, checked.diagnostics, files, this.#last?.report.folders ?? []);
    }
    const { ok, diagnostics, inputs, folders, outputs } = await compileFiles(options);
    this.#outputs = outputs;
    return this.#report(ok, [...(checked?.diagnostics ?? []), ...diagnostics], inputs, folders);
  }

  #report(ok: boolean, found: readonly Diagnostic[], files: readonly string[], folders: readonly string[]): Report {
    // The check and the compiler find some faults alike.
    const byPlace = new Map(found.map((each) => [[each.path, each.line, each.column, each.rule].join(), each]));
    const stops = ({ severity }: Diagnostic): boolean => !ok && severity === 'error';
    const faultOf = (diagnostic: Diagnostic): Fault => ({
      text: renderDiagnostic(diagnostic),
      place: { file: resolve(this.#root, diagnostic.path), line: diagnostic.line, column: diagnostic.column - 1 },
    });
    const diagnostics = [...byPlace.values()];
    return {
      errors: diagnostics.filter(stops).map(faultOf),
      warnings: diagnostics.filter((each) => !stops(each)).map(faultOf),
      files: [...new Set(files)],
      // A bundler that watched the whole project would see its own output, and never rest.
      folders: [...new Set([...folders, ...files.map(dirname)])].filter((folder) => !isWithin(folder, this.#root)),
    };
  }
}
