import { defineConfig } from 'vite';

// Relative addresses let the static build be served from any folder.
export default defineConfig({ base: './', build: { reportCompressedSize: false } });
