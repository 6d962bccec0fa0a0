export { type GuessOptions, guessLocale } from './locales/guess.ts';
export { MAX_FILE_BYTES, type ReadOptions, readCatalog } from './read/read-catalog.ts';
export type { CatalogFile, Diagnostic, Dialect, Entry, FileFormat, Rule } from './types.ts';
