// Nothing here touches a file system.
// 1. paths/ tells each file's catalog and locale from the set of paths, with the tags and the fallback of locales/.
// 2. read/ turns a file's bytes into entries, and catalog.ts puts the files that differ only in their locale together.
// 3. messages/ says what an entry means: it respells ARB and extensions in ICU's syntax, and parses the result.
// 4. check/, convert/ and compile/ work on those trees. bundle.ts formats the entries at run time instead.
// In each of those, the files named for mf2 do the same for MessageFormat 2, which has a data model in place of a tree.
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
export { type GuessOptions, guessLocale } from './paths/guess.ts';
export { MAX_FILE_BYTES, type ReadOptions, readCatalog } from './read/read-catalog.ts';
export type { AnyDialect, CatalogFile, CatalogOptions, Diagnostic, Dialect, Entry, FileFormat, Rule } from './types.ts';
