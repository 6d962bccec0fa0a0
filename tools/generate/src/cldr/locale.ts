import type { LocaleCore } from '../../../../packages/locale-data/src/types.ts';
import { compact } from './parts/compact.ts';
import { currencies, currencyNames } from './parts/currencies.ts';
import { dates } from './parts/dates.ts';
import { numberingSystems, numbers } from './parts/numbers.ts';
import { plurals } from './parts/plurals.ts';
import { units } from './parts/units.ts';
import { currencyOf, weekOf } from './regions.ts';
import { filedAs, likelyRegionOf, regionOf } from './tags.ts';

/** Each part that is an import of its own, from the tag of a locale that has files. */
export const PARTS: Readonly<Record<string, (tag: string) => object>> = {
  compact,
  currencies,
  currencyNames,
  dates,
  numberingSystems,
  units,
};

export function core(tag: string): LocaleCore {
  const currency = currencyOf(regionOf(tag));
  const symbols = currencies(filedAs(tag));
  const own = [currency, currencyOf(likelyRegionOf(tag))].map((code) => [code, symbols[code] ?? {}]);
  return {
    tag,
    numbers: numbers(filedAs(tag)),
    currency,
    ownCurrencies: Object.fromEntries(own),
    plurals: plurals(tag),
    week: weekOf(likelyRegionOf(tag)),
  };
}
