import type { PluralLocale } from '@isoform/plural-rules/internal';
import { checkLocale } from '@isoform/support/internal';
import type { Symbols } from '../engine/types.ts';
import { checkType, withoutUndefined } from '../pattern/check-options.ts';
import type { CommonOptions, SymbolOverrides } from '../pattern/options.ts';
import { currencyEntry, EN_US } from './currency.ts';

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
}

export function localeOf({ locale = EN_US }: CommonOptions): NumberLocale {
  checkType('locale.numbers', checkLocale(locale).numbers, 'object');
  return locale;
}

/** The arguments that make a format of one of the locale's own patterns. */
export function forStyle<Options extends CommonOptions>(style: Style, options = {} as Options): [string, Options] {
  const given = withoutUndefined(options);
  return [localeOf(given).numbers.patterns[style], { ...given, localized: false }];
}

/** The locale's symbols with the user's over them. For an amount of `currency`, the monetary separators apply. */
export function resolveSymbols(locale: NumberLocale, overrides?: SymbolOverrides, currency?: string): Symbols {
  const { numbers } = locale;
  if (!overrides && !currency) return numbers;
  const given = overrides ? withoutUndefined(overrides) : {};
  const symbols = { ...numbers, ...given };
  const zero = given.zeroDigit?.codePointAt(0);
  if (zero)
    symbols.digits = Array.from({ length: 10 }, (_, digit) => String.fromCodePoint((zero + digit) % 0x110000)).join('');
  if (currency) {
    const own = currencyEntry(locale, currency);
    symbols.decimal = given.currencyDecimal ?? own?.decimal ?? numbers.currencyDecimal ?? numbers.decimal;
    symbols.group = given.currencyGroup ?? own?.group ?? numbers.currencyGroup ?? numbers.group;
  }
  return symbols;
}
