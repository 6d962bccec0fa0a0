// The part of the plugin that is the same in every bundler.
import { createRequire } from 'node:module';
import type * as LocaleData from '@isoform/locale-data/internal';
import type { UnpluginOptions } from 'unplugin';
import { Compiler } from './compiler.ts';
import { checkOptions, type PluginOptions } from './options.ts';

export const NAME = 'isoform';

/** The list of lazy imports in locale-data, or in the single package. Vite's server adds a query. */
const LOADERS = /[\\/]locale-data[\\/](dist[\\/])?loaders(\.node)?\.c?js(\?.*)?$/;

/** The copy of the package that is being bundled writes its own shorter list, whatever its version. */
function limitedLoaders(id: string, locales: readonly string[]): Promise<string> {
  const file = id.replace(/\?.*$/, '');
  const localeData: typeof LocaleData = createRequire(file)('@isoform/locale-data/internal');
  return localeData.limitedLoaders(locales, file.endsWith('.cjs') ? 'commonJs' : 'esm');
}

/** Checks the options, and limits `loadLocale`. */
export function commonPlugin(options: PluginOptions): UnpluginOptions {
  checkOptions(options);
  const { locales } = options;
  if (!locales) return { name: NAME };
  return { name: NAME, load: { filter: { id: LOADERS }, handler: (id) => limitedLoaders(id, locales) } };
}

export function compilerFor(options: PluginOptions, projectRoot: string): Compiler | undefined {
  return options.paths === undefined ? undefined : new Compiler(options, projectRoot);
}
