import { defineConfig, type Options } from 'tsup';
import { split } from '../../tsup.config.ts';

const build: Options = {
  ...split,
  entry: { index: 'src/index.ts', internal: 'src/internal/index.ts' },
  splitting: false,
  // tools/generate writes the loaders beside the output, one for each of these builds.
  esbuildPlugins: [
    {
      name: 'loaders',
      setup({ initialOptions, onResolve }): void {
        const path = `./loaders${initialOptions.outExtension?.['.js']}`;
        onResolve({ filter: /^#loaders$/ }, () => ({ path, external: true }));
      },
    },
  ],
};

export default defineConfig([
  build,
  {
    ...build,
    entry: ['src/index.ts'],
    format: 'esm',
    dts: false,
    clean: false,
    outExtension: () => ({ js: '.node.js' }),
  },
]);
