import { defineConfig } from 'tsup';
import { split } from '../../tsup.config.ts';

export default defineConfig({
  ...split,
  entry: ['src/index.ts'],
  splitting: false,
  // tools/generate writes the registry beside the output, in both module systems.
  esbuildPlugins: [
    {
      name: 'registry',
      setup(build): void {
        const path = `./registry${build.initialOptions.outExtension?.['.js']}`;
        build.onResolve({ filter: /^#registry$/ }, () => ({ path, external: true }));
      },
    },
  ],
});
