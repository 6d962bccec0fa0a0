import { Random } from '@isoform/cases/random';
import { expect, test } from 'vitest';
import { backtrackingMatcher } from '../src/pattern/backtrack/backtracking-matcher.ts';
import { chooseMatcher } from '../src/pattern/choose-matcher.ts';
import { findMatches } from '../src/pattern/matcher.ts';
import { parse } from '../src/pattern/syntax/parse.ts';

const ATOMS = String.raw`a b b . [ab] [^a] \w \b ^ $ \1 \R 😀 (?<=a) (?<!.)`.split(' ');
const QUANTIFIERS = ['', '', '', '?', '*', '+', '{2}', '{0,2}', '*?', '??', '++', '{1,2}+'];

function source(random, depth) {
  const group = () => `${random.pick(['(', '(', '(?:', '(?>', '(?=', '(?!'])}${source(random, depth - 1)})`;
  const term = () => (depth && random.chance(0.4) ? group() : random.pick(ATOMS)) + random.pick(QUANTIFIERS);
  return random.list(1, 2, () => random.list(0, 3, term).join('')).join('|');
}

const outcomes = (matcher, text) => [
  matcher.matches(text),
  matcher.lookingAt(text),
  findMatches(matcher.searchIn(text), text.length),
];

test('the native path gives what the backtracking matcher gives', () => {
  const random = new Random(1);
  for (let round = 0; round < 3000; round++) {
    const regex = parse(source(random, 2), '');
    const [chosen, backtracking] = [chooseMatcher(regex), backtrackingMatcher(regex)];
    for (const text of random.list(4, 4, () => random.list(0, 5, () => random.pick([...'aaabb \n😀'])).join(''))) {
      expect(outcomes(chosen, text), `${regex.source} on ${JSON.stringify(text)}`).toEqual(
        outcomes(backtracking, text),
      );
    }
  }
});
