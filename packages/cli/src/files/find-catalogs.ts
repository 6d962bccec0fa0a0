import { stat } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { type GuessOptions, guessLocale } from '@isoform/catalog';
import { glob, isDynamicPattern } from 'tinyglobby';
import { Failure } from '../failure.ts';

const CATALOG_FILE = /\.(properties|json|arb)$/i;
const CATALOG_NAME = /\.arb$|(messages|strings|labels|resources|bundle|i18n|l10n|translations)\.\w+$/i;
const WALK = { ignore: ['**/node_modules/**'], expandDirectories: false } as const;

export interface Found {
  readonly paths: string[];
  /** Files in the folders that look like settings rather than messages. */
  readonly skipped: string[];
}

/** A folder also holds `package.json` or `application.properties`. A catalog has a translation, or a telling name. */
function sortOut(paths: string[], isLanguage: GuessOptions['isLanguage']): Found {
  const guesses = paths.map((path) => ({ path, ...guessLocale(path, { isLanguage, paths }) }));
  const translated = new Set(guesses.filter(({ locale }) => locale).map(({ catalog }) => catalog));
  const isCatalog = ({ path, catalog }: (typeof guesses)[number]): boolean =>
    translated.has(catalog) || CATALOG_NAME.test(path);
  if (!guesses.some(isCatalog)) return { paths, skipped: [] };
  const pathsWhere = (wanted: boolean): string[] =>
    guesses.filter((guess) => isCatalog(guess) === wanted).map(({ path }) => path);
  return { paths: pathsWhere(true), skipped: pathsWhere(false) };
}

async function expand(operand: string, isLanguage: GuessOptions['isLanguage']): Promise<Found> {
  const stats = await stat(operand).catch(() => undefined);
  if (stats?.isDirectory()) {
    const names = (await glob('**', { ...WALK, cwd: operand })).filter((name) => CATALOG_FILE.test(name));
    if (!names.length) throw new Failure(`${operand} has no .properties, .json or .arb file`);
    return sortOut(
      names.map((name) => join(operand, name)),
      isLanguage,
    );
  }
  if (stats || !isDynamicPattern(operand)) return { paths: [operand], skipped: [] };
  const paths = (await glob(operand, WALK)).filter((path) => CATALOG_FILE.test(path));
  if (!paths.length) throw new Failure(`No .properties, .json or .arb file matches ${operand}`);
  return { paths, skipped: [] };
}

/** The files that the operands name, each a file, a folder or a glob. */
export async function findCatalogs(
  operands: readonly string[],
  isLanguage: GuessOptions['isLanguage'],
): Promise<Found> {
  const found = await Promise.all(operands.map((operand) => expand(operand, isLanguage)));
  const paths = new Set(found.flatMap((each) => each.paths.map(displayed)));
  const skipped = found.flatMap((each) => each.skipped.map(displayed)).filter((path) => !paths.has(path));
  return { paths: [...paths].sort(), skipped: skipped.sort() };
}

/** One spelling for each file, however it was reached: relative if it is under the working folder. */
export function displayed(path: string): string {
  const fromHere = relative('', path);
  return fromHere.startsWith(`..${sep}`) ? resolve(path) : fromHere;
}
