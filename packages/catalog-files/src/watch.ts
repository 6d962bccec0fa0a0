import type { Stats } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { readOptions, wrongType } from '@isoform/support/internal';
import { watch } from 'chokidar';
import { folderOf, isCatalogPath, isWithin } from './find.ts';
import { COMPILE_NAMES, type CompileFilesOptions, type CompileResult, compileFiles } from './jobs.ts';
import { pathsOf, settingsOf } from './options.ts';

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MS = 75;

export interface WatchListeners {
  /** After each run. If it is not `ok`, the last good output is still in place. */
  readonly onResult: (result: CompileResult) => void | Promise<void>;
  /** For a run that `compileFiles` would end with an error, such as one that finds no file. Watching goes on. */
  readonly onError: (error: unknown) => void;
}

export interface Watcher {
  /** Stops watching, and waits for a run that is under way. */
  close(): Promise<void>;
}

/** Hidden folders and `node_modules` are not searched, so they are not watched. */
function isWatched(folder: string, path: string, stats: Stats | undefined): boolean {
  if (isWithin(path, folder)) return true;
  if (!isWithin(folder, path) || (stats?.isFile() && !isCatalogPath(path))) return false;
  return !relative(folder, path)
    .split(sep)
    .some((name) => name.startsWith('.') || name === 'node_modules');
}

/**
 * Compiles once, and again whenever a catalog is changed, added or removed. A module that an earlier run of this
 * watcher wrote goes when its locale or catalog does.
 *
 * @example
 * ```ts
 * const watcher = watchFiles(
 *   { paths: ['src/i18n'], out: 'src/messages' },
 *   { onResult: ({ diagnostics }) => diagnostics.forEach((each) => console.error(renderDiagnostic(each))), onError: console.error },
 * );
 * await watcher.close();
 * ```
 */
export function watchFiles(options: CompileFilesOptions, listeners: WatchListeners): Watcher {
  const settings = settingsOf(options, COMPILE_NAMES);
  const { onResult, onError } = readOptions(listeners, ['onResult', 'onError']);
  if (typeof onResult !== 'function') throw wrongType('The listener onResult', 'a function', onResult);
  if (typeof onError !== 'function') throw wrongType('The listener onError', 'a function', onError);

  let { previous } = settings;
  let runs = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let [isQueued, isClosed] = [false, false];

  const run = async (): Promise<void> => {
    isQueued = false;
    if (isClosed) return;
    const result = await compileFiles({ ...settings, previous });
    previous = result.outputs;
    await onResult(result);
  };
  const queue = (): void => {
    if (isQueued) return;
    isQueued = true;
    runs = runs.then(run).catch(onError);
  };

  const folders = pathsOf(settings).map((path) => folderOf(path, settings.cwd));
  // A folder is watched from its parent, so that it is still seen after a checkout has removed and restored it.
  const watcher = watch([...new Set(folders.map((folder) => dirname(folder)))], {
    ignoreInitial: true,
    ignored: (path, stats) => !folders.some((folder) => isWatched(folder, path, stats)),
  });
  // The first run waits until every folder is watched, so that no edit falls between the two.
  watcher.once('ready', queue).on('error', onError);
  watcher.on('all', (_, path) => {
    if (!isCatalogPath(path)) return;
    clearTimeout(timer);
    timer = setTimeout(queue, QUIET_MS);
  });

  return {
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await watcher.close();
      await runs;
    },
  };
}
