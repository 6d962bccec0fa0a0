import { defineConfig } from 'tsup';
import { split } from '../../tsup.config.ts';

// A bundler loads its plugin once, so there is no build with fewer files for Node.
export default defineConfig({ ...split, clean: true });
