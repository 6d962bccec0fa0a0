// The state of one parse, and the steps that read digits, names and literal text.
import type { Context } from '../engine/context.ts';
import type { Unit } from '../engine/settings.ts';

/** What a text can tell. `periodMiddle` is the middle hour of a day period such as "at night". */
export type Told = Unit | 'periodMiddle';

/** A step that fails leaves `index` at the fault. */
export interface Scanner {
  readonly text: string;
  index: number;
  /** The values read, oldest first. */
  readonly values: Map<Told, number>;
  /** Whether the year had just two digits, and needs a century. */
  isShortYear?: boolean;
  /** Turns the wall time into an instant, where the text has a zone of its own. */
  toInstant?: (wallTime: number) => number;
}

/** Reads one field. `abuts` tells that a number follows at once, as in `HHmm`, so that only its width ends this one. */
export type FieldParser = (scanner: Scanner, abuts?: boolean) => boolean;

export function store({ values }: Scanner, unit: Told, value: number): true {
  values.delete(unit);
  values.set(unit, value);
  return true;
}

export function skipBlanks(scanner: Scanner): void {
  while (scanner.text[scanner.index] === ' ' || scanner.text[scanner.index] === '\t') scanner.index++;
}

export interface Integer {
  readonly value: number;
  /** The count of its digits. */
  readonly length: number;
}

/** Reads an integer in ASCII or the locale's digits, of at most `maxLength` characters. */
export function scanInteger(scanner: Scanner, context: Context, maxLength = Infinity): Integer | undefined {
  const { text } = scanner;
  const { digits = [] } = context;
  const { minusSign = '-' } = context.settings;
  const end = Math.min(text.length, scanner.index + maxLength * (digits[0]?.length ?? 1));
  skipBlanks(scanner);
  const isNegative = text.startsWith(minusSign, scanner.index);
  let value = 0;
  let length = 0;
  for (let index = scanner.index + (isNegative ? minusSign.length : 0); index < end; length++) {
    const character = String.fromCodePoint(text.codePointAt(index) as number);
    const digit = character >= '0' && character <= '9' ? Number(character) : digits.indexOf(character);
    if (digit < 0) break;
    value = value * 10 + digit;
    index += character.length;
    scanner.index = index;
  }
  return length > 0 ? { value: isNegative ? -value : value, length } : undefined;
}

const foldCase = (text: string): string => text.toUpperCase().toLowerCase();

/** Reads the longest of the names in `lists`, in any case, and gives its index in its list, or -1. */
export function scanName(scanner: Scanner, lists: readonly (readonly string[])[]): number {
  const { text, index: start } = scanner;
  let found = -1;
  let length = 0;
  for (const names of lists) {
    names.forEach((name, index) => {
      if (name.length > length && foldCase(text.slice(start, start + name.length)) === foldCase(name)) {
        found = index;
        length = name.length;
      }
    });
  }
  scanner.index += length;
  return found;
}

/** Unicode's space separators. */
export const isSpace = (character = ''): boolean => /[ \u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/.test(character);

/**
 * Reads a pattern's own text. Unless `isExact`, any space matches any other, since CLDR's times hold U+202F and people
 * type U+0020.
 */
export function scanLiteral(scanner: Scanner, literal: string, isExact = false): boolean {
  for (let index = 0; index < literal.length; index++, scanner.index++) {
    const character = scanner.text[scanner.index];
    if (character !== literal[index] && (isExact || !isSpace(character) || !isSpace(literal[index]))) return false;
  }
  return true;
}
