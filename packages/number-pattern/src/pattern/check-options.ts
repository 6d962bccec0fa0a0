import { ROUNDING_MODES } from '@isoform/decimal-core/internal';
import { checkLocale, integerOption, oneOf, wrongType } from '@isoform/support/internal';
import type { CommonOptions, SymbolOverrides } from './options.ts';

type Entries = Record<string, unknown>;

export function checkType(name: string, value: unknown, type: string): void {
  if (typeof value !== type || value === null) throw wrongType(name, `of type ${type}`, value);
}

/** Throws unless an option's value is valid. */
export type Check = (name: string, value: never) => unknown;

export const isCount: Check = integerOption;
export const isFlag: Check = (name, value) => checkType(name, value, 'boolean');
const isText: Check = (name, value) => checkType(name, value, 'string');

export const COMMON_CHECKS: Readonly<Record<keyof CommonOptions, Check>> = {
  locale: (_, locale) => checkLocale(locale),
  symbols: (name, symbols: SymbolOverrides) => {
    checkType(name, symbols, 'object');
    for (const [key, text = ''] of Object.entries(symbols)) checkType(key, text, 'string');
  },
  localized: isFlag,
  currency: isText,
  roundingMode: (name, mode) => oneOf(name, mode, ROUNDING_MODES),
  minimumIntegerDigits: isCount,
  maximumIntegerDigits: isCount,
  minimumFractionDigits: isCount,
  maximumFractionDigits: isCount,
  useGrouping: isFlag,
  groupingSize: isCount,
  multiplier: (name, value) => integerOption(name, value, -(2 ** 31)),
  decimalSeparatorAlwaysShown: isFlag,
  positivePrefix: isText,
  positiveSuffix: isText,
  negativePrefix: isText,
  negativeSuffix: isText,
  parseIntegerOnly: isFlag,
  strict: isFlag,
};

/** The entries that have a value: an `undefined` must not hide a default. */
export function withoutUndefined<Options extends object>(options: Options): Options {
  checkType('options', options, 'object');
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}

/** The known options that have a value, once each has passed its check. */
export function checkOptions<Options extends object>(
  options: Options,
  checks: Readonly<Record<string, Check>> = COMMON_CHECKS,
): Options {
  checkType('options', options, 'object');
  const given: Entries = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || !Object.hasOwn(checks, name)) continue;
    checks[name]?.(name, value as never);
    given[name] = value;
  }
  return given as Options;
}

const DIGIT_LIMITS = [
  ['minimumIntegerDigits', 'maximumIntegerDigits'],
  ['minimumFractionDigits', 'maximumFractionDigits'],
  ['minimumSignificantDigits', 'maximumSignificantDigits'],
] as const;

/** Lays options over a pattern. Where limits cross, the one that is set later moves the other, and maximums come last. */
export function applyOptions<Pattern extends object, Options extends object>(
  pattern: Pattern,
  options: Options,
): Pattern & Options {
  // After a spread V8 gives each result a shape of its own, which makes every later read of it slow.
  const merged = Object.assign({}, pattern, options) as Entries;
  for (const [minimum, maximum] of DIGIT_LIMITS) {
    if ((merged[minimum] as number) > (merged[maximum] as number)) {
      merged[minimum] = merged[maximum] = merged[maximum in options ? maximum : minimum];
    }
  }
  return merged as Pattern & Options;
}
