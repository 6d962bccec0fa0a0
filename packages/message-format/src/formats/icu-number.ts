import { toDigits } from '@isoform/decimal-core/internal';
import {
  type PatternNumber,
  type PatternNumberOptions,
  patternNumber,
  styledNumber,
} from '@isoform/number-pattern/internal';
import { toOperands } from '@isoform/plural-rules/internal';
import { syntaxError } from '@isoform/support/internal';
import type { ShownDigits, ValueFormat } from '../steps/value-format.ts';
import { icuKeyword, skeletonIn } from '../syntax/tokens.ts';
import { numberOrAmount } from './amount.ts';
import type { FormatSettings } from './context.ts';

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
