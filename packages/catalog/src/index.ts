// Bytes become a CatalogFile (read/), files that differ only in their locale become a catalog (catalog.ts), and
// check/, convert/ and compile/ work on the trees of its messages. Nothing here touches a file system.
export { type BundleArguments, type BundleMessages, type BundleOptions, MessageBundle } from './bundle.ts';
export { checkCatalogs } from './check/check-catalogs.ts';
export {
  type Compilation,
  type CompiledFile,
  type CompileOptions,
  compileCatalogs,
} from './compile/compile-catalogs.ts';
export { isCompiledFile } from './compile/source-text.ts';
export { type Conversion, type ConvertOptions, convertCatalog } from './convert/convert-catalog.ts';
export { type GuessOptions, guessLocale } from './locales/guess.ts';
export { MAX_FILE_BYTES, type ReadOptions, readCatalog } from './read/read-catalog.ts';
export type { CatalogFile, CatalogOptions, Diagnostic, Dialect, Entry, FileFormat, Rule } from './types.ts';
