// How ICU reads white space, numbers and a pattern's literal text.
import { digitValue } from '@isoform/support/internal';
import type { Context } from '../../engine/context.ts';
import type { Scanner } from '../../parse/scanner.ts';

/** Unicode's White_Space. */
const SPACE = /[\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
/** Unicode's Pattern_White_Space, which has the bidi marks but not the typographic spaces. */
const PATTERN_SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]/;
const NO_BREAK_SPACE = /[\u0085\u00a0\u2007\u202f]/;
const BIDI_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
const MINUS = /[-\u2010-\u2013\u207b\u208b\u2212\u2796\ufe63\uff0d]/;

const isPatternSpace = (character: string): boolean => PATTERN_SPACE.test(character);
const isBidiMark = (character: string): boolean => BIDI_MARK.test(character);
const isAnySpace = (character: string): boolean => SPACE.test(character) || isPatternSpace(character);
const isBreakingSpace = (character: string): boolean => SPACE.test(character) && !NO_BREAK_SPACE.test(character);

/** The index of the first character from `start` on that does not pass `test`. */
function endOf(text: string, start: number, test: (character: string) => boolean): number {
  let index = start;
  while (index < text.length && test(text.charAt(index))) index++;
  return index;
}

export function skipSpace(scanner: Scanner): void {
  scanner.index = endOf(scanner.text, scanner.index, isAnySpace);
}

export interface Integer {
  readonly value: number;
  /** The count of its digits. */
  readonly length: number;
}

/** Reads an integer in the digits of any script. Given a `width`, it reads within that many digits, and no sign. */
export function scanInteger(scanner: Scanner, { digits = [] }: Context, width?: number): Integer | undefined {
  const { text } = scanner;
  const end = width === undefined ? text.length : scanner.index + width * (digits[0]?.length ?? 1);
  if (end > text.length) return undefined;
  let index = endOf(text, scanner.index, isBidiMark);
  const isNegative = width === undefined && MINUS.test(text.charAt(index));
  if (isNegative) index = endOf(text, index + 1, isBidiMark);
  let value = 0;
  let length = 0;
  while (index < end) {
    const codePoint = text.codePointAt(index) as number;
    const character = String.fromCodePoint(codePoint);
    // The Chinese digits are no digits to Unicode.
    const digit = Math.max(digitValue(codePoint), digits.indexOf(character));
    if (digit < 0) break;
    value = value * 10 + digit;
    length++;
    index += character.length;
  }
  if (length === 0) return undefined;
  scanner.index = index;
  return { value: isNegative ? -value : value, length };
}

/** A pattern's literal text, with what ICU takes from the fields around it. */
export interface Literal {
  readonly text: string;
  /** After a name, the text may have the period of an abbreviation. */
  readonly followsName: boolean;
  /** What may stand in for the literal, besides white space, if none of it is there. At the end, nothing may. */
  readonly substitutes: string | undefined;
}

function skipSubstitutes(scanner: Scanner, { substitutes }: Literal): true {
  if (substitutes === undefined) return true;
  scanner.index = endOf(scanner.text, scanner.index, (each) => SPACE.test(each) || substitutes.includes(each));
  return true;
}

/** All of the literal must be there, unless the text ends first. Any white space matches a space. */
export function scanStrictLiteral(scanner: Scanner, literal: Literal): boolean {
  const { text } = scanner;
  let { index } = scanner;
  for (let matched = 0; matched < literal.text.length && index < text.length; ) {
    if (isPatternSpace(literal.text.charAt(matched))) {
      if (!isAnySpace(text.charAt(index))) return false;
      matched = endOf(literal.text, matched, isPatternSpace);
      index = endOf(text, index, isAnySpace);
      if (index === text.length && matched < literal.text.length) return false;
    } else if (literal.text[matched++] !== text[index++]) {
      return false;
    }
  }
  scanner.index = index;
  return true;
}

function trimmed(text: string): string {
  let end = text.length;
  while (end > 0 && isBreakingSpace(text.charAt(end - 1))) end--;
  return text.slice(endOf(text, 0, isBreakingSpace), end);
}

/** Reads as much of the literal as is there, with any white space. It never fails. */
export function scanLenientLiteral(scanner: Scanner, literal: Literal): true {
  const { text, index: start } = scanner;
  const wanted = trimmed(literal.text);
  let index = endOf(text, start, isBreakingSpace);
  let matched = 0;
  while (matched < wanted.length && index < text.length) {
    if (isPatternSpace(wanted.charAt(matched))) {
      matched = endOf(wanted, matched, isPatternSpace);
      index = endOf(text, index, isAnySpace);
      continue;
    }
    const character = text.charAt(index);
    if (character === wanted[matched]) matched++;
    else if (!isPatternSpace(character) && !(character === '.' && index === start && literal.followsName)) break;
    index++;
  }
  if (matched === 0) return skipSubstitutes(scanner, literal);
  scanner.index = index;
  return true;
}
