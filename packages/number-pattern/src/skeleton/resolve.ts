// Resolves a skeleton and a locale into the engine's steps.
import type { Numeric } from '@isoform/decimal-core';
import type { Shown } from '@isoform/decimal-core/internal';
import { pluralSelector } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support/internal';
import { fitSpacing } from '../engine/currency-spacing.ts';
import { type Steps, withFixedPath } from '../engine/format.ts';
import { createRounder, engineeringExponent, type Notation } from '../engine/precision.ts';
import { toMultiplier } from '../engine/round.ts';
import type { ExponentLayout, Layout, Precision, Rounding } from '../engine/types.ts';
import { createWriter, type Writer } from '../engine/write.ts';
import { type Abbreviation, atPoint, readAbbreviations } from '../locale/abbreviations.ts';
import { currencyEntry, currencySymbol, narrowCurrencySymbol } from '../locale/currency.ts';
import { currencyRounding } from '../locale/currency-rounding.ts';
import { groupSizesOf } from '../locale/decimal-pattern.ts';
import { resolveSymbols } from '../locale/symbols.ts';
import { createDresser, type Dress } from './dress.ts';
import type { SkeletonLocale } from './locale.ts';
import { currencyNaming, isInflected, type Naming } from './names.ts';
import type { Skeleton, SkeletonPrecision } from './skeleton.ts';

export type { Dress };

export interface SkeletonSteps extends Steps {
  /** What the steps were made from, with its unit in CLDR's spelling. */
  readonly skeleton: Skeleton;
  readonly locale: SkeletonLocale;
  readonly writer: Writer<Layout>;
  /** Gives the same object for all numbers that are dressed alike, unless the unit is a mixed one. */
  readonly dressOf: (shown: Shown, value: Numeric, isApproximate?: boolean) => Dress;
}

/** Whether the unit is written by a `Naming`, rather than by a symbol in a pattern. */
export function isNamed({ unit, perUnit, unitWidth, notation }: Skeleton): boolean {
  if (!unit) return false;
  if (unit.kind === 'measure' || unitWidth === 'full-name') return true;
  return unit.kind !== 'currency' && (perUnit !== undefined || notation?.kind === 'compact');
}

/** A name goes around the plain decimal pattern. */
function patternOf(skeleton: Skeleton, locale: SkeletonLocale): string {
  const { unit, sign } = skeleton;
  const { patterns } = locale.numbers;
  if (!unit || isNamed(skeleton)) return patterns.decimal;
  if (unit.kind !== 'currency') return unit.kind === 'percent' ? patterns.percent : patterns.percent.replace(/%/g, '‰');
  // In ICU, a currency that has a pattern or separators of its own has no accounting form.
  const { pattern, decimal, group } = currencyEntry(locale, unit.code) ?? {};
  return pattern ?? patterns[sign?.isAccounting && !decimal && !group ? 'accounting' : 'currency'];
}

function symbolOf(locale: SkeletonLocale, code: string, { unitWidth = 'short' }: Skeleton): string {
  if (unitWidth === 'hidden') return '';
  if (unitWidth === 'iso-code') return code;
  if (unitWidth === 'narrow') return narrowCurrencySymbol(locale, code);
  const symbols = currencyEntry(locale, code) as Readonly<Record<string, string>> | undefined;
  return symbols?.[unitWidth] ?? currencySymbol(locale, code);
}

function exponentLayout({ notation }: Skeleton): ExponentLayout | undefined {
  if (!notation || notation.kind === 'compact') return undefined;
  const { when, isAccounting } = notation.exponentSign ?? {};
  const sign = !isAccounting && (when === 'always' || when === 'never') ? when : 'auto';
  return { minimumDigits: notation.minimumExponentDigits, sign };
}

function resolveLayout(skeleton: Skeleton, locale: SkeletonLocale, pattern: string, currency?: string): Layout {
  const { grouping = skeleton.notation?.kind === 'compact' ? 'min2' : 'auto', decimalAlwaysShown } = skeleton;
  const { minimumGroupingDigits } = locale.numbers;
  let sizes = groupSizesOf(pattern);
  if (grouping === 'off') sizes = [0, 0];
  if (grouping === 'thousands' || (grouping === 'on-aligned' && sizes[0] === 0)) sizes = [3, 3];
  const minimums: Record<string, number> = { auto: minimumGroupingDigits, min2: Math.max(minimumGroupingDigits, 2) };
  return {
    symbols: resolveSymbols(locale, undefined, currency),
    groupingSize: sizes[0],
    secondaryGroupingSize: sizes[1],
    minimumGroupingDigits: minimums[grouping] ?? 1,
    maximumIntegerDigits: skeleton.integerWidth?.[1] ?? Infinity,
    allowsNoDigits: decimalAlwaysShown,
    decimalSeparatorAlwaysShown: decimalAlwaysShown,
    exponent: exponentLayout(skeleton),
  };
}

/** The integer, or two significant digits if that is more. It is the default of compact notation. */
export const INTEGER_OR_TWO_DIGITS: Precision = {
  fraction: [0, 0],
  significant: [1, 2],
  isRelaxed: true,
  padsToBoth: true,
};

function defaultPrecision({ notation, unit }: Skeleton): SkeletonPrecision {
  if (notation?.kind === 'compact') return INTEGER_OR_TWO_DIGITS;
  return unit?.kind === 'currency' ? { currencyUsage: 'standard' } : { fraction: [0, 6] };
}

function resolveRounding(skeleton: Skeleton, currency = 'XXX'): Rounding {
  let precision = skeleton.precision ?? defaultPrecision(skeleton);
  if (precision.currencyUsage) {
    const { digits, increment } = currencyRounding(currency, precision.currencyUsage);
    precision = { fraction: [digits, digits], increment, hidesWholeFraction: precision.hidesWholeFraction };
  }
  return {
    multiplier: toMultiplier(skeleton.scale ?? { units: 1, scale: 0 }),
    precision,
    mode: skeleton.roundingMode ?? 'halfEven',
    minimumIntegerDigits: skeleton.integerWidth?.[0] ?? 1,
  };
}

const NO_RULES = [] as const;

type Abbreviations = readonly (Abbreviation | undefined)[];

function notationOf({ notation }: Skeleton, abbreviations: Abbreviations | undefined): Notation | undefined {
  if (abbreviations) return { exponentAt: (point) => atPoint(abbreviations, point)?.exponent ?? 0 };
  if (notation?.kind === 'engineering') return { exponentAt: (point) => engineeringExponent(point, 3) };
  return notation && { exponentAt: (point) => point - 1 };
}

/**
 * `locale` is in the skeleton's numbering system already. `unitNaming` writes the unit where that `isNamed`, unless it
 * is a currency; `usage` is the caller's to act on.
 */
export function resolveSkeleton(skeleton: Skeleton, locale: SkeletonLocale, unitNaming?: Naming): SkeletonSteps {
  const { unit, notation, sign: { when } = { when: 'auto' } } = skeleton;
  const currency = unit?.kind === 'currency' ? unit.code : undefined;
  const naming = currency && isNamed(skeleton) ? currencyNaming(locale, currency) : unitNaming;
  const showsSymbol = currency !== undefined && !naming;
  const abbreviations =
    notation?.kind === 'compact'
      ? readAbbreviations(localePart(locale, 'compact')[showsSymbol ? 'currency' : notation.style])
      : undefined;
  const symbol = showsSymbol ? symbolOf(locale, currency, skeleton) : '';
  const plainPattern = patternOf(skeleton, locale);
  const layout = resolveLayout(skeleton, locale, plainPattern, currency);
  const writer = createWriter(layout);
  const rounding = resolveRounding(skeleton, currency);
  const rules = naming || abbreviations ? localePart(locale, 'plurals').cardinal : NO_RULES;
  const inflects = naming !== undefined && isInflected(naming, rules);
  const dressOf = createDresser({
    pattern: plainPattern,
    abbreviations,
    symbol,
    naming,
    when,
    writer,
    select: pluralSelector(rules),
    inflects,
    roundUnabbreviated: inflects && abbreviations ? createRounder(rounding) : undefined,
  });

  return withFixedPath<SkeletonSteps>({
    round: createRounder(rounding, notationOf(skeleton, abbreviations)),
    templateOf: (shown, value) => fitSpacing(dressOf(shown, value).template, shown),
    rounding,
    layout,
    hasFixedAffixes: !inflects && !abbreviations && when !== 'exceptZero' && when !== 'negative',
    trimsFields: true,
    skeleton,
    locale,
    writer,
    dressOf,
  });
}
