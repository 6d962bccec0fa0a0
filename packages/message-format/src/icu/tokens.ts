// The tokens of ICU's message syntax, beside those that it shares with a choice pattern.
import { skipSpace } from '@isoform/choice-format/internal';

const ICU_TYPE = /[A-Za-z]*/y;
const JAVA_TYPE = /\w*/y;

/** The end of the argument type at `index`, which may be empty. Java's have digits and `_` too, as `dtf_date` does. */
export function skipType(pattern: string, index: number, allowsJavaTypes = false): number {
  const type = allowsJavaTypes ? JAVA_TYPE : ICU_TYPE;
  type.lastIndex = index;
  return type.test(pattern) ? type.lastIndex : index;
}

/** What a message is part of. That decides whether `}`, `#` and `|` are syntax in it. */
export type Parent = 'none' | 'plural' | 'select' | 'choice';

/** Whether a lone apostrophe before `next` starts quoted text, in the mode `doubleOptional`. */
export function startsQuote(next: string | undefined, parent: Parent, tags: boolean): boolean {
  if (next === '#') return parent === 'plural';
  if (next === '|') return parent === 'choice';
  return next === '{' || next === '}' || (next === '<' && tags);
}

/** A style without the white space around it. */
export function trimStyle(style: string): string {
  const isSpace = (index: number): boolean => skipSpace(style.charAt(index), 0) > 0;
  let end = style.length;
  while (end > 0 && isSpace(end - 1)) end--;
  return style.slice(skipSpace(style, 0), end);
}

/** A style word as ICU compares it. */
export function icuKeyword(style: string): string {
  return trimStyle(style).toLowerCase();
}

/** What follows the `::` of a style that is a skeleton. */
export function skeletonIn(style: string): string | undefined {
  const start = skipSpace(style, 0);
  return style.startsWith('::', start) ? style.slice(start + 2) : undefined;
}
