// The one place where Java's formats read a locale.
import type { PluralRule } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support/internal';
import type { CompactPatterns } from '../locale/abbreviations.ts';
import { currencySymbol } from '../locale/currency.ts';
import { compact, plurals } from '../locale/en-us.generated.ts';
import { type LocaleNumbers, localeOf, type NumberLocale } from '../locale/locale.ts';
import type { CompactLocale } from './compact/options.ts';

/** The code for no currency, which is that of a locale without a region. */
export const NO_CURRENCY = 'XXX';

type WithNumbers = Pick<NumberLocale, 'tag' | 'numbers' | 'numberingSystems'>;

/** Java's digits are single UTF-16 units. For a numbering system outside the BMP, such as Adlam, it uses the Latin one. */
export function asJavaLocale<Locale extends WithNumbers>(locale: Locale): Locale {
  const isAstral = (locale.numbers.digits?.length ?? 0) > 10;
  return isAstral
    ? { ...locale, numbers: localePart(locale as WithNumbers, 'numberingSystems').latn as LocaleNumbers }
    : locale;
}

/** The option `locale` as Java sees it. The formats read only `numbers` and `currency` of it themselves. */
export function javaLocaleOf(given: NumberLocale | undefined): NumberLocale {
  return asJavaLocale(localeOf({ locale: given }));
}

/** What `¤` prints. `locale` is from `javaLocaleOf`. */
export function javaCurrencySymbol(locale: NumberLocale, code: string): string {
  return code === NO_CURRENCY ? '¤' : currencySymbol(locale, code);
}

// Java follows the minor units of ISO 4217, where ICU follows CLDR's view of what people use: HUF has 2 here, 0 there.
const NO_DIGITS =
  'ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF';
const THREE_DIGITS = 'BHD IQD JOD KWD LYD OMR TND';

/** The fraction digits of the `currency` factory. `locale` is from `javaLocaleOf`. */
export function javaCurrencyDigits(_locale: NumberLocale, code: string): number {
  if (NO_DIGITS.includes(code)) return 0;
  if (THREE_DIGITS.includes(code)) return 3;
  return code === 'CLF' ? 4 : 2;
}

export interface JavaCompactData {
  readonly patterns: CompactPatterns;
  readonly pluralRules: readonly PluralRule[];
}

/** What `CompactNumberFormat` reads of the option `locale`, beyond `javaLocaleOf`. */
export function javaCompactData(given: CompactLocale | undefined, style: 'short' | 'long'): JavaCompactData {
  if (!given) return { patterns: compact[style], pluralRules: plurals.cardinal };
  return { patterns: localePart(given, 'compact')[style], pluralRules: given.plurals.cardinal };
}
