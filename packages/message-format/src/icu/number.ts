import {
  formatWith,
  type IcuSteps,
  icuNumberParser,
  resolvePattern,
  resolveSkeletonText,
  resolveStyle,
  type Steps,
} from '@isoform/number-pattern/internal';
import { syntaxError } from '@isoform/support/internal';
import { numberOrAmount } from '../formats/amount.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { inStyle } from '../tree/style-errors.ts';
import { icuKeyword, skeletonIn } from './tokens.ts';

/** Resolves a style word or a pattern, for a number or for an amount in `currency`. Without a style, that is money. */
export function icuNumberSteps({ style = '', locale }: FormatSettings, currency?: string): IcuSteps {
  // ICU's messages parse strictly.
  const options = { locale, currency, strict: true };
  const word = icuKeyword(style);
  if (word === 'currency' || word === 'percent' || word === 'integer') return resolveStyle(word, options);
  return word ? resolvePattern(style, options) : resolveStyle(currency ? 'currency' : 'decimal', options);
}

/** The same for a skeleton. An amount's currency replaces the skeleton's. */
export function icuSkeletonSteps({ style = '', locale }: FormatSettings, currency?: string): Steps {
  const skeleton = skeletonIn(style) ?? '';
  return inStyle(style, style.length - skeleton.length, () => resolveSkeletonText(skeleton, { locale }, currency));
}

/** `{name, number}` with a style word or a pattern. */
export function icuNumber(settings: FormatSettings): ValueFormat {
  const { style = '' } = settings;
  if (skeletonIn(style) !== undefined) {
    throw syntaxError('A skeleton needs formatters: { number: skeletonFormatter }', style, 0, 'unsupported');
  }
  const steps = icuNumberSteps(settings);
  const format = numberOrAmount(formatWith, steps, (currency) => icuNumberSteps(settings, currency));
  return { isValueFormat: true, format, shown: steps.round, parseAt: icuNumberParser(steps) };
}

/** `{name, number, ::skeleton}`. */
export function icuSkeleton(settings: FormatSettings): ValueFormat {
  const steps = icuSkeletonSteps(settings);
  const format = numberOrAmount(formatWith, steps, (currency) => icuSkeletonSteps(settings, currency));
  return { isValueFormat: true, format, shown: steps.round };
}

/** `{name, number}` with any style. */
export function icuNumberOrSkeleton(settings: FormatSettings): ValueFormat {
  return (skeletonIn(settings.style ?? '') === undefined ? icuNumber : icuSkeleton)(settings);
}
