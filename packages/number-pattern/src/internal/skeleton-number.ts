import type { Numeric } from '@isoform/decimal-core';
import type { PluralOperands } from '@isoform/plural-rules/internal';
import { createFormat } from '../skeleton/format.ts';
import { type NumberFormatterOptions, skeletonLocale } from '../skeleton/locale.ts';
import { operandsOf, resolveSkeleton } from '../skeleton/resolve.ts';
import { readSkeleton } from '../skeleton/stems.ts';

/** What a message needs of `NumberFormatter`. It leaves out `Decimal`, parts and `toSkeleton`. */
export interface SkeletonNumber {
  readonly format: (value: Numeric) => string;
  readonly shown: (value: Numeric) => PluralOperands;
}

export function skeletonNumber(skeleton: string, options: NumberFormatterOptions): SkeletonNumber {
  const steps = resolveSkeleton(readSkeleton(skeleton), skeletonLocale(options));
  return { format: createFormat(steps), shown: (value) => operandsOf(steps.round(value)) };
}
