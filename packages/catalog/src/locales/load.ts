import { wrongType } from '@isoform/support/internal';
import { diagnose } from '../diagnostic.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Locale } from '../types.ts';

/** The data of `tag`, the locale of `file`. If CLDR has none, that adds to `diagnostics`. */
export async function localeOf(
  file: CatalogFile,
  tag: string,
  options: Pick<CatalogOptions, 'loadLocale'>,
  diagnostics: Diagnostic[],
): Promise<Locale | undefined> {
  if (typeof options?.loadLocale !== 'function') {
    throw wrongType('The option loadLocale', "the function of '@isoform/locale-data'", options?.loadLocale);
  }
  try {
    return await options.loadLocale(tag);
  } catch (error) {
    if ((error as { code?: string }).code !== 'unknown-locale') throw error;
    const message = `CLDR has no data for the locale ${tag}. Name another with --locale`;
    diagnostics.push(diagnose(file, { severity: 'warning', rule: 'unknown-locale', message }));
    return undefined;
  }
}
