// The two kinds of field that most pattern letters are: a number and a name.
import type { Moment } from './calendar.ts';
import type { Context } from './context.ts';
import { readInteger, readName, type Scanner, store } from './scanner.ts';
import { type Measure, UNITS, type Unit } from './units.ts';

export interface Field {
  readonly isNumeric?: boolean;
  readonly format: (moment: Moment) => string;
  /** `abuts` tells that a number follows with nothing between, as in `HHmm`, so that only its width ends this one. */
  readonly read: (scanner: Scanner, abuts?: boolean) => boolean;
}

export const pad = (value: number, width: number): string => `${value}`.padStart(width, '0');

export function inLocalDigits(ascii: string, { digits }: Context): string {
  return digits ? ascii.replace(/\d/g, (digit) => digits[+digit] as string) : ascii;
}

export function numberField(context: Context, unit: Unit, width: number, measure: Measure = UNITS[unit]): Field {
  const isYear = unit === 'y' || unit === 'Y';
  const isCut = isYear && width === 2;
  return {
    isNumeric: true,
    format(moment) {
      const value = measure(moment, context.week);
      const text = inLocalDigits(pad(Math.abs(isCut ? value % 100 : value), width), context);
      return value < 0 ? context.locale.numbers.minusSign + text : text;
    },
    read(scanner, abuts) {
      const start = scanner.index;
      const value = readInteger(scanner, context, abuts ? width : undefined);
      if (Number.isNaN(value)) return false;
      if (isYear)
        scanner.isShortYear = width < 3 && /^[ \t]*\p{Nd}{2}$/u.test(scanner.text.slice(start, scanner.index));
      return store(scanner, unit, value);
    },
  };
}

/** Prints one of `names`, and reads those and the `others`. Eras and half days count from 0, and the rest from 1. */
export function nameField(
  context: Context,
  unit: Unit,
  names: readonly string[],
  others: readonly (readonly string[])[],
): Field {
  const first = unit === 'G' || unit === 'a' ? 0 : 1;
  const measure: Measure = UNITS[unit];
  return {
    format: (moment) => names[measure(moment, context.week) - first] as string,
    read(scanner) {
      const index = readName(scanner, [names, ...others]);
      return index >= 0 && store(scanner, unit, index + first);
    },
  };
}
