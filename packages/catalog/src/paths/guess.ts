import { readOptions, wrongType } from '@isoform/support/internal';
import { getOrCreate } from '../collections.ts';
import { Layout } from './layout.ts';
import type { IsLanguage } from './readings.ts';

export interface GuessOptions {
  /**
   * Whether a code such as `de` or `fil` is a language, which keeps `user_ui` from being taken for a locale.
   * By default, any code of two letters is one.
   */
  readonly isLanguage?: (code: string) => boolean;
  /** The paths being read along with this one. They show that `de/id.json`, beside `fr/id.json`, is German. */
  readonly paths?: readonly string[];
}

interface Guess {
  readonly catalog: string;
  readonly locale: string;
}

/** A layout with all that it was made from, so that it is only used again for the same question. */
interface KnownLayout {
  readonly layout: Layout;
  readonly paths: readonly string[];
  readonly answers: ReadonlyMap<string, boolean>;
}

/** A program passes the same `paths` for each of its files, and analysing them every time would be quadratic. */
const layoutsByPaths = /* @__PURE__ */ new WeakMap<readonly string[], KnownLayout>();

export const hasTwoLetters: IsLanguage = (code) => code.length === 2;

function layoutOf(paths: readonly string[], isLanguage: IsLanguage): Layout {
  const known = layoutsByPaths.get(paths);
  const isCurrent =
    known?.paths.length === paths.length &&
    known.paths.every((path, index) => path === paths[index]) &&
    [...known.answers].every(([code, answer]) => isLanguage(code) === answer);
  if (isCurrent) return known.layout;

  if (!paths.every((path) => typeof path === 'string')) throw wrongType('The option paths', 'all strings', paths);
  const answers = new Map<string, boolean>();
  const layout = new Layout(paths, (code) => getOrCreate(answers, code, () => isLanguage(code)));
  layoutsByPaths.set(paths, { layout, paths: [...paths], answers });
  return layout;
}

/**
 * The catalog that a file belongs to and its locale, as far as the paths tell. The locale of a base file is `''`.
 *
 * @param options With `locale`, a normalized tag, only the catalog is left to find.
 * @example
 * ```ts
 * guessLocale('i18n/error_codes_pt_BR.properties'); // => { catalog: 'i18n/error_codes', locale: 'pt-BR' }
 * guessLocale('locales/de/app.json'); // => { catalog: 'locales/app', locale: 'de' }
 * guessLocale('de-app.json', { paths: ['de-app.json', 'en-app.json'] }); // => { catalog: 'app', locale: 'de' }
 * ```
 */
export function guessLocale(path: string, options: GuessOptions & { readonly locale?: string } = {}): Guess {
  if (typeof path !== 'string') throw wrongType('The path', 'a string', path);
  const {
    isLanguage = hasTwoLetters,
    paths = [path],
    locale,
  } = readOptions(options, ['isLanguage', 'paths', 'locale']);
  if (typeof isLanguage !== 'function') throw wrongType('The option isLanguage', 'a function', isLanguage);
  if (!Array.isArray(paths)) throw wrongType('The option paths', 'an array', paths);
  return layoutOf(paths, isLanguage).placeOf(path, locale);
}
