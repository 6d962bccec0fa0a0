import { DecimalFormat, type DecimalFormatOptions } from '@isoform/number-pattern';
import { shownDigits } from '@isoform/number-pattern/internal';
import { syntaxError } from '@isoform/support';
import type { ValueFormat } from '../steps/value-format.ts';
import { icuKeyword, skeletonIn } from '../syntax/tokens.ts';
import { numberOrAmount } from './amount.ts';
import type { FormatSettings } from './context.ts';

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
    shown: (value) => shownDigits(own, value),
    parseAt: (text, index) => own.parseAt(text, index),
  };
}
