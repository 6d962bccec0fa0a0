import { createRequire } from 'node:module';

const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');

/** CLDR's own list rather than Isoform's, so that a locale that Isoform lost shows as a difference. */
export const cldrLocales: readonly string[] = availableLocales.full;
