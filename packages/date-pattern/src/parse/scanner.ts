// The state of one parse, and the steps that both dialects take.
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

/** Reads one field, and tells whether it was there. */
export type FieldParser = (scanner: Scanner) => boolean;

export function store({ values }: Scanner, unit: Told, value: number): true {
  values.delete(unit);
  values.set(unit, value);
  return true;
}

export function skipBlanks(scanner: Scanner): void {
  while (scanner.text[scanner.index] === ' ' || scanner.text[scanner.index] === '\t') scanner.index++;
}

const foldCase = (text: string): string => text.toUpperCase().toLowerCase();

/** Whether `name` is next in the text, in any case. */
const isNext = ({ text, index }: Scanner, name: string): boolean =>
  foldCase(text.slice(index, index + name.length)) === foldCase(name);

/** Reads the longest name in any of `lists`, and gives its index in its list, or -1. A closing period may be left out. */
export function scanName(scanner: Scanner, ...lists: (readonly string[])[]): number {
  let found = -1;
  let longest = 0;
  for (const names of lists) {
    names.forEach((name, index) => {
      const written = name.endsWith('.') && !isNext(scanner, name) ? name.slice(0, -1) : name;
      if (written.length > longest && isNext(scanner, written)) {
        found = index;
        longest = written.length;
      }
    });
  }
  scanner.index += longest;
  return found;
}

/** Unicode's space separators. */
export const isSpace = (character = ''): boolean => /[ \u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/.test(character);
