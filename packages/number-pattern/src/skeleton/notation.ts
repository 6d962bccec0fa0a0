import { selectKeyword } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support/internal';
import type { Shown } from '../engine/types.ts';
import { type Abbreviation, readAbbreviations } from '../locale/abbreviations.ts';
import type { SkeletonLocale } from './locale.ts';

/** The abbreviation for a number with `point` integer digits, if it has one. */
export type Abbreviations = (point: number) => Abbreviation | undefined;

export function abbreviationsOf(locale: SkeletonLocale, stem: string, showsSymbol: boolean): Abbreviations {
  const style = showsSymbol ? 'currency' : stem.endsWith('long') ? 'long' : 'short';
  const byPoint = readAbbreviations(localePart(locale, 'compact')[style]);
  return (point) => byPoint[Math.min(point, byPoint.length - 1)];
}

/** The pattern for a rounded mantissa, or undefined where the locale's plain pattern serves. */
export function compactPattern({ forms }: Abbreviation, mantissa: Shown, locale: SkeletonLocale): string | undefined {
  const isWhole = !mantissa.negative && !/[1-9]/.test(mantissa.fraction);
  const pattern =
    (isWhole && forms[+mantissa.integer]) || (forms[selectKeyword(locale.plurals.cardinal, mantissa)] ?? forms.other);
  return pattern === '0' ? undefined : pattern;
}
