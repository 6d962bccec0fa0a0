import { toDigits } from '@isoform/decimal-core/internal';
import {
  type PatternNumber,
  type PatternNumberOptions,
  patternNumber,
  type SkeletonNumber,
  skeletonNumber,
  styledNumber,
} from '@isoform/number-pattern/internal';
import { toOperands } from '@isoform/plural-rules/internal';
import { syntaxError } from '@isoform/support/internal';
import { numberOrAmount } from '../formats/amount.ts';
import type { FormatSettings, ShownDigits, ValueFormat } from '../formats/value-format.ts';
import { inStyle } from '../tree/style-errors.ts';
import { icuKeyword, skeletonIn } from './tokens.ts';

/** `1E6` selects as a million does. */
function withoutExponent(shown: ShownDigits): ShownDigits {
  const { integer, fraction, exponent } = shown;
  if (!exponent) return shown;
  return toOperands(toDigits(`0${integer}.${fraction}e${exponent}`), Math.max(0, fraction.length - exponent), exponent);
}

/** `{name, number}` with a style word or a pattern. Without a style, an amount prints as money. */
export function icuNumber({ style = '', locale }: FormatSettings): ValueFormat {
  if (skeletonIn(style) !== undefined) {
    throw syntaxError('A skeleton needs formatters: { number: skeletonFormatter }', style, 0, 'unsupported');
  }
  const word = icuKeyword(style);
  function make(options: PatternNumberOptions): PatternNumber {
    if (word === 'currency' || word === 'percent' || word === 'integer') return styledNumber(word, options);
    return word ? patternNumber(style, options) : styledNumber(options.currency ? 'currency' : 'decimal', options);
  }
  // ICU's messages parse strictly.
  const own = make({ locale, strict: true });
  return {
    isValueFormat: true,
    format: numberOrAmount(own, (currency) => make({ locale, currency })),
    shown: (value) => withoutExponent(own.shown(value)),
    parseAt: own.parseAt,
  };
}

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
