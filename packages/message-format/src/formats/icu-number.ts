import { toDigits } from '@isoform/decimal-core/internal';
import { DecimalFormat, type DecimalFormatOptions } from '@isoform/number-pattern';
import { shownDigits } from '@isoform/number-pattern/internal';
import { toOperands } from '@isoform/plural-rules/internal';
import { syntaxError } from '@isoform/support';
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
  function make(options: DecimalFormatOptions): DecimalFormat {
    if (word === 'currency' || word === 'percent' || word === 'integer') return DecimalFormat[word](options);
    return word ? new DecimalFormat(style, options) : DecimalFormat[options.currency ? 'currency' : 'number'](options);
  }
  // ICU's messages parse strictly.
  const own = make({ locale, strict: true });
  return {
    isValueFormat: true,
    format: numberOrAmount(own, (currency) => make({ locale, currency })),
    shown: (value) => withoutExponent(shownDigits(own, value)),
    parseAt: (text, index) => own.parseAt(text, index),
  };
}
