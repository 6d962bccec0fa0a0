import type { PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import { commonPlugin, compilerFor } from '../common.ts';
import type { Fault, Report } from '../compiler.ts';
import type { PluginOptions } from '../options.ts';

const messageOf = ({ text, place }: Fault): PartialMessage => ({ text, location: place ?? null });

function compileBeforeBuilds(options: PluginOptions, build: PluginBuild): void {
  const compiler = compilerFor(options, build.initialOptions.absWorkingDir ?? process.cwd());
  if (!compiler) return;
  let report: Report | undefined;
  build.onStart(async () => {
    report = await compiler.refresh();
    return { errors: report.errors.map(messageOf), warnings: report.warnings.map(messageOf) };
  });
  // Only the hooks for modules can name files to watch. A result without a path leaves the resolving to others.
  build.onResolve({ filter: /./ }, ({ kind }) =>
    report && kind === 'entry-point' ? { watchFiles: [...report.files], watchDirs: [...report.folders] } : undefined,
  );
}

/**
 * Checks and compiles catalogs before each build. Paths start at `absWorkingDir`.
 *
 * @example
 * ```js
 * await build({ entryPoints: ['src/main.js'], bundle: true, plugins: [isoform({ paths: 'messages', out: 'src/messages' })] });
 * ```
 */
export function isoform(options: PluginOptions): Plugin {
  const common = commonPlugin(options);
  const esbuild = { setup: (build: PluginBuild) => compileBeforeBuilds(options, build) };
  return createEsbuildPlugin<undefined>(() => ({ ...common, esbuild }))();
}

export default isoform;
