import { createWebpackPlugin } from 'unplugin';
import { commonPlugin, compilerFor, NAME } from '../common.ts';
import type { Fault, Report } from '../compiler.ts';
import type { PluginOptions } from '../options.ts';

/** What the plugin uses of webpack, which is not installed beside it when another bundler is. */
interface Webpack {
  readonly context: string;
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  readonly hooks: Record<'beforeRun' | 'watchRun', { tapPromise(name: string, run: () => Promise<void>): void }> & {
    readonly thisCompilation: { tap(name: string, run: (compilation: Compilation) => void): void };
  };
}

type Compilation = Record<'errors' | 'warnings', Error[]> &
  Record<'fileDependencies' | 'contextDependencies', { addAll(paths: Iterable<string>): void }>;

function compileBeforeBuilds(options: PluginOptions, { context, hooks, webpack }: Webpack): void {
  const compiler = compilerFor(options, context);
  if (!compiler) return;
  let report: Report | undefined;
  const refresh = async (): Promise<void> => {
    report = await compiler.refresh();
  };
  hooks.beforeRun.tapPromise(NAME, refresh);
  hooks.watchRun.tapPromise(NAME, refresh);

  const errorOf = ({ text }: Fault): Error => new webpack.WebpackError(text);
  hooks.thisCompilation.tap(NAME, (compilation) => {
    if (!report) return;
    compilation.errors.push(...report.errors.map(errorOf));
    compilation.warnings.push(...report.warnings.map(errorOf));
    compilation.fileDependencies.addAll(report.files);
    compilation.contextDependencies.addAll(report.folders);
  });
}

/**
 * Checks and compiles catalogs before each build. Paths start at `context`.
 *
 * @example
 * ```js
 * export default { plugins: [isoform({ paths: 'messages', out: 'src/messages' })] };
 * ```
 */
export function isoform(options: PluginOptions): { apply(compiler: object): void } {
  const common = commonPlugin(options);
  const webpack = (compiler: Webpack): void => compileBeforeBuilds(options, compiler);
  return createWebpackPlugin<undefined>(() => ({ ...common, webpack }))();
}

export default isoform;
