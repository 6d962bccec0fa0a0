// The slice of a locale that number formats read, and the built-in one.
import type { PluralLocale } from '@isoform/plural-rules/internal';
import { checkLocale } from '@isoform/support/internal';
import type { Symbols } from '../engine/types.ts';
import { numbers } from './en-us.generated.ts';

export type Style = 'decimal' | 'percent' | 'scientific' | 'currency' | 'accounting';

export interface LocaleNumbers extends Symbols {
  readonly currencyDecimal?: string;
  readonly currencyGroup?: string;
  readonly patterns: Readonly<Record<Style, string>>;
}

/** How a locale writes one currency. What is absent is as for any other currency. */
export interface CurrencyEntry {
  readonly symbol?: string;
  readonly narrow?: string;
  readonly pattern?: string;
  readonly decimal?: string;
  readonly group?: string;
  /** JDK 25's symbol, where that is another. */
  readonly jdk?: string;
}

/** What `DecimalFormat` reads of a locale. Every locale of `@isoform/locale-data` has it. */
export interface NumberLocale {
  readonly tag: string;
  readonly numbers: LocaleNumbers;
  readonly currency: string;
  readonly ownCurrencies: Readonly<Record<string, CurrencyEntry>>;
  /** Needed for `¤¤¤`, as is `currencyNames`. */
  readonly plurals?: PluralLocale['plurals'];
  /** Needed for the symbol of a foreign currency. */
  readonly currencies?: Readonly<Record<string, CurrencyEntry>>;
  /** Needed in the Java dialect where the digits lie outside the BMP. */
  readonly numberingSystems?: Readonly<Record<string, Partial<LocaleNumbers>>>;
  readonly currencyNames?: Readonly<Record<string, Readonly<Record<string, string | undefined>>>>;
  /** For `/java`: what a JDK has in place of CLDR's data. */
  readonly jdk?: object;
  /** The `-u-` keys of the tag. With `cf` set to `account`, the `currency` factory takes the accounting pattern. */
  readonly keywords?: { readonly cf?: string | undefined } | undefined;
}

/** The built-in locale. Its currency symbols are tables of their own, so that a bundle holds only those it can use. */
export const EN_US: NumberLocale = { tag: 'en-US', numbers, currency: 'USD', ownCurrencies: {} };

export function localeOf({ locale = EN_US }: { readonly locale?: NumberLocale | undefined }): NumberLocale {
  return checkLocale(locale, 'numbers');
}

/** The style of the `currency` factory. */
export function currencyStyleOf(locale: NumberLocale): Style {
  return locale.keywords?.cf === 'account' ? 'accounting' : 'currency';
}
