const MAX_ARGUMENT_NUMBER = 9999;
const DIGIT = /\p{Nd}/u;

/** A type or a style word as Java compares it: in lower case, and without what `String.trim` takes for space. */
export function javaKeyword(source: string): string {
  let start = 0;
  let end = source.length;
  while (start < end && source.charCodeAt(start) <= 0x20) start++;
  while (start < end && source.charCodeAt(end - 1) <= 0x20) end--;
  return source.slice(start, end).toLowerCase();
}

/** Unicode encodes each script's digits in a row from zero, and those of one UTF-16 unit in rows that do not touch. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  let zero = code + 1;
  while (DIGIT.test(String.fromCharCode(zero - 1))) zero--;
  return zero > code ? Number.NaN : code - zero;
}

/** The name of the argument that `source` numbers. As in `Integer.parseInt`, `+1`, `01` and `١` all mean 1. */
export function argumentNumber(source: string): string | undefined {
  const first = source[0] === '+' || source[0] === '-' ? 1 : 0;
  let value = first < source.length ? 0 : Number.NaN;
  for (let index = first; index < source.length && value <= MAX_ARGUMENT_NUMBER; index++) {
    value = value * 10 + digitValue(source.charCodeAt(index));
  }
  return value <= (source[0] === '-' ? 0 : MAX_ARGUMENT_NUMBER) ? String(value) : undefined;
}
