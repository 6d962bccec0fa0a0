// Catalogs are many small files, which Node reads several times faster one after another than through promises.
import { readFileSync, statSync } from 'node:fs';
import { normalize, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { MAX_FILE_BYTES } from '@isoform/catalog';
import { type FolderContents, type Input, readFolder, tooLarge, unreadable } from '@isoform/catalog/internal';
import { availableLocales } from '@isoform/locale-data';
import { rangeError } from '@isoform/support/internal';
import { displayed, type Found } from './find.ts';
import type { Settings } from './options.ts';

/** Codes that CLDR has replaced, and that `loadLocale` still knows. */
const REPLACED_LANGUAGES = ['tl', 'sh', 'mo'];

interface PerFile {
  readonly general: string | undefined;
  readonly byPath: ReadonlyMap<string, string>;
}

/** Reads a list of `[FILE=]VALUE`. FILE is the path of a file or a folder, or the end of one. */
function perFile(flag: string, values: readonly string[], found: readonly Found[], cwd: string): PerFile {
  const byPath = new Map<string, string>();
  for (const value of values.filter((each) => each.includes('='))) {
    const file = value.slice(0, value.lastIndexOf('='));
    const [whole, ending] = [displayed(file, cwd) + sep, normalize(`${sep}${file}${sep}`)];
    const exact = found.filter(({ path }) => (path + sep).startsWith(whole));
    const matches =
      exact.length && file.includes(sep) ? exact : found.filter(({ path }) => `${sep}${path}${sep}`.includes(ending));
    if (!matches.length)
      throw rangeError(`${flag} names ${file}, which is not among the files to read`, 'invalid-option');
    for (const { path } of matches) byPath.set(path, value.slice(file.length + 1));
  }
  return { general: values.findLast((value) => !value.includes('=')), byPath };
}

function bytesOf(path: string, cwd: string): Uint8Array {
  const refusal = (cause: string): Error => unreadable({ path, text: '' }, undefined, cause);
  try {
    const stats = statSync(resolve(cwd, path));
    // Refused here, before any of it is in memory.
    if (stats.size > MAX_FILE_BYTES) throw tooLarge(path);
    if (!stats.isFile()) throw refusal('This is not a file');
    return readFileSync(resolve(cwd, path));
  } catch (error) {
    const [, cause] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    throw cause ? refusal(`Cannot read the file: ${cause}`) : error;
  }
}

export function readFiles(found: readonly Found[], settings: Settings): FolderContents {
  const { cwd, dialect, messageField, sourceLocale } = settings;
  const locales = perFile('--locale', settings.locale, found, cwd);
  const encodings = perFile('--encoding', settings.encoding, found, cwd);
  const inputs = found.map(
    ({ path, operand, isNamed }): Input => ({
      path,
      operand,
      isNamed: isNamed || locales.byPath.has(path),
      locale: locales.byPath.get(path) ?? locales.general,
      encoding: encodings.byPath.get(path) ?? encodings.general,
      load: () => bytesOf(path, cwd),
    }),
  );
  const languages = new Set([...availableLocales().map((tag) => tag.split('-')[0]), ...REPLACED_LANGUAGES]);
  return readFolder(inputs, { dialect, messageField, sourceLocale, isLanguage: (code) => languages.has(code) });
}
