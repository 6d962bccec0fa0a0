import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the sources.
    alias: [
      { find: /^@isoform\/(cases|checks)\/(.+)$/, replacement: `${root}tools/$1/src/$2.ts` },
      {
        find: /^@isoform\/(?!locale-data)([\w-]+)(\/[\w-]+)?$/,
        replacement: `${root}packages/$1/src$2/index.ts`,
      },
    ],
  },
  plugins: [
    {
      // Locale data is generated and no library may depend on it, so it resolves as it does for the command.
      name: 'locale-data',
      enforce: 'pre',
      resolveId(specifier) {
        if (!specifier.startsWith('@isoform/locale-data')) return null;
        return this.resolve(specifier, `${root}packages/cli/package.json`, { skipSelf: true });
      },
    },
  ],
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    server: { deps: { external: [/locale-data\/dist/] } },
    testTimeout: 120_000,
  },
});
