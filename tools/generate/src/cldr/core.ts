import type { LocaleCore } from '../../../../packages/locale-data/src/types.ts';
import { localeFile } from './cldr.ts';
import { currencies } from './parts/currencies.ts';
import { numbers } from './parts/numbers.ts';
import { plurals } from './parts/plurals.ts';
import { currencyOf, regional } from './regions.ts';
import { filedAs, likelyRegionOf, regionOf } from './tags.ts';

function isRightToLeft(tag: string): boolean {
  const { layout } = localeFile<{ layout: { orientation: { characterOrder: string } } }>('misc', tag, 'layout');
  return layout.orientation.characterOrder === 'right-to-left';
}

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
    ...regional(likelyRegionOf(tag)),
    ...(isRightToLeft(filedAs(tag)) && { direction: 'rtl' }),
  };
}
