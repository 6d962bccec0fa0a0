import { ROUNDING_MODES } from '@isoform/decimal-core/internal';
import { checkLocale, integerOption, oneOf, readOptions, wrongType } from '@isoform/support/internal';
import type { SymbolOverrides } from '../locale/symbols.ts';
import type { CommonOptions } from './options.ts';

/** Returns an option's value if it is valid. */
export type Check = (name: string, value: never) => unknown;
export type Checks<Options> = Readonly<Record<keyof Options, Check>>;

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
  return value;
}

/** A copy of the options that `checks` names and that have a value, once each has passed its check. */
export function checkOptions<Options extends object>(options: Options | undefined, checks: Checks<Options>): Options {
  const given = readOptions(options, Object.keys(checks) as (keyof Options)[]) as Record<string, unknown>;
  for (const name of Object.keys(given)) given[name] = checks[name as keyof Options](name, given[name] as never);
  return given as Options;
}

const SYMBOL_CHECKS: Checks<SymbolOverrides> = {
  decimal: checkText,
  group: checkText,
  minusSign: checkText,
  plusSign: checkText,
  percentSign: checkText,
  perMille: checkText,
  exponential: checkText,
  infinity: checkText,
  nan: checkText,
  zeroDigit: checkText,
  currencySymbol: checkText,
  currencyDecimal: checkText,
  currencyGroup: checkText,
};

const LEAST_INT = -2147483648;

export const COMMON_CHECKS: Checks<CommonOptions> = {
  locale: (_, locale) => checkLocale(locale),
  symbols: (name, symbols: SymbolOverrides) => {
    if (typeof symbols !== 'object' || !symbols) throw wrongType(name, 'an object', symbols);
    return checkOptions(symbols, SYMBOL_CHECKS);
  },
  localized: checkFlag,
  currency: checkText,
  roundingMode: (name, mode) => oneOf(name, mode, ROUNDING_MODES),
  minimumIntegerDigits: integerOption,
  maximumIntegerDigits: integerOption,
  minimumFractionDigits: integerOption,
  maximumFractionDigits: integerOption,
  useGrouping: checkFlag,
  groupingSize: integerOption,
  multiplier: (name, value) => integerOption(name, value, LEAST_INT),
  decimalSeparatorAlwaysShown: checkFlag,
  positivePrefix: checkText,
  positiveSuffix: checkText,
  negativePrefix: checkText,
  negativeSuffix: checkText,
  parseIntegerOnly: checkFlag,
  strict: checkFlag,
};

const DIGIT_LIMITS = [
  ['minimumIntegerDigits', 'maximumIntegerDigits'],
  ['minimumFractionDigits', 'maximumFractionDigits'],
  ['minimumSignificantDigits', 'maximumSignificantDigits'],
] as const;

/** Lays checked options over a pattern. Where limits cross, the one that is set later moves the other, and maximums come last. */
export function applyOptions<Pattern extends object, Options extends object>(
  pattern: Pattern,
  options: Options,
): Pattern & Options {
  // After a spread V8 gives each result a shape of its own, which makes every later read of it slow.
  const merged = Object.assign({}, pattern, options) as Record<string, unknown>;
  for (const [minimum, maximum] of DIGIT_LIMITS) {
    const isCrossed = (merged[minimum] as number) > (merged[maximum] as number);
    if (isCrossed && maximum in options) merged[minimum] = merged[maximum];
    else if (isCrossed) merged[maximum] = merged[minimum];
  }
  return merged as Pattern & Options;
}
