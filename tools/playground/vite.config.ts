import { defineConfig } from 'vite';
import { manual } from './manual.ts';

// Relative addresses let the static build be served from any folder.
export default defineConfig({ base: './', plugins: [manual], build: { reportCompressedSize: false } });
