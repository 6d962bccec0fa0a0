import type { Symbols } from '../engine/types.ts';
import { digitValue, EXPECTED_DIGIT, groupProblem, type Reading, withExponent } from '../parse/reading.ts';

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
function readExponent(text: string, index: number, symbols: Symbols): [exponent: string, end: number] | undefined {
  if (!text.startsWith(symbols.exponential, index)) return undefined;
  index += symbols.exponential.length;
  const sign = text.startsWith(symbols.minusSign, index) ? '-' : '';
  if (sign) index += symbols.minusSign.length;
  let digits = '';
  for (; digitAt(text, index, symbols) >= 0; index++) digits += digitAt(text, index, symbols);
  return digits ? [sign + digits, index] : undefined;
}

/** Reads what stands between the affixes: infinity, or digits with their separators and exponent. */
export function readJavaNumber(text: string, start: number, grammar: NumberGrammar): NumberReading {
  const { symbols, useGrouping, groupingSize } = grammar;
  if (text.startsWith(symbols.infinity, start)) return { value: 'Infinity', index: start + symbols.infinity.length };
  const checksGroups = grammar.strict && useGrouping;
  let digits = '';
  let point: number | undefined;
  /** Where the current group starts, and where the last digit or decimal separator ends. */
  let groupStart = start;
  let end = start;
  let index = start;
  const isGroupShort = (): boolean => groupStart > start && index !== groupStart + groupingSize;
  const badGroup = (at: number): Reading => {
    let count = 0;
    while (digitAt(text, groupStart + count, symbols) >= 0) count++;
    return { index: Math.min(at, groupStart + groupingSize), problem: groupProblem(count, groupingSize) };
  };

  for (; index < text.length; index++) {
    const digit = digitAt(text, index, symbols);
    if (digit >= 0) {
      if (checksGroups && point === undefined && groupStart === start && index === start + groupingSize)
        return badGroup(index);
      digits += digit;
      end = index + 1;
    } else if (text[index] === symbols.decimal) {
      if (checksGroups && isGroupShort()) return badGroup(index);
      if (point !== undefined) break;
      point = index;
      digits += '.';
      end = index + 1;
    } else if (useGrouping && text[index] === symbols.group) {
      // Where no group came before the fraction, Java reports 1 whatever the place.
      if (checksGroups && point !== undefined) {
        return {
          index: Math.min(index, groupStart > start ? groupStart + groupingSize : 1),
          problem: 'A fraction has no groups',
        };
      }
      if (checksGroups && (index === start || isGroupShort())) return badGroup(index);
      if (point !== undefined) break;
      groupStart = index + 1;
    } else {
      break;
    }
  }
  if (checksGroups && point === undefined && isGroupShort()) return badGroup(index - 1);
  if (!/\d/.test(digits)) return { index: start, problem: EXPECTED_DIGIT };
  const [exponent, exponentEnd] = readExponent(text, index, symbols) ?? [];
  return { value: exponent ? withExponent(digits, exponent) : digits, index: exponentEnd ?? end, point };
}
