import { availableLocales, loadLocale } from '@isoform/locale-data';

/** The whole locale, since the built-in default lacks the names of units and currencies. */
export function localeFor(tag = 'en-US'): ReturnType<typeof loadLocale> {
  return loadLocale(tag);
}

let languages: ReadonlySet<string | undefined> | undefined;

/** Whether CLDR has data for a language. That tells `app_fil` from `app_old`. */
export function isLanguage(code: string): boolean {
  languages ??= new Set(availableLocales().map((tag) => tag.split('-')[0]));
  return languages.has(code);
}
