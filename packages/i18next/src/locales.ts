// From i18next's languages to locale objects.
import type { MessageLocale } from '@isoform/message-format';
import { checkLocale, isIsoformError, type Subtags, subtagsOf } from '@isoform/support/internal';
import type { Host } from './host.ts';

export type LoadLocale = (tag: string) => Promise<MessageLocale>;

/** i18next's own names: its default fallback, and the mode that prints keys. */
const PSEUDO_LANGUAGES = ['dev', 'cimode'];
/** On a server the languages come from requests, so they have no bound of their own. */
const MOST_LANGUAGES = 1000;

/** Whether the built-in locale serves a language. */
export function isEnglish(language: string): boolean {
  return PSEUDO_LANGUAGES.includes(language) || subtagsOf(language)?.language === 'en';
}

export function isSameLanguage(first: string, second: string): boolean {
  return subtagsOf(first)?.language === subtagsOf(second)?.language;
}

/** The script counts first. Then the nearest locale has the same region, the next none, and the last another. */
function distance(wanted: Subtags, offered: Subtags | undefined): number {
  const hasOtherScript = !!wanted.script && !!offered?.script && offered.script !== wanted.script;
  if (offered?.language !== wanted.language || hasOtherScript) return Number.POSITIVE_INFINITY;
  const ofScript = wanted.script && !offered.script ? 3 : 0;
  return ofScript + (offered.region === wanted.region ? 0 : offered.region ? 2 : 1);
}

function nearestLocale(language: string, locales: readonly MessageLocale[]): MessageLocale | undefined {
  const wanted = subtagsOf(language);
  if (!wanted) return undefined;
  const distances = locales.map(({ tag, requestedTag = tag }: MessageLocale & { requestedTag?: string }) =>
    Math.min(distance(wanted, subtagsOf(tag)), distance(wanted, subtagsOf(requestedTag))),
  );
  const least = Math.min(...distances);
  return Number.isFinite(least) ? locales[distances.indexOf(least)] : undefined;
}

export class Locales {
  readonly #given: readonly MessageLocale[];
  readonly #loaded = new Map<string, MessageLocale>();

  constructor(given: readonly MessageLocale[]) {
    this.#given = given;
  }

  find(language: string): MessageLocale | undefined {
    return this.#loaded.get(language) ?? nearestLocale(language, [...this.#given, ...this.#loaded.values()]);
  }

  /**
   * Makes i18next wait for the locales of the languages that it loads. It has no hook for that, but `init`,
   * `changeLanguage` and `loadLanguages` all go through `loadResources`.
   */
  loadWith(host: Host, loadLocale: LoadLocale, onLoaded: () => void): void {
    const { loadResources } = host;
    host.loadResources = (first, second) => {
      const [language, done] = typeof first === 'function' ? [undefined, first] : [first, second];
      const named = [language ?? host.language ?? 'dev', ...(host.options.preload || [])];
      const languages = named.flatMap((name) => [name, ...host.services.languageUtils.toResolveHierarchy(name)]);
      const failure = Promise.all([...new Set(languages)].map((name) => this.#load(name, loadLocale, onLoaded))).then(
        () => undefined,
        (error: unknown) => error,
      );
      loadResources.call(host, language, (error) => failure.then((ofLocales) => done?.(error ?? ofLocales)));
    };
  }

  async #load(language: string, loadLocale: LoadLocale, onLoaded: () => void): Promise<void> {
    if (PSEUDO_LANGUAGES.includes(language) || this.#loaded.has(language)) return;
    try {
      const locale = checkLocale(await loadLocale(language), 'numbers', 'plurals');
      if (this.#loaded.size >= MOST_LANGUAGES) this.#loaded.delete(this.#loaded.keys().next().value as string);
      this.#loaded.set(language, locale);
      onLoaded();
    } catch (error) {
      // A language without data is reported when a message needs it.
      if (!isIsoformError(error) || error.code !== 'unknown-locale') throw error;
    }
  }
}
