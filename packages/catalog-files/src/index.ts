// The file system around `@isoform/catalog`, for the command and for bundler plugins.
// 1. find.ts turns files, folders and globs into paths, and read.ts reads the catalogs among them.
// 2. jobs.ts checks, compiles or converts them, and write.ts puts the modules on disk.
// 3. watch.ts compiles again after each change, and render.ts shows a fault as text.
export { isCatalogPath } from './find.ts';
export {
  type CheckResult,
  type CompileFilesOptions,
  type CompileResult,
  type ConvertFileOptions,
  type ConvertResult,
  checkFiles,
  compileFiles,
  convertFile,
} from './jobs.ts';
export type { FileOptions } from './options.ts';
export { type RenderStyle, renderDiagnostic } from './render.ts';
export { type Watcher, type WatchListeners, watchFiles } from './watch.ts';
