import type { Context } from './context.ts';
import type { Unit } from './units.ts';

/** The state of one parse. A reader that fails leaves `index` at the fault. */
export interface Scanner {
  readonly text: string;
  index: number;
  /** The values read, oldest first. `B` is the middle hour of a day period such as "at night". */
  readonly values: Map<Unit | 'B', number>;
  /** Whether the year had just two digits, and needs a century. */
  isShortYear?: boolean;
  /** Turns the wall time into an instant, where the text has a zone of its own. */
  toInstant?: (wallTime: number) => number;
}

export function store({ values }: Scanner, unit: Unit | 'B', value: number): true {
  values.delete(unit);
  values.set(unit, value);
  return true;
}

export function skipBlanks(scanner: Scanner): void {
  while (/[ \t]/.test(scanner.text.charAt(scanner.index))) scanner.index++;
}

/** Reads an integer in ASCII or the locale's digits, of at most `maxLength` characters. Gives NaN if there is none. */
export function readInteger(scanner: Scanner, { digits = [], locale }: Context, maxLength = Infinity): number {
  const { text } = scanner;
  const { minusSign } = locale.numbers;
  const end = Math.min(text.length, scanner.index + maxLength * (digits[0]?.length ?? 1));
  skipBlanks(scanner);
  const isNegative = text.startsWith(minusSign, scanner.index);
  let value = NaN;
  for (let index = scanner.index + (isNegative ? minusSign.length : 0); index < end; ) {
    const character = String.fromCodePoint(text.codePointAt(index) as number);
    const digit = Math.max(digits.indexOf(character), '0123456789'.indexOf(character));
    if (digit < 0) break;
    value = (value || 0) * 10 + digit;
    index += character.length;
    scanner.index = index;
  }
  return isNegative ? -value : value;
}

/** Reads the longest of the names in `lists`, in any case, and gives its index in its list, or -1. */
export function readName(scanner: Scanner, lists: readonly (readonly string[])[]): number {
  let found = -1;
  let length = 0;
  for (const names of lists) {
    names.forEach((name, index) => {
      if (name.length > length && fold(scanner.text.substr(scanner.index, name.length)) === fold(name)) {
        found = index;
        length = name.length;
      }
    });
  }
  scanner.index += length;
  return found;
}

const fold = (text: string): string => text.toUpperCase().toLowerCase();

/** Reads a pattern's own text. Any space matches any other, since CLDR's times hold U+202F and people type U+0020. */
export function readLiteral(scanner: Scanner, literal: string): boolean {
  for (let index = 0; index < literal.length; index++, scanner.index++) {
    const character = scanner.text[scanner.index];
    if (character !== literal[index] && !/^\p{Zs}+$/u.test(`${character}${literal[index]}`)) return false;
  }
  return true;
}
