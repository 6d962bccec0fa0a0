import {
  formatWith,
  type JavaSteps,
  javaNumberParser,
  printJavaPattern,
  resolveJavaPattern,
  resolveJavaStyle,
} from '@isoform/number-pattern/internal';
import { CompactNumberFormat } from '@isoform/number-pattern/java';
import { numberOrAmount } from '../formats/amount.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { numericArgument } from '../formats/values.ts';
import { javaKeyword } from './words.ts';

const STYLE_WORDS = ['', 'currency', 'percent', 'integer'] as const;

/** Resolves a style word or a pattern, for a number or for an amount in `currency`. Without a style, that is money. */
export function javaNumberSteps({ style = '', locale }: FormatSettings, currency?: string): JavaSteps {
  const word = STYLE_WORDS.find((each) => each === javaKeyword(style));
  if (word === undefined) return resolveJavaPattern(style, { locale, currency });
  return resolveJavaStyle(word || (currency ? 'currency' : 'decimal'), { locale, currency });
}

/** Java's `{0,number}` with a style word or a pattern. */
export function javaNumber(settings: FormatSettings): ValueFormat {
  const { style = '', locale } = settings;
  const steps = javaNumberSteps(settings);
  /** Java has kept only the format, and so takes the first of the locale's that equals it. */
  function describe(): string {
    const pattern = printJavaPattern(steps);
    // The integer style also differs in how it parses, which no pattern can say.
    const isInteger = javaKeyword(style) === 'integer';
    const word = STYLE_WORDS.find(
      (each) =>
        (each === 'integer') === isInteger && printJavaPattern(javaNumberSteps({ style: each, locale })) === pattern,
    );
    return word === '' ? 'number' : `number,${word ?? pattern}`;
  }
  const format = numberOrAmount(formatWith, steps, (currency) => javaNumberSteps(settings, currency));
  return { isValueFormat: true, format, parseAt: javaNumberParser(steps), describe };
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
