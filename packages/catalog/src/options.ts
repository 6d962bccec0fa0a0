import { oneOf, readOptions, wrongType } from '@isoform/support/internal';
import { requireTag } from './locales/tag.ts';
import type { CatalogOptions, ReadingOptions } from './types.ts';

/** The options that checking, compiling and converting share. */
export const CATALOG_OPTION_NAMES = [
  'loadLocale',
  'sourceLocale',
  'locales',
  'tags',
  'verbatim',
  'empty',
  'arb',
  'onProgress',
] as const;

/** Those that only compiling has. */
export const COMPILE_OPTION_NAMES = [
  'skipBroken',
  'timeZone',
  'importPrefix',
  'bareNumbers',
  'amounts',
  'bidiIsolation',
  'moduleFormat',
] as const;

export function checkReadingOptions({ empty, arb }: ReadingOptions): void {
  if (empty !== undefined) oneOf('empty', empty, ['fallback', 'keep']);
  if (arb !== undefined) oneOf('arb', arb, ['icu', 'flutter', 'flutter-escaping']);
}

/** A checked copy of the options that checking, compiling and converting share, and of those in `ownNames`. */
export function readCatalogOptions<Options extends Partial<CatalogOptions>>(
  options: Options,
  ownNames: readonly (keyof Options)[] = [],
): Options {
  const read = readOptions(options, [...CATALOG_OPTION_NAMES, ...ownNames]) as Options;
  const { sourceLocale, locales, onProgress } = read;
  checkReadingOptions(read);
  if (sourceLocale) requireTag(sourceLocale);
  if (locales !== undefined && !Array.isArray(locales)) throw wrongType('The option locales', 'an array', locales);
  for (const tag of locales ?? []) requireTag(tag);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType('The option onProgress', 'a function', onProgress);
  }
  return read;
}
