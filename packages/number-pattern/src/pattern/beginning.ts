import { type IsoformError, typeError } from '@isoform/support/internal';
import type { ParseResult } from './pattern-format.ts';

interface Format {
  format(value: number): string;
  parseAt(text: string): ParseResult;
}

/**
 * The text of the first has every size of group, and a fraction or an exponent if the format has one. The others are
 * for a format that refuses to round: a multiple of most increments, one significant digit, and zero.
 */
const SAMPLES = [1111111.5, 9009000, 1000000, 0];

/** What a text may lack that the samples do not show, such as the digits of a group or an exponent. */
const FILLERS = ['', '0', '00', '000'];

/** Only so much of a sample's two ends is tried, which bounds the work for any pattern. */
const LONGEST_SAMPLE = 200;

/** The text of the first sample that the format takes, with the affixes of one sign. */
function sampleText(format: Format, sign: number): string {
  for (const sample of SAMPLES) {
    try {
      return format.format(sign * sample);
    } catch (error) {
      if ((error as IsoformError).code !== 'inexact') throw error;
    }
  }
  return '';
}

/**
 * Tells whether a text is a number of the format, or can become one by typing on. Use it with a `strict` format to
 * refuse a keystroke in an input field, and `parse` when the field is left.
 *
 * @example
 * ```ts
 * const format = new DecimalFormat('#,##0.##', { strict: true });
 * ['', '-', '1,2', '1,234.'].map((text) => isNumberBeginning(format, text)); // => [true, true, true, true]
 * ['x', '1,2345', '1.2.'].map((text) => isNumberBeginning(format, text)); // => [false, false, false]
 * ```
 */
export function isNumberBeginning(format: Format, text: string): boolean {
  if (typeof format?.parseAt !== 'function' || typeof format.format !== 'function') {
    throw typeError('The format must be a DecimalFormat or a CompactNumberFormat');
  }
  const isNumber = (candidate: string): boolean => format.parseAt(candidate).end === candidate.length;
  if (isNumber(text)) return true;
  // The text is a beginning if some ending of a formatted number completes it.
  const endings = [1, -1]
    .map((sign) => sampleText(format, sign).slice(-LONGEST_SAMPLE))
    .flatMap((sample) => Array.from({ length: sample.length + 1 }, (_, start) => sample.slice(start)));
  return endings.some((ending) => FILLERS.some((filler) => isNumber(text + filler + ending)));
}
