// A tag is read (tag.ts), matched to a CLDR locale (resolve.ts) and loaded (load-locale.ts).
// The data modules and the registry of them are written by tools/cldr.
export { availableLocales, type LoadLocaleOptions, loadLocale } from './load-locale.ts';
export type { Locale, LocaleCore } from './types.ts';
