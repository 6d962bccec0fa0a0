import { checkDigits, digitValue } from '@isoform/support/internal';
import type { Symbols } from '../engine/types.ts';

/** A place in a text. */
export interface Scanner {
  readonly text: string;
  offset: number;
  /** Why the number could not go on. */
  problem?: string;
}

/** Whether `word` comes next, in either case. */
export function seesWord({ text, offset }: Scanner, word: string): boolean {
  return word !== '' && text.slice(offset, offset + word.length).toLowerCase() === word.toLowerCase();
}

/** Moves past `word`, in either case, if it comes next. */
export function takeWord(scanner: Scanner, word: string): boolean {
  const found = seesWord(scanner, word);
  if (found) scanner.offset += word.length;
  return found;
}

/** Moves past what a sticky expression matches, and returns it. */
export function takeMatch(scanner: Scanner, expression: RegExp): string {
  expression.lastIndex = scanner.offset;
  const text = expression.exec(scanner.text)?.[0] ?? '';
  scanner.offset += text.length;
  return text;
}

/** Moves past every match in a row of a sticky expression. */
export function skipAll(scanner: Scanner, expression: RegExp): void {
  while (takeMatch(scanner, expression));
}

const ASCII_DIGITS = /\d*/y;
const LAST_OF_BMP = 0xffff;

/**
 * Moves past a run of digits, of the numbering system or of any script, and returns it in ASCII. With `isBmpOnly`,
 * as in Java, a digit is one UTF-16 unit.
 */
export function takeDigits(scanner: Scanner, symbols: Symbols, isBmpOnly = false): string {
  const ascii = takeMatch(scanner, ASCII_DIGITS);
  const values: number[] = [];
  let ownDigits: string[] | undefined;
  for (;;) {
    checkDigits(ascii.length + values.length);
    const codePoint = scanner.text.codePointAt(scanner.offset);
    if (codePoint === undefined || (isBmpOnly && codePoint > LAST_OF_BMP)) break;
    let value = digitValue(codePoint);
    if (value < 0 && symbols.digits) {
      ownDigits ??= [...symbols.digits];
      value = ownDigits.indexOf(String.fromCodePoint(codePoint));
    }
    if (value < 0) break;
    values.push(value);
    scanner.offset += codePoint > LAST_OF_BMP ? 2 : 1;
  }
  return ascii + values.join('');
}
