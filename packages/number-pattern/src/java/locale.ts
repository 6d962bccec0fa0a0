// The one place where Java's formats read a locale: CLDR's data with JDK 25's changes, or the whole data of one JDK.
import type { PluralRule } from '@isoform/plural-rules/internal';
import { localePart, rangeError } from '@isoform/support/internal';
import type { CompactPatterns } from '../locale/abbreviations.ts';
import { currencyEntry, currencySymbol } from '../locale/currency.ts';
import { compact, plurals } from '../locale/en-us.generated.ts';
import { type LocaleNumbers, localeOf, type NumberLocale } from '../locale/locale.ts';
import type { CompactLocale } from './compact/options.ts';

/** The code for no currency, which is that of a locale without a region. */
export const NO_CURRENCY = 'XXX';

type ByCode = Readonly<Record<string, string | undefined>>;
type JdkCompact = Partial<Record<'short' | 'long', CompactPatterns> & Pick<JavaCompactData, 'pluralRules'>>;

/** What this package reads of a locale's `jdk`. Whatever is absent is CLDR's. */
interface Jdk {
  readonly format?: number;
  /** `digits` is empty for ASCII digits. */
  readonly symbols?: Partial<LocaleNumbers>;
  readonly patterns?: Partial<LocaleNumbers['patterns']>;
  readonly currency?: string;
  /** Whose fraction digits count where there is no currency. */
  readonly digitsCurrency?: string;
  /** All the symbols that are not the ISO code. */
  readonly currencies?: ByCode;
  readonly compact?: JdkCompact;
}

type WithNumbers = Pick<NumberLocale, 'tag' | 'numbers' | 'numberingSystems' | 'jdk'>;

const jdkOf = ({ jdk = {} }: Pick<NumberLocale, 'jdk'>): Jdk => jdk;

function javaNumbers(locale: WithNumbers): LocaleNumbers {
  const { format = 1, symbols, patterns } = jdkOf(locale);
  if (format !== 1) {
    throw rangeError("A later release of Isoform wrote the locale's JDK data; upgrade this one", 'unsupported');
  }
  const { digits = '' } = { ...locale.numbers, ...symbols };
  // Java's digits are single UTF-16 units. For a numbering system outside the BMP, such as Adlam, it uses the Latin one.
  if (digits.length > 10) return localePart(locale, 'numberingSystems').latn as LocaleNumbers;
  if (!symbols && !patterns) return locale.numbers;
  const { numbers } = locale;
  return { ...numbers, ...symbols, digits: digits || undefined, patterns: { ...numbers.patterns, ...patterns } };
}

/** The locale with Java's `numbers` and `currency`. */
export function asJavaLocale<Locale extends WithNumbers>(locale: Locale): Locale {
  const numbers = javaNumbers(locale);
  const { currency } = jdkOf(locale);
  return numbers === locale.numbers && !currency ? locale : { ...locale, numbers, ...(currency && { currency }) };
}

/** The option `locale` as Java sees it. The formats read only `numbers` and `currency` of it themselves. */
export function javaLocaleOf(given: NumberLocale | undefined): NumberLocale {
  return asJavaLocale(localeOf({ locale: given }));
}

/** What `¤` prints. `locale` is from `javaLocaleOf`. */
export function javaCurrencySymbol(locale: NumberLocale, code: string): string {
  if (code === NO_CURRENCY) return '¤';
  const { currencies } = jdkOf(locale);
  if (currencies) return currencies[code] ?? code;
  return currencyEntry(locale, code)?.jdk ?? currencySymbol(locale, code);
}

// Java follows the minor units of ISO 4217, where ICU follows CLDR's view of what people use: HUF has 2 here, 0 there.
const NO_DIGITS =
  'ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF';
const THREE_DIGITS = 'BHD IQD JOD KWD LYD OMR TND';

/** The fraction digits of the `currency` factory. `locale` is from `javaLocaleOf`. */
export function javaCurrencyDigits(locale: NumberLocale, currency: string): number {
  const code = (currency === NO_CURRENCY && jdkOf(locale).digitsCurrency) || currency;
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
  const changes: JdkCompact = jdkOf(given).compact ?? (localePart(given, 'compact') as { jdk?: JdkCompact }).jdk ?? {};
  return {
    patterns: changes[style] ?? localePart(given, 'compact')[style],
    pluralRules: changes.pluralRules ?? given.plurals.cardinal,
  };
}
