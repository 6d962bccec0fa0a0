import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import { commonPlugin, compilerFor } from '../common.ts';
import type { Compiler } from '../compiler.ts';
import type { PluginOptions } from '../options.ts';
import { startBuild } from '../rollup-build.ts';
import { serve } from './dev-server.ts';

/**
 * Checks and compiles catalogs before each build, and under the dev server whenever one changes. Paths start at `root`.
 *
 * @example
 * ```js
 * export default { plugins: [isoform({ paths: 'messages', out: 'src/messages' })] };
 * ```
 */
export function isoform(options: PluginOptions): Plugin {
  const common = commonPlugin(options);
  let compiler: Compiler | undefined;
  let isBuild = false;
  const vite: Partial<Plugin> = {
    // The dev server bundles dependencies without plugins, so it would keep every locale.
    config: () => (options.locales ? { optimizeDeps: { exclude: ['@isoform/locale-data'] } } : undefined),
    configResolved({ root, command }) {
      compiler = compilerFor(options, root);
      isBuild = command === 'build';
    },
    async configureServer(server) {
      if (compiler) await serve(compiler, server);
    },
    async buildStart() {
      if (compiler && isBuild) await startBuild(compiler, this);
    },
  };
  return createVitePlugin<undefined>(() => ({ ...common, enforce: 'pre', vite }))() as Plugin;
}

export default isoform;
