// number-pattern, answered by icu::DecimalFormat.
import { type Handle, icu } from './native.ts';
import { type Part, toParts } from './parts.ts';
import { Decimal, numeric, ordinal, refusal } from './values.ts';

// Values of ENumberFormatSymbol and UNumberFormatStyle.
const SYMBOLS: Record<string, number> = {
  decimal: 0,
  group: 1,
  percentSign: 3,
  zeroDigit: 4,
  minusSign: 6,
  plusSign: 7,
  currencySymbol: 8,
  currencyDecimal: 10,
  exponential: 11,
  perMille: 12,
  infinity: 14,
  nan: 15,
  currencyGroup: 17,
};
const STYLES = { number: 1, currency: 2, percent: 3, scientific: 4, accounting: 12 };
const ENUMS: Record<string, unknown[]> = {
  roundingMode: [
    'ceil',
    'floor',
    'trunc',
    'expand',
    'halfEven',
    'halfTrunc',
    'halfExpand',
    'unnecessary',
    null,
    'halfCeil',
    'halfFloor',
  ],
  currencyUsage: ['standard', 'cash'],
};
const OPTION_ORDER = [
  'currency',
  'roundingMode',
  'minimumIntegerDigits',
  'maximumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'useGrouping',
  'groupingSize',
  'multiplier',
  'decimalSeparatorAlwaysShown',
  'positivePrefix',
  'positiveSuffix',
  'negativePrefix',
  'negativeSuffix',
  'parseIntegerOnly',
  'strict',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'secondaryGroupingSize',
  'minimumGroupingDigits',
  'roundingIncrement',
  'signAlwaysShown',
  'currencyUsage',
];

interface Options {
  locale?: string;
  symbols?: Record<string, string>;
  localized?: boolean;
  [name: string]: unknown;
}

export class DecimalFormat {
  readonly #handle: Handle;

  /** `pattern` is a string, or for the factories a UNumberFormatStyle. */
  constructor(pattern: string | number, { locale = 'en-US', symbols = {}, localized = false, ...rest }: Options = {}) {
    const options: Options = { strict: false, ...rest };
    const unknown = Object.keys(options).find((name) => !OPTION_ORDER.includes(name));
    if (unknown) throw new Error(`unknown option ${unknown}`);
    this.#handle =
      typeof pattern === 'number'
        ? icu.decimalForStyle(pattern, locale)
        : icu.decimalOpen(localized ? '' : pattern, locale);
    for (const [name, text] of Object.entries(symbols)) {
      const symbol = SYMBOLS[name];
      if (symbol === undefined) throw new Error(`unknown symbol ${name}`);
      icu.decimalSetSymbol(this.#handle, symbol, text);
    }
    if (localized) icu.decimalSet(this.#handle, 'localizedPattern', pattern);
    for (const name of OPTION_ORDER.filter((key) => key in options)) {
      icu.decimalSet(this.#handle, name, ENUMS[name] ? ordinal(ENUMS[name], options[name]) : options[name]);
    }
  }

  static number = (options?: Options): DecimalFormat => new DecimalFormat(STYLES.number, options);
  static currency = (options?: Options): DecimalFormat => new DecimalFormat(STYLES.currency, options);
  static percent = (options?: Options): DecimalFormat => new DecimalFormat(STYLES.percent, options);
  static scientific = (options?: Options): DecimalFormat => new DecimalFormat(STYLES.scientific, options);
  static accounting = (options?: Options): DecimalFormat => new DecimalFormat(STYLES.accounting, options);
  // ICU4C has no such factory; these are the settings of MessageFormat's integer style.
  static integer = (options?: Options): DecimalFormat =>
    DecimalFormat.number({ maximumFractionDigits: 0, parseIntegerOnly: true, ...options });

  format(value: unknown): string {
    return icu.decimalFormat(this.#handle, numeric(value));
  }

  formatToParts(value: unknown): Part[] {
    return toParts([value], ...icu.decimalFields(this.#handle, numeric(value)));
  }

  parseAt(text: string, index = 0): { value?: Decimal | number; end?: number; errorIndex?: number } {
    const [end, errorIndex, double, digits] = icu.decimalParse(this.#handle, text, index);
    if (end === index) return { errorIndex: errorIndex < 0 ? index : errorIndex };
    const special = !/\d/.test(digits) || (Object.is(double, -0) && !/^[^E]*[1-9]/i.test(digits));
    return { value: special ? double : Decimal.stripped(digits), end };
  }

  #parseWhole(text: string): Decimal | number | undefined {
    const { value, end } = this.parseAt(text);
    if (end !== text.length) throw refusal('U_INVALID_FORMAT_ERROR');
    return value;
  }

  parse(text: string): number | undefined {
    const value = this.#parseWhole(text);
    return value instanceof Decimal ? Number(value.decimal) : value;
  }

  parseDecimal(text: string): Decimal {
    const value = this.#parseWhole(text);
    if (value instanceof Decimal) return value;
    if (value === 0) return new Decimal('0');
    throw refusal('U_INVALID_FORMAT_ERROR');
  }

  toPattern(): string {
    return icu.decimalPattern(this.#handle, false);
  }

  toLocalizedPattern(): string {
    return icu.decimalPattern(this.#handle, true);
  }
}
