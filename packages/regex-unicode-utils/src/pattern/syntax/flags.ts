import { quote, rangeError, syntaxError, wrongType } from '@isoform/support/internal';
import type { Cursor } from './cursor.ts';

/** Unicode classes bring Unicode case with them. */
const withImplied = (letters: string): string => letters.replace(/U/g, 'Uu');

export function checkFlags(flags: string): string {
  if (typeof flags !== 'string') throw wrongType('The flags', 'a string', flags);
  if (flags.includes('c'))
    throw rangeError('Canonical equivalence is not supported; normalize the text first', 'unsupported');
  if (/[^idmsuxU]/.test(flags))
    throw rangeError(`The flags must be letters of idmsuxU, not ${quote(flags)}`, 'invalid-option');
  return withImplied(flags);
}

/** Reads the `im-sx` of an inline flag group and puts it in force, letter by letter. */
export function readFlags(cursor: Cursor): void {
  const change = (isOn: boolean): void => {
    while (/[idmsuxUc]/.test(cursor.peek())) {
      const letters = withImplied(cursor.take());
      if (isOn && letters === 'c') {
        throw syntaxError(
          'Canonical equivalence is not supported; normalize the text first',
          cursor.source,
          cursor.offset - 1,
          'unsupported',
        );
      }
      cursor.flags = [...cursor.flags].filter((flag) => !letters.includes(flag)).join('') + (isOn ? letters : '');
    }
  };
  change(true);
  if (cursor.accept('-')) change(false);
}
