import { localePart, quote, rangeError } from '@isoform/support/internal';
import { currencySymbols, narrowCurrencySymbols } from './en-us.generated.ts';
import { type CurrencyEntry, EN_US, type NumberLocale } from './locale.ts';

type ByCode = Readonly<Record<string, string>>;

/** The ISO 4217 code that the option gives, or else that of the locale's region. */
export function currencyCode(locale: NumberLocale, code = locale.currency): string {
  if (!/^[a-z]{3}$/i.test(code)) {
    throw rangeError(`currency must be an ISO 4217 code such as EUR, not ${quote(`${code}`)}`, 'invalid-option');
  }
  return code.toUpperCase();
}

export function currencyEntry(locale: NumberLocale, code: string): CurrencyEntry | undefined {
  if (locale === EN_US) return { symbol: (currencySymbols as ByCode)[code] };
  return locale.currencies?.[code] ?? locale.ownCurrencies?.[code];
}

/** A locale that has no symbol for a currency shows its code. Only the part `currencies` can tell that of a foreign one. */
export function currencySymbol(locale: NumberLocale, code: string): string {
  const entry = currencyEntry(locale, code);
  if (!entry && code !== locale.currency) localePart(locale, 'currencies');
  return entry?.symbol ?? code;
}

export function narrowCurrencySymbol(locale: NumberLocale, code: string): string {
  const narrow = locale === EN_US ? (narrowCurrencySymbols as ByCode)[code] : currencyEntry(locale, code)?.narrow;
  return narrow ?? currencySymbol(locale, code);
}
