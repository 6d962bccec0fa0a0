import { type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { formatOf } from '@isoform/catalog/internal';
import { rangeError } from '@isoform/support/internal';
import { glob, isDynamicPattern } from 'tinyglobby';

export const WALK = { ignore: ['**/node_modules/**'], expandDirectories: false, absolute: true } as const;

export interface Found {
  /** As diagnostics show it. */
  readonly path: string;
  readonly operand: string;
  /** Whether it is an operand or matches a glob, rather than lying in a folder. */
  readonly isNamed: boolean;
}

/**
 * Whether a path has the extension of a catalog's file.
 *
 * @example
 * ```ts
 * isCatalogPath('i18n/app_de.arb'); // => true
 * ```
 */
export function isCatalogPath(path: string): boolean {
  return formatOf(path) !== undefined;
}

export function isWithin(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return fromFolder !== '..' && !fromFolder.startsWith(`..${sep}`) && !isAbsolute(fromFolder);
}

/** One spelling for each file, however it was reached: relative if it is under `cwd`. */
export function displayed(path: string, cwd: string): string {
  const whole = resolve(cwd, path);
  return isWithin(cwd, whole) ? relative(cwd, whole) : whole;
}

/** Whatever is wrong with a path is reported when the file is read. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The folder that holds all the files that an operand gives now or may give later. */
export function folderOf(operand: string, cwd: string): string {
  const stats = statsOf(resolve(cwd, operand));
  if (stats || !isDynamicPattern(operand)) {
    const isFile = stats ? !stats.isDirectory() : isCatalogPath(operand);
    return resolve(cwd, isFile ? dirname(operand) : operand);
  }
  const segments = operand.split('/');
  const fixed = segments.slice(
    0,
    Math.max(
      0,
      segments.findIndex((segment) => /[*?[{(!]/.test(segment)),
    ),
  );
  return resolve(cwd, fixed.join('/'));
}

async function expand(operand: string, cwd: string): Promise<Found[]> {
  const stats = statsOf(resolve(cwd, operand));
  const found = (paths: readonly string[], isNamed: boolean): Found[] =>
    paths.map((path) => ({ path: displayed(path, cwd), operand, isNamed }));
  if (stats?.isDirectory()) {
    const paths = (await glob('**', { ...WALK, cwd: resolve(cwd, operand) })).filter(isCatalogPath);
    if (!paths.length) throw rangeError(`${operand} has no .properties, .json or .arb file`);
    return found(paths, false);
  }
  if (stats || !isDynamicPattern(operand)) return found([operand], true);
  const paths = (await glob(operand, { ...WALK, cwd })).filter(isCatalogPath);
  if (!paths.length) throw rangeError(`No .properties, .json or .arb file matches ${operand}`);
  return found(paths, true);
}

/** The files that the operands give, each once, in the order of their paths. */
export async function findFiles(operands: readonly string[], cwd: string): Promise<Found[]> {
  const byPath = new Map<string, Found>();
  for (const operand of operands) {
    for (const file of await expand(operand, cwd)) if (!byPath.get(file.path)?.isNamed) byPath.set(file.path, file);
  }
  return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
