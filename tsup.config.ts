// The build that the library packages run, from its own folder.
import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

interface Manifest {
  readonly exports: Record<string, unknown>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The entry point `./java` is built from `src/java/index.ts`, and `.` from `src/index.ts`. */
const entry = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => [subpath.slice(2) || 'index', `src${subpath.slice(1)}/index.ts`]);

const common: Options = {
  entry: Object.fromEntries(entry),
  target: 'es2022',
  // Drops the bare imports of shared chunks, about which bundlers warn.
  treeshake: { moduleSideEffects: false },
};

/** The entries share their code through chunks, so that a bundle holds each piece once, and only if it is used. */
export const split: Options = {
  ...common,
  format: ['esm', 'cjs'],
  splitting: true,
  // Inlines named constants, which a user's bundler cannot do once they are `var`s in a chunk. Names stay.
  minifySyntax: true,
  // The two builds run at once.
  clean: ['!*.node.js'],
  // tsup itself sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};

/**
 * One file for each entry, with what it uses of the engines below it: Node spends milliseconds on every package that it
 * imports, and reads all of a module however little is used. The condition `node` selects these, unless `module`, which
 * only bundlers set, comes first. Entries thus must not share state or classes. `Decimal` reaches users, so it stays apart.
 */
const flat: Options = {
  ...common,
  format: 'esm',
  splitting: false,
  noExternal: [
    /^@isoform\/(support|decimal-core|plural-rules|choice-format|number-pattern)\/internal$/,
    /^@isoform\/date-pattern/,
  ],
  outExtension: () => ({ js: '.node.js' }),
};

export default defineConfig(entry.length > 1 ? [split, flat] : split);
