import { checkDigits } from '@isoform/support/internal';
import type { Symbols } from '../../engine/types.ts';
import { digitValue, EXPECTED_DIGIT, groupProblem, type Reading, withExponent } from '../../parse/reading.ts';

export interface NumberGrammar {
  readonly symbols: Symbols;
  readonly useGrouping?: boolean | undefined;
  readonly groupingSize: number;
  readonly strict?: boolean | undefined;
}

export interface NumberReading extends Reading {
  /** The index of the decimal separator, if there is one. */
  readonly point?: number | undefined;
}

/** Java reads UTF-16 units, so a digit outside the BMP is none. */
const digitAt = (text: string, index: number, symbols: Symbols): number =>
  index < text.length ? digitValue(text.charCodeAt(index), symbols) : -1;

/** An exponent has no plus sign and no groups. Returns its value and its end. */
function readExponent(text: string, index: number, symbols: Symbols, mostDigits: number): [string, number] | undefined {
  if (!text.startsWith(symbols.exponential, index)) return undefined;
  index += symbols.exponential.length;
  const sign = text.startsWith(symbols.minusSign, index) ? '-' : '';
  if (sign) index += symbols.minusSign.length;
  let digits = '';
  for (; digits.length < mostDigits && digitAt(text, index, symbols) >= 0; index++)
    digits += digitAt(text, index, symbols);
  return digits ? [sign + digits, index] : undefined;
}

/**
 * Reads what stands between the affixes: infinity, or digits with their separators and exponent. When strict, a wrong
 * group ends the number there with a `problem`, and the text that is left over then fails the parse.
 */
export function readJavaNumber(text: string, start: number, grammar: NumberGrammar): NumberReading {
  const { symbols, useGrouping, groupingSize } = grammar;
  if (text.startsWith(symbols.infinity, start)) return { value: 'Infinity', index: start + symbols.infinity.length };
  const checksGroups = grammar.strict && useGrouping;
  let value = '';
  let point: number | undefined;
  let index = start;
  let groupStart = start;
  /** The last separator, while no digit has followed it. */
  let danglingSeparator: number | undefined;

  const isMisfit = (): boolean => groupStart > start && index !== groupStart + groupingSize;
  const stopAt = (end: number, problem: string): NumberReading => ({
    value: /\d/.test(value) ? value : '0',
    index: end,
    point,
    problem,
  });
  const stopAtMisfit = (end: number): NumberReading => {
    let count = 0;
    while (digitAt(text, groupStart + count, symbols) >= 0) count++;
    const problem = count === groupingSize ? 'A grouped number has no exponent' : groupProblem(count, groupingSize);
    return stopAt(Math.min(end, groupStart + groupingSize), problem);
  };

  for (; index < text.length; index++) {
    const digit = digitAt(text, index, symbols);
    const isInteger = point === undefined;
    if (digit >= 0) {
      if (checksGroups && isInteger && groupStart === start && index === start + groupingSize)
        return stopAtMisfit(index);
      value += digit;
      checkDigits(value.length - 1);
      danglingSeparator = undefined;
    } else if (text[index] === symbols.decimal) {
      if (checksGroups && isMisfit()) return stopAtMisfit(index);
      if (!isInteger) break;
      point = index;
      value += '.';
    } else if (useGrouping && text[index] === symbols.group) {
      // Where no group came before the fraction, Java ends the number at 1, wherever it began.
      if (checksGroups && !isInteger)
        return stopAt(groupStart > start ? groupStart + groupingSize : Math.min(index, 1), 'A fraction has no groups');
      if (checksGroups && (index === start || isMisfit())) return stopAtMisfit(index);
      if (!isInteger) break;
      danglingSeparator = index;
      groupStart = index + 1;
    } else {
      break;
    }
  }
  const hasDigits = /\d/.test(value);
  const exponent = readExponent(text, index, symbols, checksGroups ? groupingSize : Infinity);
  if (exponent) [value, index] = [withExponent(value, exponent[0]), exponent[1]];
  if (checksGroups && point === undefined && isMisfit()) return stopAtMisfit(index - 1);
  return hasDigits ? { value, index: danglingSeparator ?? index, point } : { index: start, problem: EXPECTED_DIGIT };
}
