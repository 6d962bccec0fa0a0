import { resolve } from 'node:path';
import type { AnyDialect, CatalogOptions, ReadOptions } from '@isoform/catalog';
import { CATALOG_OPTION_NAMES } from '@isoform/catalog/internal';
import { loadLocale } from '@isoform/locale-data';
import { quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';

/** The flags that `isoform check`, `compile` and `convert` share. */
export interface SharedOptions
  extends Partial<CatalogOptions>,
    Pick<ReadOptions<AnyDialect>, 'dialect' | 'messageField'> {
  /** What the paths are relative to, also those in diagnostics. By default, the working folder. */
  readonly cwd?: string | undefined;
  /** `TAG` for all the files, or `FILE=TAG` for one file or folder, where the path has no locale or a wrong one. */
  readonly locale?: string | readonly string[] | undefined;
  /** `NAME` or `FILE=NAME`: the code page of files that are not Unicode. */
  readonly encoding?: string | readonly string[] | undefined;
  /** The JDK whose data Java's messages get; 25 by default. For another JVM's, pass `loadLocale` instead. */
  readonly jdk?: 17 | 25 | undefined;
}

export interface FileOptions extends SharedOptions {
  /** Files, folders or globs. */
  readonly paths: string | readonly string[];
}

/** The options with their defaults, and a list for each that may be one. */
export type Settings<Options extends SharedOptions = SharedOptions> = Options &
  CatalogOptions & {
    readonly cwd: string;
    readonly locale: readonly string[];
    readonly encoding: readonly string[];
  };

const SHARED_NAMES = ['cwd', 'locale', 'encoding', 'dialect', 'messageField', 'jdk', ...CATALOG_OPTION_NAMES] as const;

export function stringsOf(name: string, value: unknown = []): readonly string[] {
  const list = typeof value === 'string' ? [value] : value;
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list;
  throw wrongType(`The option ${name}`, 'a string or an array of them', value);
}

export function pathsOf({ paths }: FileOptions): readonly string[] {
  if (!paths?.length) throw rangeError('The option paths must name a file, a folder or a glob', 'invalid-option');
  return stringsOf('paths', paths);
}

export function settingsOf<Options extends SharedOptions>(
  options: Options,
  ownNames: readonly (keyof Options)[] = [],
): Settings<Options> {
  const read = readOptions(options, [...SHARED_NAMES, ...ownNames]) as Options;
  const { cwd = '', jdk } = read;
  if (typeof cwd !== 'string') throw wrongType('The option cwd', 'a string', cwd);
  if (jdk !== undefined && jdk !== 17 && jdk !== 25) {
    const remedy = 'for another JDK, run isoform compile --jdk PATH';
    throw rangeError(
      `The option jdk must be the number 17 or 25, not ${quote(String(jdk))}; ${remedy}`,
      'invalid-option',
    );
  }
  return {
    loadLocale: (tag: string) => loadLocale(tag, { jdk }),
    ...read,
    cwd: resolve(cwd),
    locale: stringsOf('locale', read.locale),
    encoding: stringsOf('encoding', read.encoding),
  };
}
