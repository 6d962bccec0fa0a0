import type { RoundingMode } from '@isoform/decimal-core';
import { ROUNDING_MODES } from '@isoform/decimal-core/internal';
import { integerOption, oneOf, wrongType } from '@isoform/support';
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

/** The options of both dialects. Each overrides what the pattern says. */
export interface CommonOptions {
  /** A locale object from `@isoform/locale-data`. The default is a built-in en-US. */
  readonly locale?: NumberLocale;
  readonly symbols?: SymbolOverrides;
  /** Reads the pattern in the locale's symbols, such as `#.##0,00` in German. */
  readonly localized?: boolean;
  /** An ISO 4217 code. The default is the currency of the locale's region. */
  readonly currency?: string;
  /** The default is `halfEven`. */
  readonly roundingMode?: RoundingMode;
  readonly minimumIntegerDigits?: number;
  /** Digits beyond it are cut from the left. */
  readonly maximumIntegerDigits?: number;
  readonly minimumFractionDigits?: number;
  readonly maximumFractionDigits?: number;
  readonly useGrouping?: boolean;
  readonly groupingSize?: number;
  /** An integer that a value is multiplied by in `format` and divided by in `parse`. It replaces that of `%` or `‰`. */
  readonly multiplier?: number;
  readonly decimalSeparatorAlwaysShown?: boolean;
  /** Literal text, as are the other three affixes. */
  readonly positivePrefix?: string;
  readonly positiveSuffix?: string;
  readonly negativePrefix?: string;
  readonly negativeSuffix?: string;
  /** Stops parsing at the decimal separator. */
  readonly parseIntegerOnly?: boolean;
  /** Parses only text that has the pattern's affixes and group sizes. Use it for what people type. */
  readonly strict?: boolean;
}

type Entries = Record<string, unknown>;

/** An option's name tells its type. */
function checkOption(name: string, value: unknown): void {
  if (/(Digits|Size)$/.test(name)) integerOption(name, value as number);
  if (name === 'multiplier') integerOption(name, value as number, -(2 ** 31));
  if (name === 'roundingMode') oneOf(name, value as RoundingMode, ROUNDING_MODES);
  if (/(fix|^currency)$/.test(name)) checkType(name, value, 'string');
  if (/(Shown|Only|Grouping|strict|localized)$/.test(name)) checkType(name, value, 'boolean');
}

export function checkType(name: string, value: unknown, type: string): void {
  if (typeof value !== type || value === null) throw wrongType(name, `of type ${type}`, value);
}

/** The options that have a value, once they are known to be valid. */
export function checkOptions<Options extends object>(options: Options, typeOfAll?: string): Options {
  checkType('options', options, 'object');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (typeOfAll) checkType(name, value, typeOfAll);
    else checkOption(name, value);
  }
  return Object.fromEntries(given) as Options;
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
  const merged = { ...pattern, ...options } as Entries;
  for (const [minimum, maximum] of DIGIT_LIMITS) {
    if ((merged[minimum] as number) > (merged[maximum] as number)) {
      merged[minimum] = merged[maximum] = merged[maximum in options ? maximum : minimum];
    }
  }
  return merged as Pattern & Options;
}
