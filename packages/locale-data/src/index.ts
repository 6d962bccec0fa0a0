// The data is written by tools/generate, in the shapes of types.ts and parts/. The code is only `loadLocale`:
// 1. load-locale.ts reads a locale's name into subtags, and keeps what it has loaded.
// 2. tag/match.ts finds the nearest locale of CLDR, and fetch.ts imports it.
// 3. tag/tailor.ts applies the tag's region and keywords.
export { availableLocales, type LoadLocaleOptions, loadLocale } from './load-locale.ts';
export type { Locale, LocaleCore } from './types.ts';
