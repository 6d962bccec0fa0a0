import { currencyCode, currencyEntry } from '../locale/currency.ts';
import { currencyStyleOf, localeOf, type Style } from '../locale/locale.ts';
import { checkOptions } from '../pattern/check-options.ts';
import { type DecimalFormatOptions, ICU_CHECKS } from './options.ts';
import { type IcuSteps, resolvePattern } from './resolve.ts';

type IcuStyle = Style | 'integer';

/** The arguments that make a format of one of the locale's own patterns. */
export function forStyle(style: IcuStyle, options?: DecimalFormatOptions): [pattern: string, DecimalFormatOptions] {
  const given = { ...checkOptions(options, ICU_CHECKS), localized: false };
  const locale = localeOf(given);
  const { patterns } = locale.numbers;
  if (style === 'integer') return [patterns.decimal, { maximumFractionDigits: 0, parseIntegerOnly: true, ...given }];
  if (style !== 'currency') return [patterns[style], given];
  // A locale can have a pattern for one currency alone.
  return [
    currencyEntry(locale, currencyCode(locale, given.currency))?.pattern ?? patterns[currencyStyleOf(locale)],
    given,
  ];
}

export function resolveStyle(style: IcuStyle, options?: DecimalFormatOptions): IcuSteps {
  return resolvePattern(...forStyle(style, options));
}
