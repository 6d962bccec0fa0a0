import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { isoform: 'src/index.ts' },
  format: 'esm',
  target: 'node20',
  // Each command is a chunk of its own, so a run loads only the packages that its command needs.
  splitting: true,
  clean: true,
});
