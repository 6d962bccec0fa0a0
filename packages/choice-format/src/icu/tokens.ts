// The tokens that ICU's choice patterns and messages share. Each `skip…` returns the end of the token at `index`, which
// may be empty. Unicode never changes Pattern_White_Space and Pattern_Syntax, and some engines lack `\p`, so both are
// written out.

const SPACE = /[\t-\r \x85\u200e\u200f\u2028\u2029]*/y;
/** Neither Pattern_White_Space nor Pattern_Syntax. */
const IDENTIFIER =
  /[^\t-\r -/:-@[-^`{-~\x85\xa1-\xa7\xa9\xab\xac\xae\xb0\xb1\xb6\xbb\xbf\xd7\xf7\u200e-\u2029\u2030-\u203e\u2041-\u2053\u2055-\u205e\u2190-\u245f\u2500-\u2775\u2794-\u2bff\u2e00-\u2e7f\u3001-\u3003\u3008-\u3020\u3030\ufd3e\ufd3f\ufe45\ufe46]*/y;
const NUMBER = /[\d+\-.eE∞]*/y;

function skip(token: RegExp, pattern: string, index: number): number {
  token.lastIndex = index;
  return token.test(pattern) ? token.lastIndex : index;
}

export function skipNumber(pattern: string, index: number): number {
  return skip(NUMBER, pattern, index);
}

export function skipIdentifier(pattern: string, index: number): number {
  return skip(IDENTIFIER, pattern, index);
}

export function skipSpace(pattern: string, index: number): number {
  // Most tokens follow at most one space and start with visible ASCII, which needs no RegExp.
  const start = pattern[index] === ' ' ? index + 1 : index;
  const code = pattern.charCodeAt(start);
  const isVisibleAscii = code > 0x20 && code < 0x7f;
  return isVisibleAscii ? start : skip(SPACE, pattern, start);
}
