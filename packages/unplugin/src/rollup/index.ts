import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import { commonPlugin, compilerFor } from '../common.ts';
import type { PluginOptions } from '../options.ts';
import { startBuild } from '../rollup-build.ts';

/**
 * Checks and compiles catalogs before each build. Paths start at the working folder.
 *
 * @example
 * ```js
 * export default { input: 'src/main.js', plugins: [isoform({ paths: 'messages', out: 'src/messages' }), nodeResolve()] };
 * ```
 */
export function isoform(options: PluginOptions): Plugin {
  const common = commonPlugin(options);
  const compiler = compilerFor(options, process.cwd());
  const rollup: Partial<Plugin> = {
    async buildStart() {
      if (compiler) await startBuild(compiler, this);
    },
  };
  return createRollupPlugin<undefined>(() => ({ ...common, rollup }))() as Plugin;
}

export default isoform;
