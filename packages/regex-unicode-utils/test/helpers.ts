import { Pattern } from '@isoform/regex-unicode-utils';
import { BacktrackingMatcher, Footprints, findMatches, readRegex } from '@isoform/regex-unicode-utils/internal';
import { expect } from 'vitest';

/** All matches, by `Pattern` and by the backtracking matcher alone. */
function findTwice(source, text) {
  const backtracking = new BacktrackingMatcher(readRegex(source, ''), new Footprints());
  return [new Pattern(source).findAll(text), findMatches(backtracking.searchIn(text))];
}

/** `marked` is a text with each match between « and ». */
export function expectMatches(source, marked) {
  const text = marked.replace(/[«»]/g, '');
  for (const matches of findTwice(source, text)) {
    const pieces = matches.map(
      ({ start, groups }, index) => `${text.slice(matches[index - 1]?.end ?? 0, start)}«${groups[0]}»`,
    );
    expect(pieces.join('') + text.slice(matches.at(-1)?.end ?? 0)).toBe(marked);
  }
}

export function expectGroups(source, text, groups) {
  for (const [first] of findTwice(source, text)) expect(first?.groups ?? null).toEqual(groups);
}

export function expectInvalid(source, offset, words) {
  const error = { name: 'SyntaxError', code: 'invalid-pattern', offset, message: expect.stringContaining(words) };
  expect(() => new Pattern(source)).toThrow(expect.objectContaining(error));
}
