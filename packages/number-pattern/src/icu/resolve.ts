import { selectKeyword } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support/internal';
import { createFastDigits, createFastSignificant } from '../engine/fast-digits.ts';
import type { Layout, Symbols } from '../engine/types.ts';
import { currencyCode, currencySymbol, narrowCurrencySymbol } from '../locale/currency.ts';
import { currencyRounding } from '../locale/currency-rounding.ts';
import { type NumberLocale, resolveSymbols } from '../locale/locale.ts';
import type { ParsingSettings } from '../parse/reading.ts';
import { hasSymbol } from './affixes.ts';
import { type CurrencyText, createIcuDecoration } from './decorate.ts';
import type { IcuProperties } from './options.ts';
import { createIcuReader } from './parse/parser.ts';
import { createIcuRounding, resolvePrecision } from './precision.ts';

function resolveLayout(properties: IcuProperties, symbols: Symbols): Layout {
  const groupingSize = (properties.useGrouping && (properties.groupingSize || properties.secondaryGroupingSize)) || 0;
  return {
    symbols,
    groupingSize,
    secondaryGroupingSize: properties.secondaryGroupingSize || groupingSize,
    minimumGroupingDigits: properties.minimumGroupingDigits || 1,
    decimalSeparatorAlwaysShown: properties.decimalSeparatorAlwaysShown,
    minimumExponentDigits: properties.minimumExponentDigits,
    exponentSignAlwaysShown: properties.exponentSignAlwaysShown,
  };
}

/** One `¤` is the symbol, two the code, three the name and five the narrow symbol. Other runs are reserved. */
function createCurrencyText({ currency, symbols }: IcuProperties, locale: NumberLocale, code: string): CurrencyText {
  return (width, shown) => {
    if (width === 1) return (currency ? undefined : symbols?.currencySymbol) ?? currencySymbol(locale, code);
    if (width === 2) return code;
    if (width === 5) return narrowCurrencySymbol(locale, code);
    if (width !== 3) return '\ufffd';
    const names = localePart(locale, 'currencyNames')[code];
    return names?.[selectKeyword(localePart(locale, 'plurals').cardinal, shown)] ?? names?.other ?? code;
  };
}

/** Resolves a pattern with its options. Also returns the properties as `toPattern` has them, with a currency's digits. */
export function resolveIcu(properties: IcuProperties, locale: NumberLocale): [ParsingSettings, IcuProperties] {
  const { affixes, currencyAsDecimal, currencyUsage, minimumExponentDigits } = properties;
  const code = currencyCode(locale, properties.currency);
  const showsCurrency = currencyAsDecimal || hasSymbol(affixes, /¤/);
  const isMoney = showsCurrency || !!(properties.currency ?? currencyUsage);
  const layoutFor = (monetary: boolean): Layout =>
    resolveLayout(properties, resolveSymbols(locale, properties.symbols, monetary ? code : undefined));
  const layout = layoutFor(isMoney);
  const precision = resolvePrecision(properties, isMoney ? currencyRounding(code, currencyUsage) : undefined);
  const { minimumFractionDigits, maximumFractionDigits, increment, significant, multiplier } = precision;
  const currencyText = createCurrencyText(properties, locale, code);
  const round = createIcuRounding(precision, layout);

  const currencyTexts = (): string[] => {
    const names = Object.values(locale.currencyNames?.[code] ?? {}) as string[];
    return [currencyText(1, round(0)), code, ...names.sort((a, b) => b.length - a.length)];
  };
  const settings: ParsingSettings = {
    layout,
    round,
    decorate: createIcuDecoration(properties, layout.symbols, currencyText),
    hasFixedAffixes: !(properties.padding || currencyAsDecimal || hasSymbol(affixes, /¤¤¤/)),
    createFastDigits: (negative) => {
      if (increment || minimumExponentDigits) return undefined;
      return significant
        ? createFastSignificant(layout, precision, significant)
        : createFastDigits(layout, precision, negative);
    },
    createReader: () => createIcuReader(properties, layoutFor(showsCurrency), showsCurrency ? currencyTexts() : []),
    multiplier,
  };
  const ofCurrency = {
    minimumFractionDigits,
    maximumFractionDigits: increment ? minimumFractionDigits : maximumFractionDigits,
    roundingIncrement: increment,
  };
  return [settings, isMoney ? { ...properties, ...ofCurrency } : properties];
}
