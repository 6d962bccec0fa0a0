import { CompactNumberFormat, DecimalFormat, type DecimalFormatOptions } from '@isoform/number-pattern/java';
import { numberOrAmount } from '../formats/amount.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { numericArgument } from '../formats/values.ts';
import { javaKeyword } from './words.ts';

const STYLE_WORDS = ['', 'currency', 'percent', 'integer'] as const;

function make(style: string, options: DecimalFormatOptions): DecimalFormat {
  const word = STYLE_WORDS.find((each) => each === javaKeyword(style));
  if (word === undefined) return new DecimalFormat(style, options);
  return DecimalFormat[word || (options.currency ? 'currency' : 'number')](options);
}

/** Java's `{0,number}` with a style word or a pattern. Without a style, an amount prints as money. */
export function javaNumber({ style = '', locale }: FormatSettings): ValueFormat {
  const own = make(style, { locale });
  /** Java has kept only the format, and so takes the first of the locale's that equals it. */
  function describe(): string {
    const pattern = own.toPattern();
    // The integer style also differs in how it parses, which no pattern can say.
    const isInteger = javaKeyword(style) === 'integer';
    const word = STYLE_WORDS.find(
      (each) => (each === 'integer') === isInteger && make(each, { locale }).toPattern() === pattern,
    );
    return word === '' ? 'number' : `number,${word ?? pattern}`;
  }
  return {
    isValueFormat: true,
    format: numberOrAmount(own, (currency) => make(style, { locale, currency })),
    parseAt: (text, index) => own.parseAt(text, index),
    describe,
  };
}

export const isCompactStyle = (style: string): boolean => /^compact_(short|long)$/.test(javaKeyword(style));

/** Java's `{0,number,compact_short}` and `{0,number,compact_long}`. */
export function javaCompact({ style = '', locale }: FormatSettings): ValueFormat {
  const word = javaKeyword(style);
  const own = new CompactNumberFormat({ locale, style: word === 'compact_long' ? 'long' : 'short' });
  return {
    isValueFormat: true,
    format: (value, name) => own.format(numericArgument(value, name)),
    parseAt: (text, index) => own.parseAt(text, index),
    describe: () => `number,${word}`,
  };
}
