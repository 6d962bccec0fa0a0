// icu-data is no entry point of the packages. It shows ICU's own data, for what CLDR's JSON lacks or has otherwise.
import { icu } from './native.ts';

export const availableLocales = (): string[] => icu.availableLocales();

/** One bundle without its parents, as `('', 'fr_CH')` or `('rbnf', 'en')`. ICU follows an alias from that same bundle. */
export const bundle = (tree: string, id: string): unknown => icu.bundle(tree, id);
