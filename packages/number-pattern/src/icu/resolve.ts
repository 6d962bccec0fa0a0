import { isNegative, type Shown, toScaled } from '@isoform/decimal-core/internal';
import { pluralSelector } from '@isoform/plural-rules/internal';
import { checkPattern, localePart } from '@isoform/support/internal';
import { createSpacedTemplate, fitSpacing } from '../engine/currency-spacing.ts';
import { type Steps, type Template, withFixedPath } from '../engine/format.ts';
import { createRounder } from '../engine/precision.ts';
import { toMultiplier } from '../engine/round.ts';
import type { Layout, NumberPart, Rounding, Symbols } from '../engine/types.ts';
import { createWriter, type Writer } from '../engine/write.ts';
import { readAffix, resolveAffix } from '../locale/affix.ts';
import { currencyCode, currencySymbol, narrowCurrencySymbol } from '../locale/currency.ts';
import { currencyRounding } from '../locale/currency-rounding.ts';
import { localeOf, type NumberLocale } from '../locale/locale.ts';
import { resolveSymbols } from '../locale/symbols.ts';
import { applyOptions, checkOptions } from '../pattern/check-options.ts';
import { hasSymbol, shownAffixes } from './affixes.ts';
import { delocalizePattern } from './localize-pattern.ts';
import { type DecimalFormatOptions, ICU_CHECKS, type IcuProperties } from './options.ts';
import { paddedTemplate } from './padding.ts';
import { type DigitLimits, precisionOf, resolveDigitLimits, scientificNotation } from './precision.ts';
import { type AffixPair, readIcuPattern } from './syntax.ts';

/** What the steps were resolved from, for the parser and for `toPattern`. */
export interface IcuContext {
  readonly properties: IcuProperties;
  readonly locale: NumberLocale;
  /** The ISO 4217 code, even if the format has no use for it. */
  readonly currency: string;
  readonly showsCurrency: boolean;
  /** Whether the currency's digits and separators apply. */
  readonly isMoney: boolean;
  readonly showsCurrencyName: boolean;
}

export interface IcuSteps extends Steps {
  readonly context: IcuContext;
  readonly limits: DigitLimits;
}

const CURRENCY_NAME = /(^|[^¤])¤¤¤(?!¤)/;

function contextOf(properties: IcuProperties, locale: NumberLocale): IcuContext {
  const { positive, negative, currencyAsDecimal = false } = properties;
  const showsCurrency = currencyAsDecimal || hasSymbol(/¤/, positive, negative);
  return {
    properties,
    locale,
    currency: currencyCode(locale, properties.currency),
    showsCurrency,
    isMoney: showsCurrency || (properties.currency ?? properties.currencyUsage) !== undefined,
    showsCurrencyName: showsCurrency && hasSymbol(CURRENCY_NAME, positive, negative),
  };
}

/** One `¤` is the symbol, two the code, three the name and five the narrow symbol. Other runs are reserved. */
export function currencyText({ properties, locale, currency }: IcuContext, width: number, keyword = 'other'): string {
  switch (width) {
    case 1:
      return (properties.currency ? undefined : properties.symbols?.currencySymbol) ?? currencySymbol(locale, currency);
    case 2:
      return currency;
    case 3: {
      const names = localePart(locale, 'currencyNames')[currency];
      return names?.[keyword] ?? names?.other ?? currency;
    }
    case 5:
      return narrowCurrencySymbol(locale, currency);
    default:
      return '\ufffd';
  }
}

function resolveLayout(context: IcuContext, maximumIntegerDigits: number): Layout {
  const { properties, locale, currency, isMoney } = context;
  const { useGrouping, minimumExponentDigits, currencyAsDecimal, decimalSeparatorAlwaysShown } = properties;
  const symbols: Symbols = resolveSymbols(locale, properties.symbols, isMoney ? currency : undefined);
  const groupingSize = useGrouping ? properties.groupingSize || properties.secondaryGroupingSize || 0 : 0;
  const sign = properties.exponentSignAlwaysShown ? 'always' : 'auto';
  return {
    symbols: currencyAsDecimal ? { ...symbols, decimal: currencyText(context, 1) } : symbols,
    groupingSize,
    secondaryGroupingSize: properties.secondaryGroupingSize || groupingSize,
    minimumGroupingDigits: properties.minimumGroupingDigits || 1,
    maximumIntegerDigits,
    allowsNoDigits: decimalSeparatorAlwaysShown,
    decimalSeparatorAlwaysShown,
    exponent: minimumExponentDigits ? { minimumDigits: minimumExponentDigits, sign } : undefined,
    isCurrencyDecimal: currencyAsDecimal,
  };
}

function resolveTemplate(context: IcuContext, affixes: AffixPair, writer: Writer<Layout>, keyword?: string): Template {
  const partsOf = (affix: string): NumberPart[] =>
    resolveAffix(readAffix(affix), writer.layout.symbols, (width) => currencyText(context, width, keyword));
  return createSpacedTemplate({ prefix: partsOf(affixes.prefix), suffix: partsOf(affixes.suffix) }, writer);
}

/** The template of one sign, or a function that picks it. */
type Templates = Template | ((shown: Shown) => Template);

/** A currency's name agrees with the digits shown. The locale is not asked for it until a number needs it. */
function resolveTemplates(context: IcuContext, affixes: AffixPair, writer: Writer<Layout>): Templates {
  if (!hasSymbol(CURRENCY_NAME, affixes)) return resolveTemplate(context, affixes, writer);
  const byKeyword = new Map<string, Template>();
  let select: ((shown: Shown) => string) | undefined;
  return (shown) => {
    if (!select) {
      byKeyword.set('other', resolveTemplate(context, affixes, writer));
      select = pluralSelector(localePart(context.locale, 'plurals').cardinal);
    }
    const keyword = select(shown);
    let template = byKeyword.get(keyword);
    if (!template) {
      template = resolveTemplate(context, affixes, writer, keyword);
      byKeyword.set(keyword, template);
    }
    return template;
  };
}

/** NaN takes the positive affixes. */
function resolveTemplateStep(context: IcuContext, writer: Writer<Layout>): Steps['templateOf'] {
  const { padding } = context.properties;
  const affixes = shownAffixes(context.properties);
  const positive = resolveTemplates(context, affixes.positive, writer);
  const negative = resolveTemplates(context, affixes.negative, writer);
  return (shown) => {
    const templates = isNegative(shown.units) ? negative : positive;
    const template = typeof templates === 'function' ? templates(shown) : templates;
    return padding ? paddedTemplate(template, writer, padding, shown) : fitSpacing(template, shown);
  };
}

/** Checks a pattern and a user's options, and resolves them. */
export function resolvePattern(pattern: string, options?: DecimalFormatOptions): IcuSteps {
  checkPattern(pattern);
  const given = checkOptions(options, ICU_CHECKS);
  const locale = localeOf(given);
  const standard = given.localized ? delocalizePattern(pattern, resolveSymbols(locale, given.symbols)) : pattern;
  const properties = applyOptions(readIcuPattern(standard), given);
  const context = contextOf(properties, locale);

  const ofCurrency = context.isMoney ? currencyRounding(context.currency, properties.currencyUsage) : undefined;
  const limits = resolveDigitLimits(properties, ofCurrency);
  const layout = resolveLayout(context, limits.integer[1]);
  const rounding: Rounding = {
    multiplier: toMultiplier(toScaled(properties.multiplier || 1)),
    precision: precisionOf(limits),
    mode: properties.roundingMode ?? 'halfEven',
    minimumIntegerDigits: limits.integer[0],
  };
  return withFixedPath<IcuSteps>({
    round: createRounder(rounding, layout.exponent && scientificNotation(limits.integer)),
    templateOf: resolveTemplateStep(context, createWriter(layout)),
    rounding,
    layout,
    hasFixedAffixes: !(properties.padding || properties.currencyAsDecimal || context.showsCurrencyName),
    trimsFields: true,
    context,
    limits,
  });
}
