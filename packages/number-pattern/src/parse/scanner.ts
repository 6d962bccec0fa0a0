import { checkDigits } from '@isoform/support/internal';
import type { Symbols } from '../engine/types.ts';
import { digitValue } from './reading.ts';

/** A place in a text that is being parsed. */
export interface Scanner {
  readonly text: string;
  offset: number;
  /** Why the number could not go on. */
  problem?: string;
}

/** Moves past `word`, in either case, if it comes next. */
export function takeWord(scanner: Scanner, word: string): boolean {
  const end = scanner.offset + word.length;
  const found = !!word && scanner.text.slice(scanner.offset, end).toLowerCase() === word.toLowerCase();
  if (found) scanner.offset = end;
  return found;
}

/** Moves past what a sticky expression matches, and returns it. */
export function takeMatch(scanner: Scanner, expression: RegExp): string {
  expression.lastIndex = scanner.offset;
  const text = expression.exec(scanner.text)?.[0] ?? '';
  scanner.offset += text.length;
  return text;
}

/** Moves past a run of digits, and returns it in ASCII. */
export function takeDigits(scanner: Scanner, symbols: Symbols): string {
  let digits = takeMatch(scanner, /\d*/y);
  checkDigits(digits.length);
  while (scanner.offset < scanner.text.length) {
    const codePoint = scanner.text.codePointAt(scanner.offset) as number;
    const digit = digitValue(codePoint, symbols);
    if (digit < 0) break;
    digits += digit;
    checkDigits(digits.length);
    scanner.offset += codePoint > 0xffff ? 2 : 1;
  }
  return digits;
}
