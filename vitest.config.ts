import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the sources. Locale data has none: it is generated, so it resolves as a user's import does.
    alias: [
      { find: /^@isoform\/(support|testing)$/, replacement: `${root}tools/$1/src/index.ts` },
      { find: /^@isoform\/(?!locale-data)([\w-]+)(\/[\w-]+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
      {
        find: /^(?=@isoform\/locale-data)/,
        replacement: '',
        customResolver(specifier) {
          return this.resolve(specifier, `${root}packages/cli/package.json`, { skipSelf: true });
        },
      },
    ],
  },
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    server: { deps: { external: [/locale-data\/dist/] } },
    testTimeout: 120_000,
  },
});
