import { isIsoformError, wrongType } from '@isoform/support/internal';
import { getOrCreate } from '../collections.ts';
import { diagnose } from '../diagnostic.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Locale } from '../types.ts';

type Loader = Pick<CatalogOptions, 'loadLocale'>;

/** Each run has its own copy of the options, so what it has loaded lasts as long as the run. */
const loadedByRun = /* @__PURE__ */ new WeakMap<Loader, Map<string, Promise<Locale | undefined>>>();

async function load(tag: string, { loadLocale }: Loader): Promise<Locale | undefined> {
  if (typeof loadLocale !== 'function') {
    throw wrongType('The option loadLocale', "the function of '@isoform/locale-data'", loadLocale);
  }
  try {
    return await loadLocale(tag);
  } catch (error) {
    if (isIsoformError(error) && error.code === 'unknown-locale') return undefined;
    throw error;
  }
}

/** The data of a locale, or `undefined` if CLDR has none. A run gets the same object for a tag every time. */
export function localeOf(tag: string, options: Loader): Promise<Locale | undefined> {
  const loaded = getOrCreate(loadedByRun, options, () => new Map());
  return getOrCreate(loaded, tag, () => load(tag, options));
}

export function unknownLocale(file: CatalogFile, tag: string): Diagnostic {
  const message = `CLDR has no data for the locale ${tag}. Name another with --locale`;
  return diagnose(file, { severity: 'warning', rule: 'unknown-locale', message });
}
