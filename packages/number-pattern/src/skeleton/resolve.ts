// Resolves a skeleton and a locale into the steps of formatting. A number is dressed in three layers, which a range
// can share between its ends: the exponent, the pattern's affixes (sign, currency, compact word) and the name.
import { type PluralOperands, selectKeyword, toOperands } from '@isoform/plural-rules/internal';
import type { Layout, NumberPart, Shown } from '../engine/types.ts';
import { writeNumber } from '../engine/write.ts';
import { currencyEntry, currencySymbol } from '../locale/currency.ts';
import { joinWithCurrencySpacing } from '../locale/currency-spacing.ts';
import { resolveSymbols } from '../locale/locale.ts';
import { resolveAffix } from '../pattern/affix.ts';
import { integerWidth, resolveLayout } from './layout.ts';
import { type SkeletonLocale, withNumberingSystem } from './locale.ts';
import { type Abbreviations, abbreviationsOf, compactPattern } from './notation.ts';
import { createRounding, type Rounded, type Rounding } from './rounding.ts';
import { type Affixes, signedAffixes, signOf } from './signs.ts';
import { optionOf, type Skeleton } from './stems.ts';
import { currencyNaming, type Naming, unitNaming } from './units.ts';

export interface Steps extends Rounding {
  readonly stems: Skeleton['stems'];
  readonly locale: SkeletonLocale;
  readonly layout: Layout;
  readonly abbreviations: Abbreviations | undefined;
  readonly naming: Naming | undefined;
  readonly affixes: (rounded: Rounded, approximately?: boolean) => Affixes;
}

/** The locale's pattern for the unit and sign stems. A name goes around the plain decimal pattern. */
function patternOf({ unit = '', sign = '' }: Skeleton['stems'], locale: SkeletonLocale, isNamed: boolean): string {
  const { patterns } = locale.numbers;
  if (isNamed || !unit) return patterns.decimal;
  if (!unit.startsWith('currency'))
    return unit === 'percent' ? patterns.percent : patterns.percent.replaceAll('%', '‰');
  return (
    currencyEntry(locale, optionOf(unit) as string)?.pattern ??
    patterns[sign.includes('accounting') ? 'accounting' : 'currency']
  );
}

function symbolOf(locale: SkeletonLocale, code: string, width: string): string {
  if (width === 'hidden') return '';
  if (width === 'iso-code') return code;
  return (currencyEntry(locale, code) as Record<string, string> | undefined)?.[width] ?? currencySymbol(locale, code);
}

export function resolveSkeleton(skeleton: Skeleton, givenLocale: SkeletonLocale): Steps {
  const { stems } = skeleton;
  const { unit = '', notation = '', sign = '' } = stems;
  const locale = withNumberingSystem(givenLocale, skeleton);
  const currency = unit.startsWith('currency') ? optionOf(unit) : undefined;
  const width = stems['unit width']?.slice('unit-width-'.length) ?? 'short';
  const isCompact = notation.startsWith('compact');
  if (stems['per-unit'] && (currency || !unit))
    throw skeleton.fault('per-unit', 'per-measure-unit is supported only after a measure unit', 'unsupported');

  const isRatio = /^per(cent|mille)$/.test(unit) && !isCompact && !stems['per-unit'];
  const isNamed = !!unit && (width === 'full-name' || !(currency || isRatio));
  const naming = isNamed ? (currency ? currencyNaming(locale, currency) : unitNaming(skeleton, locale)) : undefined;
  const abbreviations = isCompact ? abbreviationsOf(locale, notation, !!currency && !isNamed) : undefined;
  const pattern = patternOf(stems, locale, isNamed);
  const symbols = resolveSymbols(locale, undefined, currency);
  const symbol = currency && !isNamed ? symbolOf(locale, currency, width) : '';

  function affixes({ shown, abbreviation }: Rounded, approximately?: boolean): Affixes {
    const compact = abbreviation && compactPattern(abbreviation, shown, locale);
    const { prefix, suffix, hidesNumber } = signedAffixes(
      compact ?? pattern,
      (approximately ? '~' : '') + signOf(sign, shown),
    );
    const resolve = (tokens: readonly NumberPart[]): NumberPart[] =>
      resolveAffix(tokens, symbols, () => symbol).map((part) =>
        compact && part.type === 'literal' ? { ...part, type: 'compact' } : part,
      );
    return { prefix: resolve(prefix), suffix: resolve(suffix), hidesNumber };
  }

  const layout = resolveLayout(stems, locale.numbers, symbols, pattern);
  return {
    stems,
    locale,
    layout,
    abbreviations,
    naming,
    affixes,
    ...createRounding(skeleton, currency, abbreviations),
  };
}

/** The digits with their separators, and the exponent unless `withExponent` is false. */
export function writeDigits(
  { stems, layout, abbreviations }: Steps,
  { shown, exponent }: Rounded,
  withExponent = true,
): NumberPart[] {
  const [minimum, maximum] = integerWidth(stems);
  let { integer } = shown;
  if (integer.length > maximum && integer !== '0')
    integer = integer
      .slice(integer.length - maximum)
      .replace(/^0+/, '')
      .padStart(minimum, '0');
  if (!integer && !shown.fraction && !stems.decimal) integer = '0';
  const written: Shown = { ...shown, integer };
  if (!withExponent || !stems.notation || abbreviations) return writeNumber(written, layout);
  return writeNumber(
    { ...written, exponent: stems.notation.endsWith('never') ? Math.abs(exponent) : exponent },
    layout,
  );
}

export function surround(body: readonly NumberPart[], { prefix, suffix, hidesNumber }: Affixes): NumberPart[] {
  return joinWithCurrencySpacing(prefix, hidesNumber ? [] : body, suffix);
}

export function name(body: readonly NumberPart[], { prefix, suffix, hidesNumber }: Affixes): NumberPart[] {
  return prefix.concat(hidesNumber ? [] : body, suffix);
}

/** The number as plural rules see it: `1.20K` is 1200 with the exponent 3. */
export function operandsOf({ shown, value, exponent }: Rounded): PluralOperands {
  if (!value) return shown;
  return toOperands(value, shown.fraction.length - exponent, exponent);
}

/** The plural keyword of a unit's or a currency's name. */
export function keywordOf({ locale }: Steps, rounded: Rounded): string {
  return selectKeyword(locale.plurals.cardinal, rounded.unabbreviated?.() ?? operandsOf(rounded));
}

/** All the parts of one number, not yet merged. */
export function writeRounded(steps: Steps, rounded: Rounded, approximately?: boolean): NumberPart[] {
  const parts = surround(writeDigits(steps, rounded), steps.affixes(rounded, approximately));
  return steps.naming ? name(parts, steps.naming(keywordOf(steps, rounded))) : parts;
}
