import { type SkeletonNumber, skeletonNumber } from '@isoform/number-pattern/internal';
import type { ValueFormat } from '../steps/value-format.ts';
import { inStyle } from '../syntax/style-errors.ts';
import { skeletonIn } from '../syntax/tokens.ts';
import { numberOrAmount } from './amount.ts';
import type { FormatSettings } from './context.ts';
import { icuNumber } from './icu-number.ts';

/** `{name, number, ::skeleton}`. An amount's currency replaces the skeleton's. */
export function icuSkeleton({ style = '', locale }: FormatSettings): ValueFormat {
  const skeleton = skeletonIn(style) ?? '';
  const own = inStyle(style, style.length - skeleton.length, () => skeletonNumber(skeleton, { locale }));
  const withCurrency = (code: string): SkeletonNumber =>
    skeletonNumber(`${skeleton.replace(/\bcurrency\/\w+/, '')} currency/${code}`, { locale });
  return {
    isValueFormat: true,
    format: numberOrAmount(own, withCurrency),
    shown: own.shown,
  };
}

/** `{name, number}` with any style. */
export function icuNumberOrSkeleton(settings: FormatSettings): ValueFormat {
  return (skeletonIn(settings.style ?? '') === undefined ? icuNumber : icuSkeleton)(settings);
}
