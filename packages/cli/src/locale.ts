import { loadLocale } from '@isoform/locale-data';

/** The whole locale, since the built-in default lacks the names of units and currencies. */
export function localeFor(tag = 'en-US'): ReturnType<typeof loadLocale> {
  return loadLocale(tag);
}
