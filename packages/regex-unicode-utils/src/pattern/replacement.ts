import { rangeError, syntaxError } from '@isoform/support/internal';
import type { Match } from './matcher.ts';
import type { Regex } from './syntax/tree.ts';

/** Literal texts, and the numbers of groups. */
export type Replacement = readonly (string | number)[];

const TOKEN = /\\([\s\S]?)|\$(\{[a-zA-Z\d]*\}|\d*)|[^\\$]+/g;

function readGroup(reference: string, { groupCount, groupNames }: Regex): Replacement | undefined {
  if (reference.startsWith('{')) {
    const group = groupNames.get(reference.slice(1, -1));
    return group ? [group] : undefined;
  }
  if (!reference) return undefined;
  // The longest run of digits that names a group; the rest is text.
  let group = Number(reference[0]);
  let length = 1;
  while (length < reference.length && group * 10 + Number(reference[length]) <= groupCount) {
    group = group * 10 + Number(reference[length++]);
  }
  return group <= groupCount ? [group, reference.slice(length)] : undefined;
}

/** A fault is returned and not thrown, since Java minds it only if there is a match. */
export function readReplacement(source: string, regex: Regex): Replacement | Error {
  const pieces: (string | number)[] = [];
  for (const { 0: token, 1: escaped, 2: reference, index } of source.matchAll(TOKEN)) {
    if (escaped === '') {
      return syntaxError('A backslash ends the replacement; for the character write \\\\', source, index);
    }
    const read = reference === undefined ? [escaped ?? token] : readGroup(reference, regex);
    if (!read) {
      const problem = 'Expected the number or {name} of a group of the pattern; for a dollar write \\$';
      return syntaxError(problem, source, index);
    }
    pieces.push(...read);
  }
  return pieces;
}

export function replaceMatches(text: string, matches: readonly Match[], replacement: Replacement | Error): string {
  if (matches.length === 0) return text;
  if (replacement instanceof Error) throw replacement;
  let result = '';
  let copied = 0;
  try {
    for (const { start, end, groups } of matches) {
      result += text.slice(copied, start);
      for (const piece of replacement) result += typeof piece === 'string' ? piece : (groups[piece] ?? '');
      copied = end;
    }
    return result + text.slice(copied);
  } catch {
    throw rangeError('The result is longer than a string can be; replace in parts of the text', 'limit');
  }
}
