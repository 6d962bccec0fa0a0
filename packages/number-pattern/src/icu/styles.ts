import { currencyCode, currencyEntry } from '../locale/currency.ts';
import { forStyle, localeOf } from '../locale/locale.ts';
import { withoutUndefined } from '../pattern/check-options.ts';
import type { DecimalFormatOptions } from './options.ts';

type PatternAndOptions = [pattern: string, options: DecimalFormatOptions];

/** The general pattern, without fraction digits. */
export function integerStyle(options: DecimalFormatOptions = {}): PatternAndOptions {
  return forStyle('decimal', { maximumFractionDigits: 0, parseIntegerOnly: true, ...withoutUndefined(options) });
}

/** A locale can have a pattern for one currency alone. */
export function currencyStyle(options?: DecimalFormatOptions): PatternAndOptions {
  const [pattern, given] = forStyle('currency', options);
  const locale = localeOf(given);
  return [currencyEntry(locale, currencyCode(locale, given.currency))?.pattern ?? pattern, given];
}
