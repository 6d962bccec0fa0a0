import { isNegative, toScaled } from '@isoform/decimal-core/internal';
import { rangeError } from '@isoform/support/internal';
import { createTemplate, type Steps, withFixedPath } from '../engine/format.ts';
import { toMultiplier } from '../engine/round.ts';
import type { Layout, NumberPart, Symbols } from '../engine/types.ts';
import { createWriter } from '../engine/write.ts';
import { resolveAffix } from '../locale/affix.ts';
import { currencyCode } from '../locale/currency.ts';
import type { NumberLocale } from '../locale/locale.ts';
import { resolveSymbols } from '../locale/symbols.ts';
import { applyOptions, COMMON_CHECKS, checkOptions } from '../pattern/check-options.ts';
import { javaCurrencySymbol, javaLocaleOf, NO_CURRENCY } from './locale.ts';
import type { DecimalFormatOptions, JavaProperties } from './options.ts';
import { createFixedRounder, createScientificRounder } from './rounding.ts';
import { type AffixName, localSyntax, readJavaPattern } from './syntax.ts';

export interface JavaSteps extends Steps {
  readonly properties: JavaProperties;
  /** As Java sees it. */
  readonly locale: NumberLocale;
}

/** Java keeps the size in a byte. */
const MAX_GROUPING_SIZE = 127;

function resolveLayout(properties: JavaProperties, symbols: Symbols): Layout {
  const { minimumExponentDigits, useGrouping } = properties;
  if (properties.groupingSize > MAX_GROUPING_SIZE) {
    throw rangeError(`groupingSize must be at most ${MAX_GROUPING_SIZE}`, 'invalid-option');
  }
  const isScientific = minimumExponentDigits > 0;
  const groupingSize = useGrouping && !isScientific ? properties.groupingSize : 0;
  return {
    symbols,
    groupingSize,
    secondaryGroupingSize: groupingSize,
    maximumIntegerDigits: properties.maximumIntegerDigits,
    keepsCutZeros: true,
    allowsNoDigits: isScientific,
    decimalSeparatorAlwaysShown: properties.decimalSeparatorAlwaysShown,
    exponent: isScientific ? { minimumDigits: minimumExponentDigits, sign: 'auto' } : undefined,
  };
}

/** NaN has no affixes. */
function resolveTemplateStep(properties: JavaProperties, locale: NumberLocale, layout: Layout): Steps['templateOf'] {
  const code = currencyCode(locale, properties.currency);
  function currencyText(width: number): string {
    if (width > 1) return code;
    const custom = code === locale.currency ? properties.symbols?.currencySymbol : undefined;
    return custom ?? javaCurrencySymbol(locale, code);
  }
  function affix(name: AffixName): NumberPart[] {
    const value = properties[name];
    if (value !== undefined) return [{ type: 'literal', value }];
    return resolveAffix(properties.affixes[name], layout.symbols, currencyText);
  }

  const writer = createWriter(layout);
  const positive = createTemplate({ prefix: affix('positivePrefix'), suffix: affix('positiveSuffix') }, writer);
  const negative = createTemplate({ prefix: affix('negativePrefix'), suffix: affix('negativeSuffix') }, writer);
  const bare = createTemplate({ prefix: [], suffix: [] }, writer);
  return ({ units }) => {
    if (Number.isNaN(units)) return bare;
    return isNegative(units) ? negative : positive;
  };
}

/** Checks a pattern and a user's options, and resolves them. */
export function resolveJavaPattern(pattern: string, options?: DecimalFormatOptions): JavaSteps {
  const given = checkOptions(options, COMMON_CHECKS);
  const locale = javaLocaleOf(given.locale);
  const syntax = given.localized ? localSyntax(resolveSymbols(locale, given.symbols)) : undefined;
  const properties = applyOptions(readJavaPattern(pattern, syntax), given);

  const isMoney = Object.values(properties.affixes).some((tokens) => tokens.some(({ type }) => type === 'currency'));
  // Java has monetary separators, but none for a particular currency.
  const layout = resolveLayout(
    properties,
    resolveSymbols(locale, properties.symbols, isMoney ? NO_CURRENCY : undefined),
  );
  return withFixedPath<JavaSteps>({
    round: layout.exponent ? createScientificRounder(properties) : createFixedRounder(properties),
    templateOf: resolveTemplateStep(properties, locale, layout),
    rounding: {
      multiplier: toMultiplier(toScaled(properties.multiplier)),
      precision: { fraction: [properties.minimumFractionDigits, properties.maximumFractionDigits] },
      mode: properties.roundingMode ?? 'halfEven',
      minimumIntegerDigits: properties.minimumIntegerDigits,
    },
    layout,
    hasFixedAffixes: true,
    trimsFields: false,
    properties,
    locale,
  });
}
