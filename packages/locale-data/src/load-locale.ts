import { quote, rangeError, readOptions, type Subtags, subtagsOf, tagOf, wrongType } from '@isoform/support/internal';
import { fetchRegistry, fetchWhole, loadableTags } from './fetch.ts';
import { type JdkVersion, jdkOption, withJdk } from './jdk/load.ts';
import { nearestLocale, withoutAliases } from './tag/match.ts';
import { tailor } from './tag/tailor.ts';
import type { Locale } from './types.ts';

export interface LoadLocaleOptions {
  /** The tag to load in place of one that is malformed or has no data, such as `en`. Without it, those are errors. */
  readonly fallback?: string | undefined;
  /** The JDK whose data the `/java` entries get. The default is 25. */
  readonly jdk?: 17 | 25 | undefined;
}

/** The codes with which a tag is refused. */
const REFUSALS: readonly unknown[] = ['unknown-locale', 'unsupported'];

/** Formatters cache by locale object, so a tag gives the same one each time. Users choose the tags, hence the bound. */
const loaded = new Map<string, Locale>();
const MOST_LOADED = 500;

function readTag(name: string): Subtags {
  if (typeof name !== 'string') throw wrongType('The tag', 'a string', name);
  const subtags = subtagsOf(name);
  if (subtags) return subtags;
  throw rangeError(`${quote(name)} is not a locale; write a tag such as "de" or "pt-BR"`, 'unknown-locale');
}

/** The locale as ICU has it. */
async function cldrLocale(request: Subtags): Promise<Locale> {
  const requestedTag = tagOf(request);
  const isPlain = Object.keys(request.keywords).length === 0;
  if (isPlain && loadableTags().includes(requestedTag)) return fetchWhole(requestedTag);

  const registry = await fetchRegistry();
  const subtags = withoutAliases(request, registry);
  const tag = nearestLocale(subtags, registry);
  if (!tag) {
    const message = `CLDR has no data for the locale ${quote(requestedTag)}; check the tag, or pass { fallback: 'en' }`;
    throw rangeError(message, 'unknown-locale');
  }
  const locale = tailor(await fetchWhole(tag), subtags, registry);
  return requestedTag === tag ? locale : { ...locale, requestedTag };
}

async function load(name: string, jdk: JdkVersion): Promise<Locale> {
  const request = readTag(name);
  const key = JSON.stringify([request, jdk]);
  const locale = loaded.get(key) ?? (await withJdk(request, jdk, cldrLocale));
  // Another call may have finished meanwhile.
  if (!loaded.has(key)) {
    if (loaded.size >= MOST_LOADED) loaded.clear();
    loaded.set(key, locale);
  }
  return loaded.get(key) as Locale;
}

/**
 * Loads a whole locale by its BCP 47 tag, or by its name in Java, Android or POSIX. A bundle then holds every locale,
 * in lazy chunks, so import `@isoform/locale-data/<tag>/all` when you know the locale.
 *
 * @example
 * ```ts
 * (await loadLocale('zh_TW')).tag; // => 'zh-Hant-TW'
 * (await loadLocale('ar-EG-u-nu-latn')).numbers.decimal; // => '.'
 * (await loadLocale('xx', { fallback: 'en' })).tag; // => 'en'
 * await loadLocale('xx'); // throws unknown-locale
 * ```
 */
export async function loadLocale(tag: string, options?: LoadLocaleOptions): Promise<Locale> {
  // `tags.map(loadLocale)` passes an index.
  const { fallback, jdk } = readOptions(typeof options === 'number' ? undefined : options, ['fallback', 'jdk']);
  const version = jdkOption(jdk);
  try {
    return await load(tag, version);
  } catch (error) {
    if (fallback === undefined || !REFUSALS.includes((error as { code?: unknown }).code)) throw error;
    return load(fallback, version);
  }
}

/**
 * The tags that can be imported, as `@isoform/locale-data/<tag>`. In a bundle whose locales `@isoform/unplugin` limits,
 * it lists only those.
 *
 * @example
 * ```ts
 * availableLocales().includes('de-CH'); // => true
 * ```
 */
export function availableLocales(): string[] {
  return [...loadableTags()];
}
