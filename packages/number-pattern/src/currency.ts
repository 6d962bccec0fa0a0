import { localePart, quote, rangeError } from '@isoform/support';
import type { CurrencyEntry, NumberLocale } from './locale.ts';

/** The ISO 4217 code that the option gives, or else that of the locale's region. */
export function currencyCode(locale: NumberLocale, code = locale.currency): string {
  if (!/^[a-z]{3}$/i.test(code)) {
    throw rangeError(`currency must be an ISO 4217 code such as EUR, not ${quote(code)}`, 'invalid-option');
  }
  return code.toUpperCase();
}

export function currencyEntry(locale: NumberLocale, code: string): CurrencyEntry | undefined {
  return locale.currencies?.[code] ?? locale.ownCurrencies[code];
}

/** A locale that has no symbol for a currency shows its code. Only the part `currencies` can tell that of a foreign one. */
export function currencySymbol(locale: NumberLocale, code: string, narrow?: boolean): string {
  const entry = currencyEntry(locale, code);
  if (!entry && code !== locale.currency) localePart(locale, 'currencies');
  return (narrow ? entry?.narrow : undefined) ?? entry?.symbol ?? code;
}
