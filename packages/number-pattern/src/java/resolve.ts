import type { Decimal, RoundingMode } from '@isoform/decimal-core';
import { rangeError } from '@isoform/support/internal';
import { createFastDigits } from '../engine/fast-digits.ts';
import { joinParts, mergeParts } from '../engine/parts.ts';
import type { FixedPrecision, Layout, NumberPart } from '../engine/types.ts';
import { currencyCode } from '../locale/currency.ts';
import { type NumberLocale, resolveSymbols } from '../locale/locale.ts';
import { resolveAffix } from '../pattern/affix.ts';
import type { Dialect } from '../pattern/pattern-format.ts';
import { javaCurrencySymbol, NO_CURRENCY } from './locale.ts';
import { AFFIX_OPTIONS, type JavaProperties } from './options.ts';
import { createJavaReader } from './parse/parser.ts';
import { createJavaRounding } from './precision.ts';

/** Java keeps the size in a byte. */
const MAX_GROUPING_SIZE = 127;

/** A quotient that does not end is rounded to the places of the text, before the text's sign is put on. */
function divideAsJava(dividend: Decimal, multiplier: number, roundingMode: RoundingMode): Decimal {
  // An int has at most 31 factors of 2, and each can add one digit to a quotient that ends.
  const quotient = dividend.divide(multiplier, { precision: dividend.precision + 31 });
  const isExact = quotient.multiply(multiplier).compare(dividend) === 0;
  if (isExact) return quotient;
  return dividend.abs().divide(multiplier, { scale: dividend.scale, roundingMode }).multiply(dividend.sign);
}

/** Resolves a pattern with its options. */
export function resolveJava(properties: JavaProperties, locale: NumberLocale): Dialect {
  const { affixes, currency, groupingSize, multiplier, minimumExponentDigits, roundingMode = 'halfEven' } = properties;
  if (groupingSize > MAX_GROUPING_SIZE) {
    throw rangeError(`groupingSize must be at most ${MAX_GROUPING_SIZE}`, 'invalid-option');
  }
  const code = currencyCode(locale, currency);
  const isMoney = affixes.some((tokens) => tokens.some(({ type }) => type === 'currency'));
  // Java has monetary separators, but none for a particular currency.
  const symbols = resolveSymbols(locale, properties.symbols, isMoney ? NO_CURRENCY : undefined);
  const currencyText = (width: number): string => {
    if (width > 1) return code;
    const custom = code === locale.currency ? properties.symbols?.currencySymbol : undefined;
    return custom ?? javaCurrencySymbol(locale, code);
  };
  const [prefix, suffix, negativePrefix, negativeSuffix] = AFFIX_OPTIONS.map((name, index): NumberPart[] => {
    const value = properties[name];
    return value === undefined
      ? resolveAffix(affixes[index] as NumberPart[], symbols, currencyText)
      : [{ type: 'literal', value }];
  }) as [NumberPart[], NumberPart[], NumberPart[], NumberPart[]];

  const shownGroupingSize = properties.useGrouping && !minimumExponentDigits ? groupingSize : 0;
  const precision: FixedPrecision = { ...properties, roundingMode };
  const layout: Layout = {
    symbols,
    groupingSize: shownGroupingSize,
    secondaryGroupingSize: shownGroupingSize,
    decimalSeparatorAlwaysShown: properties.decimalSeparatorAlwaysShown,
    minimumExponentDigits,
  };
  return {
    layout,
    round: createJavaRounding(precision, !!minimumExponentDigits),
    decorate: (body, { special, negative }) => {
      if (special === 'nan') return body;
      return negative ? negativePrefix.concat(body, negativeSuffix) : prefix.concat(body, suffix);
    },
    hasFixedAffixes: true,
    createFastDigits: (negative) => (minimumExponentDigits ? undefined : createFastDigits(layout, precision, negative)),
    finishParts: mergeParts,
    createReader: () =>
      createJavaReader(
        { ...properties, symbols },
        [prefix, negativePrefix].map(joinParts),
        [suffix, negativeSuffix].map(joinParts),
      ),
    multiplier,
    divide: (dividend) => divideAsJava(dividend, multiplier, roundingMode),
    allowsTrailingText: true,
  };
}
