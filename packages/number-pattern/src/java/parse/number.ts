// What stands between the affixes, as Java parses it: infinity, or digits with their separators and exponent.
import { checkDigits } from '@isoform/support/internal';
import type { Symbols } from '../../engine/types.ts';
import { EXPECTED_DIGIT, groupProblem, type Reading, withExponent } from '../../parse/reading.ts';
import { type Scanner, takeDigits } from '../../parse/scanner.ts';

export interface NumberGrammar {
  readonly symbols: Symbols;
  /** Whether grouping separators are skipped. */
  readonly useGrouping: boolean;
  /** The size that every group must have, in strict parsing of a format that groups. */
  readonly strictSize?: number | undefined;
  readonly allowsExponent: boolean;
}

export interface NumberReading extends Reading {
  /** The index of the decimal separator, if there is one. */
  readonly point?: number | undefined;
}

interface Progress extends Scanner {
  readonly start: number;
  /** The digits so far, with their point. */
  value: string;
  point: number | undefined;
  /** Where the digits after the last grouping separator start. */
  groupStart: number;
  /** The last grouping separator, while no digit has followed it. */
  danglingSeparator: number | undefined;
}

function takeExactly(scanner: Scanner, word: string): boolean {
  const found = scanner.text.startsWith(word, scanner.offset);
  if (found) scanner.offset += word.length;
  return found;
}

/** An exponent has no plus sign and no groups. Returns it, or '' without moving. */
function takeExponent(scanner: Scanner, { symbols, strictSize }: NumberGrammar): string {
  const start = scanner.offset;
  if (!takeExactly(scanner, symbols.exponential)) return '';
  const sign = takeExactly(scanner, symbols.minusSign) ? '-' : '';
  const digitsStart = scanner.offset;
  const written = takeDigits(scanner, symbols, true);
  // Java's strict parser counts these digits as if they were a group. If that leaves none, it still passes a sign.
  const digits = written.slice(0, strictSize);
  scanner.offset = digits || (written && sign) ? digitsStart + digits.length : start;
  return digits && sign + digits;
}

/** Ends a strict number early. The text that is left over then fails the parse. */
function stopAt({ value, point }: Progress, index: number, problem: string): NumberReading {
  return { value: /\d/.test(value) ? value : '0', index, point, problem };
}

function stopAtMisfit(progress: Progress, end: number, symbols: Symbols, size: number): NumberReading {
  const { text, groupStart } = progress;
  const count = takeDigits({ text, offset: groupStart }, symbols, true).length;
  const problem = count === size ? 'A grouped number has no exponent' : groupProblem(count, size);
  return stopAt(progress, Math.min(end, groupStart + size), problem);
}

/** Whether a group that follows a separator ends here with another size. */
function endsMisfit({ start, groupStart, offset }: Progress, size: number): boolean {
  return groupStart > start && offset !== groupStart + size;
}

/** For strict parsing: the result, if the separator that comes next does not belong there. */
function checkSeparator(
  progress: Progress,
  isPoint: boolean,
  symbols: Symbols,
  size: number,
): NumberReading | undefined {
  const { start, groupStart, offset, point } = progress;
  if (!isPoint && point !== undefined) {
    // Where no group came before the fraction, Java ends the number at 1, wherever it began.
    return stopAt(progress, groupStart > start ? groupStart + size : Math.min(offset, 1), 'A fraction has no groups');
  }
  const isMisplaced = endsMisfit(progress, size) || (!isPoint && offset === start);
  return isMisplaced ? stopAtMisfit(progress, offset, symbols, size) : undefined;
}

/** Moves past digits and separators. There is a result only where strict parsing ends the number early. */
function takeMantissa(
  progress: Progress,
  { symbols, useGrouping, strictSize }: NumberGrammar,
): NumberReading | undefined {
  for (; ; progress.offset++) {
    const digits = takeDigits(progress, symbols, true);
    if (
      strictSize !== undefined &&
      progress.value === '' &&
      progress.groupStart === progress.start &&
      digits.length > strictSize
    ) {
      progress.value = digits.slice(0, strictSize);
      return stopAtMisfit(progress, progress.start + strictSize, symbols, strictSize);
    }
    progress.value += digits;
    checkDigits(progress.value.length - 1);
    if (digits) progress.danglingSeparator = undefined;

    const next = progress.text[progress.offset];
    const isPoint = next === symbols.decimal;
    if (!isPoint && !(useGrouping && next === symbols.group)) return undefined;
    const stopped = strictSize === undefined ? undefined : checkSeparator(progress, isPoint, symbols, strictSize);
    if (stopped || progress.point !== undefined) return stopped;
    if (isPoint) {
      progress.point = progress.offset;
      progress.value += '.';
    } else {
      progress.danglingSeparator = progress.offset;
      progress.groupStart = progress.offset + 1;
    }
  }
}

export function parseJavaNumber(text: string, start: number, grammar: NumberGrammar): NumberReading {
  const { symbols, strictSize } = grammar;
  if (text.startsWith(symbols.infinity, start)) return { value: 'Infinity', index: start + symbols.infinity.length };
  const progress: Progress = {
    text,
    offset: start,
    start,
    value: '',
    point: undefined,
    groupStart: start,
    danglingSeparator: undefined,
  };
  const stopped = takeMantissa(progress, grammar);
  if (stopped) return stopped;

  const hasDigits = /\d/.test(progress.value);
  const exponent = grammar.allowsExponent ? takeExponent(progress, grammar) : '';
  if (exponent) progress.value = withExponent(progress.value, exponent);
  const { value, point, offset, danglingSeparator } = progress;
  if (strictSize !== undefined && point === undefined && endsMisfit(progress, strictSize)) {
    return stopAtMisfit(progress, offset - 1, symbols, strictSize);
  }
  return hasDigits ? { value, index: danglingSeparator ?? offset, point } : { index: start, problem: EXPECTED_DIGIT };
}
