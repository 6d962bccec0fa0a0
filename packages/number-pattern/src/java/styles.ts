import { currencyCode } from '../locale/currency.ts';
import { currencyStyleOf } from '../locale/locale.ts';
import { applyOptions, COMMON_CHECKS, checkOptions } from '../pattern/check-options.ts';
import { javaCurrencyDigits, javaLocaleOf } from './locale.ts';
import type { DecimalFormatOptions } from './options.ts';
import { type JavaSteps, resolveJavaPattern } from './resolve.ts';

type JavaStyle = 'decimal' | 'integer' | 'percent' | 'currency';

/** `digits` fraction digits, unless the options move either limit. */
function withFractionDigits(digits: number, options: DecimalFormatOptions): DecimalFormatOptions {
  return applyOptions({ minimumFractionDigits: digits, maximumFractionDigits: digits }, options);
}

/** The arguments that make a format of one of the locale's own patterns. */
export function forStyle(style: JavaStyle, options?: DecimalFormatOptions): [pattern: string, DecimalFormatOptions] {
  const given = { ...checkOptions(options, COMMON_CHECKS), localized: false };
  const locale = javaLocaleOf(given.locale);
  const { patterns } = locale.numbers;
  if (style === 'integer') return [patterns.decimal, { parseIntegerOnly: true, ...withFractionDigits(0, given) }];
  if (style !== 'currency') return [patterns[style], given];
  const digits = javaCurrencyDigits(locale, currencyCode(locale, given.currency));
  const pattern = patterns[currencyStyleOf(locale)];
  // Java's legacy locale data has patterns whose fraction digits are optional, for the locale's own currency.
  if (/\.0*#/.test(pattern) && !given.currency)
    return [pattern, applyOptions({ maximumFractionDigits: digits }, given)];
  return [pattern, withFractionDigits(digits, given)];
}

export function resolveJavaStyle(style: JavaStyle, options?: DecimalFormatOptions): JavaSteps {
  return resolveJavaPattern(...forStyle(style, options));
}
