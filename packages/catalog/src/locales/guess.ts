// Tells a file's catalog and locale from its path: `messages_pt_BR`, `all.de`, `intl_zh_Hans`, `de/app`.
import { normalizeTag, subtagsOf } from './tag.ts';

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

interface Split extends Guess {
  /** The locale as the name spells it. */
  readonly written: string;
}

const EXTENSION = /\.(properties|json|arb)$/i;
const LIKELY_PAIR =
  /^((\w\w)_\2|(pt|zh|en|es|fr|de|nl)_(br|cn|tw|hk|us|gb|ca|au|mx|at|ch|be|han[st])|sr_(latn|cyrl))$/i;
/** Any word of four letters has the shape of a script, so only those that catalogs are written in count. */
const SCRIPTS = /^(Adlm|Arab|Beng|Cyrl|Deva|Guru|Han[st]|Jpan|Kore|Latn|Mong|Mtei|Olck|Tfng|Vaii)?$/;
const VARIANTS = /^(posix|valencia|tarask|polyton|1901|1996)?$/;
const LONGEST_TAG = 24;

function localeNamed(name: string, { isLanguage = (code) => code.length === 2 }: GuessOptions): string | undefined {
  const subtags = /[-_][ux][-_]/.test(name) ? undefined : subtagsOf(name);
  const isPlausible = subtags && SCRIPTS.test(subtags.script) && VARIANTS.test(subtags.variant);
  return isPlausible && isLanguage(subtags.language) ? normalizeTag(name) : undefined;
}

/** Every way to end the file's name with a locale, the longest locale first. */
function splitsOf(stem: string, separators: string, options: GuessOptions): Split[] {
  const splits = [];
  for (let start = Math.max(0, stem.length - LONGEST_TAG); start < stem.length; start++) {
    const written = stem.slice(start);
    const locale = (start === 0 || separators.includes(stem.charAt(start - 1))) && localeNamed(written, options);
    if (locale) splits.push({ catalog: stem.slice(0, Math.max(0, start - 1)), locale, written });
  }
  return splits;
}

/** In `user_id_de` the last part is the language, so a region in lower case after `_` has to be a likely one. */
function isSurelyOneLocale({ written, locale }: Split): boolean {
  const isInUsualCase = /^[a-z]/.test(written) && written.replaceAll('_', '-').slice(2) === locale.slice(2);
  return isInUsualCase || written.includes('-') || LIKELY_PAIR.test(written);
}

function guessFromName(name: string, options: GuessOptions & { locale?: string }): Guess {
  const stem = name.replace(EXTENSION, '');
  // In `application-it.properties`, the hyphen starts a Spring profile.
  const splits = splitsOf(stem, /\.properties$/i.test(name) ? '_.' : '_.-', options);
  const best =
    splits.find(({ locale }) => locale === options.locale) ?? splits.find(isSurelyOneLocale) ?? splits.at(-1);
  return best ?? { catalog: stem, locale: '' };
}

/** `above` and `folder` end in a slash unless they are empty. */
function segmentsOf(path: string): { above: string; folder: string; name: string } {
  const segments = path.replaceAll('\\', '/').split(/(?<=\/)/);
  const name = segments.pop() ?? '';
  const folder = segments.pop() ?? '';
  return { above: segments.join(''), folder, name };
}

function recursInOtherLocaleFolder(path: string, options: GuessOptions): boolean {
  const { above, folder, name } = segmentsOf(path);
  return (options.paths ?? []).some((otherPath) => {
    if (!otherPath.endsWith(name)) return false;
    const other = segmentsOf(otherPath);
    const isSibling = other.above === above && other.name === name && other.folder !== folder;
    return isSibling && localeNamed(other.folder.slice(0, -1), options);
  });
}

/** Whether another file has this one's whole name and then a locale, which makes this one its base file. */
function hasTranslation(path: string, options: GuessOptions): boolean {
  const stem = path.replace(EXTENSION, '');
  const { name } = segmentsOf(stem);
  return (options.paths ?? []).some((other) => {
    const guess = other.startsWith(stem) && guessFromName(segmentsOf(other).name, options);
    return !!guess && guess.locale !== '' && guess.catalog === name;
  });
}

/**
 * The catalog that a file belongs to and its locale, as far as its path tells. The locale of a base file is `''`.
 *
 * @param options With `locale`, a normalized tag, only the catalog is left to find.
 * @example
 * ```ts
 * guessLocale('i18n/error_codes_pt_BR.properties'); // => { catalog: 'i18n/error_codes', locale: 'pt-BR' }
 * guessLocale('locales/de/app.json'); // => { catalog: 'locales/app', locale: 'de' }
 * ```
 */
export function guessLocale(path: string, options: GuessOptions & { readonly locale?: string } = {}): Guess {
  const { above, folder, name } = segmentsOf(path);
  const byName = guessFromName(name, options);
  const byFolder = localeNamed(folder.slice(0, -1), options);
  const stem = name.replace(EXTENSION, '');
  const guess = (catalog: string, locale: string): Guess => ({ catalog, locale: options.locale ?? locale });

  if (byFolder && byFolder === byName.locale) return guess(above + byName.catalog, byFolder);
  if (byFolder && recursInOtherLocaleFolder(path, options)) return guess(above + stem, byFolder);
  if (options.locale === '' || hasTranslation(path, options)) return guess(above + folder + stem, '');
  // On its own, `in/` is far more often a folder of input than Java's old code for Indonesian.
  if (byFolder && !byName.locale && folder !== 'in/') return guess(above + stem, byFolder);
  return guess(above + folder + byName.catalog, byName.locale);
}
