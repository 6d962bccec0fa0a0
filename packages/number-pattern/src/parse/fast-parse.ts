import { affixTexts } from '../engine/format.ts';
import type { ParsingSettings, Reader } from './reading.ts';

/** A double holds this many digits exactly, and so their quotient by a power of ten is correctly rounded. */
const EXACT_BELOW = 1e15;

/**
 * Parses the commonest text, an optional `-` and ASCII digits in groups of three, straight to a double. The function
 * returns NaN for any other text; there is no function for a format that gives such text another meaning.
 */
export function createFastParse(settings: ParsingSettings, read: Reader): ((text: string) => number) | undefined {
  const { symbols, groupingSize } = settings.layout;
  const group = groupingSize ? symbols.group : '';
  const sample = `-1${group}234${group}567${symbols.decimal}890`;
  const { value, index } = read(sample, 0);
  const affixes = [...affixTexts(settings, false), ...affixTexts(settings, true)].join();
  const isPlain = settings.hasFixedAffixes && settings.multiplier === 1 && affixes === `,,${symbols.minusSign},`;
  if (!isPlain || value !== '-1234567.890' || index !== 12 + (groupingSize ? 2 : 0)) return undefined;

  const groupCode = group ? group.charCodeAt(0) : -1;
  const decimalCode = symbols.decimal.charCodeAt(0);
  const longestRun = group ? 3 : Infinity;
  return (text) => {
    const isNegative = text.charCodeAt(0) === 45;
    let units = 0;
    let run = 0;
    let shortestRun = 1;
    // 0 until the decimal separator is met.
    let divisor = 0;
    for (let offset = isNegative ? 1 : 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code >= 48 && code <= 57) {
        units = units * 10 + (code - 48);
        if (divisor) divisor *= 10;
        else run++;
      } else if (divisor || run < shortestRun || run > longestRun) {
        return NaN;
      } else if (code === groupCode) {
        run = 0;
        shortestRun = 3;
      } else if (code === decimalCode) {
        divisor = 1;
      } else {
        return NaN;
      }
    }
    if (run < shortestRun || run > longestRun || units >= EXACT_BELOW || divisor > EXACT_BELOW) return NaN;
    return (isNegative ? -units : units) / (divisor || 1);
  };
}
