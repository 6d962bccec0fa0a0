import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import {
  type CatalogFile,
  type CatalogOptions,
  type Diagnostic,
  type Dialect,
  MAX_FILE_BYTES,
  readCatalog,
} from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { usageFailure } from '../failure.ts';
import type { Io } from '../io.ts';
import { isLanguage } from '../locale.ts';
import type { Progress } from '../terminal/progress.ts';
import { printNote } from '../terminal/report.ts';
import { counted } from '../terminal/text.ts';
import { displayed, findCatalogs } from './find-catalogs.ts';

export interface CatalogFlags {
  readonly dialect?: Dialect;
  readonly locale?: readonly string[];
  readonly encoding?: readonly string[];
  readonly sourceLocale?: string;
  readonly verbatim?: boolean;
  readonly tags?: boolean;
}

export interface Read {
  readonly files: CatalogFile[];
  /** One for each file that could not be read. */
  readonly failures: Diagnostic[];
}

/** Reads a repeatable `[FILE=]VALUE` option as a look-up by path. FILE is a path or a file's name. */
function perFile(
  flag: string,
  values: readonly string[] = [],
  paths: readonly string[],
): (path: string) => string | undefined {
  const byPath = new Map<string, string>();
  for (const value of values.filter((each) => each.includes('='))) {
    const file = value.slice(0, value.lastIndexOf('='));
    const matches = paths.filter((path) => path === displayed(file) || basename(path) === file);
    if (!matches.length) throw usageFailure(`${flag} names ${file}, which is not among the files to read`);
    for (const path of matches) byPath.set(path, value.slice(file.length + 1));
  }
  const general = values.findLast((value) => !value.includes('='));
  return (path) => byPath.get(path) ?? general;
}

async function bytesOf(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  // Refused here, before any of it is in memory.
  if (stats.size > MAX_FILE_BYTES) throw fileFault(path, 'The file is larger than 64 MB; split it');
  if (!stats.isFile()) throw fileFault(path, 'This is not a file');
  return readFile(path);
}

function fileFault(path: string, message: string): Error & { diagnostic: Diagnostic } {
  const diagnostic = { severity: 'error', rule: 'unreadable-file', message, path, line: 1, column: 1 } as const;
  return Object.assign(new Error(message), { diagnostic });
}

function diagnosticOf(path: string, error: unknown): Diagnostic {
  const { diagnostic, errno = 0 } = error as { diagnostic?: Diagnostic; errno?: number };
  if (diagnostic) return diagnostic;
  const [, cause] = getSystemErrorMap().get(errno) ?? [];
  if (!cause) throw error;
  return fileFault(path, `Cannot read the file: ${cause}`).diagnostic;
}

export async function readFiles(paths: readonly string[], flags: CatalogFlags, progress: Progress): Promise<Read> {
  const localeOf = perFile('--locale', flags.locale, paths);
  const encodingOf = perFile('--encoding', flags.encoding, paths);
  const read: Read = { files: [], failures: [] };
  for (const [index, path] of paths.entries()) {
    progress.show(`Reading file ${index + 1} of ${paths.length}`);
    const options = { dialect: flags.dialect, locale: localeOf(path), encoding: encodingOf(path), isLanguage, paths };
    try {
      read.files.push(readCatalog(path, await bytesOf(path), options));
    } catch (error) {
      read.failures.push(diagnosticOf(path, error));
    }
  }
  return read;
}

export async function readOperands(
  operands: readonly string[],
  flags: CatalogFlags,
  progress: Progress,
  io: Io,
): Promise<Read> {
  const { paths, skipped } = await findCatalogs(operands, isLanguage);
  if (skipped.length) {
    const which = skipped.slice(0, 3).join(', ') + (skipped.length > 3 ? ', …' : '');
    printNote(
      `Skipped ${counted(skipped.length, 'file')} without translations (${which}). Name a file to include it`,
      io,
    );
  }
  return readFiles(paths, flags, progress);
}

/** The options of the library that all three commands share. `activity` labels the progress line. */
export function catalogOptions(
  { sourceLocale, verbatim, tags }: CatalogFlags,
  progress: Progress,
  activity: string,
): CatalogOptions {
  const onProgress = (share: number): void => progress.show(`${activity} ${Math.floor(share * 100)}%`);
  return { loadLocale, sourceLocale, verbatim, tags, onProgress };
}
