// The one build that every package runs, from its own folder.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';

interface Manifest {
  readonly exports: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The entry point `./java` is built from `src/java/index.ts`, and `.` from `src/index.ts`. */
const entry = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => [subpath.slice(2) || 'index', `src${subpath.slice(1)}/index.ts`]);

/** `tools/support` is inlined, but a package that has decimal-core takes its copy, so that a bundle holds only one. */
const sharedSupport: Plugin = {
  name: 'shared-support',
  setup(build): void {
    build.onResolve({ filter: /^@isoform\/support$/ }, () => ({
      path: '@isoform/decimal-core/internal',
      external: true,
    }));
  },
};

export default defineConfig({
  entry: Object.fromEntries(entry),
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Lets the entries of a package share their classes, in CommonJS too.
  splitting: true,
  clean: true,
  esbuildPlugins: manifest.dependencies?.['@isoform/decimal-core'] ? [sharedSupport] : [],
  // Drops the bare imports of shared chunks, about which bundlers warn.
  treeshake: { moduleSideEffects: false },
  // tsup itself sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
