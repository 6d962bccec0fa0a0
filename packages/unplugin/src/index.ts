// Each bundler has an entry point of its own, such as `@isoform/unplugin/vite`, which ties these to its hooks:
// 1. options.ts checks the options.
// 2. compiler.ts checks and compiles the catalogs when they have changed, and reports their faults.
// 3. common.ts limits `loadLocale` to the given locales.
export type { PluginOptions } from './options.ts';
