import type { Symbols } from '../engine/types.ts';
import { currencyEntry } from './currency.ts';
import type { NumberLocale } from './locale.ts';

/** Replacements for a locale's symbols. */
export interface SymbolOverrides {
  readonly decimal?: string;
  readonly group?: string;
  readonly minusSign?: string;
  readonly plusSign?: string;
  readonly percentSign?: string;
  readonly perMille?: string;
  readonly exponential?: string;
  readonly infinity?: string;
  readonly nan?: string;
  /** The other digits are the nine code points after it. */
  readonly zeroDigit?: string;
  /** What `¤` prints, unless the `currency` option is given. */
  readonly currencySymbol?: string;
  /** Takes the place of `decimal` in a currency format. */
  readonly currencyDecimal?: string;
  /** Takes the place of `group` in a currency format. */
  readonly currencyGroup?: string;
}

const CODE_POINTS = 0x110000;

/** The ten digits that start at a code point. */
export function digitsFrom(zero: number): string {
  return Array.from({ length: 10 }, (_, digit) => String.fromCodePoint((zero + digit) % CODE_POINTS)).join('');
}

/**
 * The locale's symbols with the user's over them, none of which is `undefined`. For an amount of `currency`, the
 * monetary separators apply.
 */
export function resolveSymbols(locale: NumberLocale, overrides?: SymbolOverrides, currency?: string): Symbols {
  const { numbers } = locale;
  if (!overrides && !currency) return numbers;
  const symbols = { ...numbers, ...overrides };
  const zero = overrides?.zeroDigit?.codePointAt(0);
  if (zero) symbols.digits = digitsFrom(zero);
  if (currency) {
    const own = currencyEntry(locale, currency);
    symbols.decimal = overrides?.currencyDecimal ?? own?.decimal ?? numbers.currencyDecimal ?? numbers.decimal;
    symbols.group = overrides?.currencyGroup ?? own?.group ?? numbers.currencyGroup ?? numbers.group;
  }
  return symbols;
}
