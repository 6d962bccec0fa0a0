import { syntaxError } from '@isoform/support/internal';
import type { Match } from './matcher.ts';
import type { Regex } from './syntax/tree.ts';

/** Literal text, or the number of a group. */
type Piece = string | number;

function readGroup(reference: string, { groupCount, groupNames }: Regex): Piece[] | undefined {
  if (reference.startsWith('{')) {
    const group = groupNames.get(reference.slice(1, -1));
    return group ? [group] : undefined;
  }
  // The longest run of digits that names a group; the rest is text.
  let length = 1;
  while (length < reference.length && Number(reference.slice(0, length + 1)) <= groupCount) length++;
  const group = Number(reference.slice(0, length));
  return reference && group <= groupCount ? [group, reference.slice(length)] : undefined;
}

function readReplacement(replacement: string, regex: Regex): Piece[] {
  const tokens = replacement.matchAll(/\\(.?)|\$(\{[a-z\d]*\}|\d*)|[^\\$]+/gis);
  return [...tokens].flatMap(({ 0: text, 1: escaped, 2: reference, index }) => {
    if (escaped === '')
      throw syntaxError('A backslash ends the replacement; for the character write \\\\', replacement, index);
    const pieces = reference === undefined ? [escaped ?? text] : readGroup(reference, regex);
    if (pieces) return pieces;
    throw syntaxError(
      'Expected the number or {name} of a group of the pattern; for a dollar write \\$',
      replacement,
      index,
    );
  });
}

/** As in Java, a replacement is read only if there is a match. */
export function replaceMatches(text: string, matches: readonly Match[], replacement: string, regex: Regex): string {
  const pieces = matches.length ? readReplacement(replacement, regex) : [];
  let result = '';
  let copied = 0;
  for (const { start, end, groups } of matches) {
    result += text.slice(copied, start);
    for (const piece of pieces) result += typeof piece === 'string' ? piece : (groups[piece] ?? '');
    copied = end;
  }
  return result + text.slice(copied);
}
