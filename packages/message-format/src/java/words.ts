import { digitValue } from '@isoform/support/internal';

const MAX_ARGUMENT_NUMBER = 9999;

/** A type or a style word as Java compares it: in lower case, and without what `String.trim` takes for space. */
export function javaKeyword(source: string): string {
  let start = 0;
  let end = source.length;
  while (start < end && source.charCodeAt(start) <= 0x20) start++;
  while (start < end && source.charCodeAt(end - 1) <= 0x20) end--;
  return source.slice(start, end).toLowerCase();
}

/** The name of the argument that `source` numbers. As in `Integer.parseInt`, `+1`, `01` and `١` all mean 1. */
export function argumentNumber(source: string): string | undefined {
  const firstDigit = source[0] === '+' || source[0] === '-' ? 1 : 0;
  if (firstDigit === source.length) return undefined;
  const greatest = source[0] === '-' ? 0 : MAX_ARGUMENT_NUMBER;
  let value = 0;
  for (let index = firstDigit; index < source.length; index++) {
    const digit = digitValue(source.charCodeAt(index));
    value = value * 10 + digit;
    if (digit < 0 || value > greatest) return undefined;
  }
  return String(value);
}
