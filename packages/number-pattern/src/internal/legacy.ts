// Kept until messages have moved to `Steps` and `PlainSettings`.
import type { Numeric } from '@isoform/decimal-core';
import { type PluralOperands, toOperands } from '@isoform/plural-rules/internal';
import { leanFormat } from '../engine/lean.ts';
import { type LeanFormat, plainFormat } from '../engine/plain.ts';
import type { DecimalFormatOptions } from '../icu/options.ts';
import { icuNumberParser } from '../icu/parse/parser.ts';
import { type IcuSteps, resolvePattern } from '../icu/resolve.ts';
import { resolveStyle } from '../icu/styles.ts';
import { javaPlainFormat } from '../java/plain.ts';
import { defaultSettings } from '../locale/decimal-pattern.ts';
import type { LocaleNumbers } from '../locale/locale.ts';
import type { NumberParser } from '../parse/reading.ts';
import { resolveSkeletonText } from '../skeleton/format.ts';
import type { NumberFormatterOptions } from '../skeleton/locale.ts';

export interface DefaultFormat {
  readonly format: (value: Numeric) => string;
  readonly shown: (value: Numeric) => PluralOperands;
}
export type SkeletonNumber = DefaultFormat;
export type PatternNumber = DefaultFormat & { readonly parseAt: NumberParser };
export type PatternNumberOptions = Pick<DecimalFormatOptions, 'locale' | 'currency' | 'strict'>;

const adapt = ({ format, shown }: LeanFormat): DefaultFormat => ({
  format,
  shown: (value) => toOperands(shown(value)),
});
const withParser = (steps: IcuSteps): PatternNumber => ({
  format: leanFormat(steps).format,
  shown: (value) => ({ ...toOperands({ ...steps.round(value), exponent: 0 }), exponent: steps.round(value).exponent }),
  parseAt: icuNumberParser(steps),
});

export const defaultNumberFormat = (numbers: LocaleNumbers): DefaultFormat =>
  adapt(plainFormat(defaultSettings(numbers)));
export const javaDefaultNumberFormat = (numbers: LocaleNumbers): DefaultFormat =>
  adapt(javaPlainFormat({ ...defaultSettings(numbers), secondaryGroupingSize: undefined }));
export const patternNumber = (pattern: string, options: PatternNumberOptions): PatternNumber =>
  withParser(resolvePattern(pattern, options));
export const styledNumber = (
  style: 'decimal' | 'integer' | 'percent' | 'currency',
  options: PatternNumberOptions,
): PatternNumber => withParser(resolveStyle(style, options));
export const skeletonNumber = (skeleton: string, options: NumberFormatterOptions): SkeletonNumber =>
  adapt(leanFormat(resolveSkeletonText(skeleton, options)));
