// Finds out whether a conversion changes what a style prints, by trying both on a few values.
import { isIsoformError, quote } from '@isoform/support/internal';
import { DIALECTS } from '../messages/parse.ts';
import type { Dialect, Locale } from '../types.ts';

/** None is a tie, which each dialect settles in its own way whatever the format. */
const NUMBERS = [1234.5678, 0.1234, -42.1337, 23, 0, 1, 0.0007, 1234567.8912, 98765432109876];
const DATES = [Date.UTC(2024, 2, 9, 15, 4, 5, 78), Date.UTC(2023, 11, 31, 0, 30, 0, 500)];

type Printer = readonly [name: string, print: (value: number | Date) => string];

/** What a pattern prints for `{0}`. */
export function outcome(dialect: Dialect, pattern: string, value: unknown, locale?: Locale): string {
  try {
    return new DIALECTS[dialect].MessageFormat(pattern, { locale }).format([value]);
  } catch (error) {
    if (!isIsoformError(error)) throw error;
    return '(an error)';
  }
}

/** The two often differ only in the kind of a space, which has to be seen to be understood. */
function shown(text: string): string {
  return quote(text).replace(/[\u00a0\u202f]/g, (space) => (space === '\u00a0' ? '\\u00a0' : '\\u202f'));
}

/** A sentence on the first value for which the two differ, or the empty string. */
export function firstDifference(isDate: boolean, [oldName, printOld]: Printer, [newName, printNew]: Printer): string {
  for (const value of isDate ? DATES.map((time) => new Date(time)) : NUMBERS) {
    const [before, after] = [printOld(value), printNew(value)];
    const input = value instanceof Date ? value.toISOString() : value;
    if (before !== after) return `For ${input}, ${oldName} prints ${shown(before)} and ${newName} ${shown(after)}`;
  }
  return '';
}
