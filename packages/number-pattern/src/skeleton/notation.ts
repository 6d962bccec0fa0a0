import { selectKeyword } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support';
import type { Shown } from '../engine/types.ts';
import type { CompactPatterns, PluralForms, SkeletonLocale } from './locale.ts';

/** How numbers of one size are abbreviated: `00K` divides by 10^3. */
export interface Abbreviation {
  readonly exponent: number;
  readonly forms: PluralForms;
}

/** The abbreviation for a number with `point` integer digits, if it has one. */
export type Abbreviations = (point: number) => Abbreviation | undefined;

function readAbbreviations(patterns: CompactPatterns): Abbreviations {
  const byPoint: (Abbreviation | undefined)[] = [];
  for (const [magnitude, forms] of Object.entries(patterns)) {
    const zeros = /0+/.exec(forms.other)?.[0].length ?? 1;
    const abbreviates = Object.values(forms).some((pattern) => pattern !== '0');
    byPoint[+magnitude + 1] = abbreviates ? { exponent: +magnitude + 1 - zeros, forms } : undefined;
  }
  // The largest pattern serves every number beyond it.
  return (point) => byPoint[Math.min(point, byPoint.length - 1)];
}

export function abbreviationsOf(locale: SkeletonLocale, stem: string, showsSymbol: boolean): Abbreviations {
  return readAbbreviations(
    localePart(locale, 'compact')[showsSymbol ? 'currency' : stem.endsWith('long') ? 'long' : 'short'],
  );
}

/** The pattern for a rounded mantissa, or undefined where the locale's plain pattern serves. */
export function compactPattern({ forms }: Abbreviation, mantissa: Shown, locale: SkeletonLocale): string | undefined {
  const isWhole = !mantissa.negative && !/[1-9]/.test(mantissa.fraction);
  const pattern =
    (isWhole && forms[+mantissa.integer]) || (forms[selectKeyword(locale.plurals.cardinal, mantissa)] ?? forms.other);
  return pattern === '0' ? undefined : pattern;
}
