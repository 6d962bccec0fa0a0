// The tokens of ICU's message syntax. Each `skip…` returns the end of the token at `index`, which may be empty.

const IDENTIFIER = /[^\p{Pattern_Syntax}\p{Pattern_White_Space}]*/uy;
const TYPE = /[A-Za-z]*/y;
const NUMBER = /[\d+\-.eE∞]*/y;
const SPACE = /\p{Pattern_White_Space}*/uy;

function skip(token: RegExp, pattern: string, index: number): number {
  token.lastIndex = index;
  return token.test(pattern) ? token.lastIndex : index;
}

export const skipType = (pattern: string, index: number): number => skip(TYPE, pattern, index);
export const skipNumber = (pattern: string, index: number): number => skip(NUMBER, pattern, index);

export function skipIdentifier(pattern: string, index: number): number {
  // Most are ASCII letters up to ASCII syntax, which needs no RegExp.
  let end = index;
  let code = pattern.charCodeAt(end);
  while ((code | 32) >= 97 && (code | 32) <= 122) code = pattern.charCodeAt(++end);
  return code === 32 || code === 44 || code === 123 || code === 125 ? end : skip(IDENTIFIER, pattern, end);
}

export function skipSpace(pattern: string, index: number): number {
  // Most tokens follow at most one space and start with visible ASCII, which needs no RegExp.
  const start = pattern[index] === ' ' ? index + 1 : index;
  const code = pattern.charCodeAt(start);
  return code > 32 && code < 127 ? start : skip(SPACE, pattern, start);
}

/** What a message is part of. That decides whether `}`, `#` and `|` are syntax in it. */
export type Parent = 'none' | 'plural' | 'select' | 'choice';

/** Whether a lone apostrophe before `next` starts quoted text, in the mode `doubleOptional`. */
export function startsQuote(next: string | undefined, parent: Parent, tags: boolean): boolean {
  if (next === '#') return parent === 'plural';
  if (next === '|') return parent === 'choice';
  return next === '{' || next === '}' || (next === '<' && tags);
}

/** A style word as ICU compares it: in lower case, and without the white space around it. */
export function icuKeyword(style: string): string {
  let end = style.length;
  while (end && skipSpace(style.charAt(end - 1), 0)) end--;
  return style.slice(skipSpace(style, 0), end).toLowerCase();
}

/** What follows the `::` of a style that is a skeleton. */
export function skeletonIn(style: string): string | undefined {
  const start = skipSpace(style, 0);
  return style.startsWith('::', start) ? style.slice(start + 2) : undefined;
}
