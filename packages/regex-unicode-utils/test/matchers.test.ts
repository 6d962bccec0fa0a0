// The three matchers, and the backtracking one with and without its memory, must agree wherever they answer.
import { Random } from '@isoform/cases/random';
import { Pattern } from '@isoform/regex-unicode-utils';
import { expect, test } from 'vitest';
import { Automaton } from '../src/pattern/automaton/automaton.ts';
import { buildNfa } from '../src/pattern/automaton/nfa.ts';
import { BacktrackingMatcher } from '../src/pattern/backtrack/backtracking-matcher.ts';
import { compile } from '../src/pattern/backtrack/compile.ts';
import { Footprints } from '../src/pattern/footprints.ts';
import { findMatches } from '../src/pattern/matcher.ts';
import { replaceMatches } from '../src/pattern/replacement.ts';
import { readRegex } from '../src/pattern/syntax/read.ts';

const words = (text) => text.split(' ');
const PLAIN = {
  atoms: words(String.raw`a a b . [ab] [^a] \w ^ $ \z 😀`),
  openings: words('( (?:'),
  suffixes: ['', '?'],
};
const SEALED = {
  atoms: [
    ...PLAIN.atoms,
    ...words(String.raw`\b \B \R (?m:^) (?m:$) (?d:$) (?U:\b) (?<=a) (?<!.) (?<=(a?)b*) (?<!a|bb)`),
  ],
  openings: words('( ( (?: (?> (?= (?!'),
  suffixes: ['', '', '?', '+'],
};
const ANY = { ...SEALED, atoms: [...SEALED.atoms, '\\1'] };
const QUANTIFIERS = words('? * * + + {2} {0,2} {2,} {1,5} {2,30}');
const ROUNDS = 800;

function sourceOf(random, parts, depth = 2) {
  const group = () => `${random.pick(parts.openings)}${sourceOf(random, parts, depth - 1)})`;
  const quantifier = () => (random.chance(0.5) ? random.pick(QUANTIFIERS) + random.pick(parts.suffixes) : '');
  const term = () => (depth && random.chance(0.4) ? group() : random.pick(parts.atoms)) + quantifier();
  return random.list(1, 2, () => random.list(0, 3, term).join('')).join('|');
}

const textOf = (random, most, letters = [...'aaaabbb \r\né\u0301😀']) =>
  random.list(0, most, () => random.pick(letters)).join('');
const backtracking = (source) => new BacktrackingMatcher(readRegex(source, ''), new Footprints());
const outcomes = (matcher, text) => [
  matcher.test(text, true),
  matcher.test(text, false),
  findMatches(matcher.searchIn(text)),
];

test('a Pattern gives what the backtracking matcher gives', () => {
  const random = new Random(1);
  for (let round = 0; round < ROUNDS; round++) {
    const source = sourceOf(random, ANY, random.integer(0, 2));
    const [pattern, matcher] = [new Pattern(source), backtracking(source)];
    for (const text of random.list(4, 4, () => textOf(random, 5))) {
      const expected = outcomes(matcher, text);
      expect(
        [
          pattern.matches(text),
          pattern.lookingAt(text),
          pattern.findAll(text),
          pattern.replaceAll(text, '<$0>'),
          pattern.split(text, -1),
        ],
        `${source} on ${JSON.stringify(text)}`,
      ).toEqual([...expected, replaceMatches(text, expected[2], ['<', 0, '>']), pattern.split(text, 99)]);
    }
  }
});

test('the automaton gives what the backtracking matcher gives', () => {
  const random = new Random(2);
  let answered = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const source = sourceOf(random, PLAIN);
    const nfa = buildNfa(readRegex(source, '').root, new Footprints());
    if (!nfa) continue;
    const [automaton, matcher] = [new Automaton(nfa), backtracking(source)];
    for (const text of random.list(4, 4, () => textOf(random, 6))) {
      for (const mustReachEnd of [true, false]) {
        const answer = automaton.test(text, mustReachEnd);
        if (answer === undefined) continue;
        answered++;
        expect(answer, `${source} on ${JSON.stringify(text)}`).toBe(matcher.test(text, mustReachEnd));
      }
    }
  }
  expect(answered).toBeGreaterThan(4 * ROUNDS);
});

/** The same matcher without its memory, which a reference turns off. It gives up where that takes long. */
function forgetfulMatches(source, text) {
  const regex = readRegex(`(?:${source})\\9{0}`, '');
  const program = { ...compile(regex, new Footprints()), stepLimit: () => 20_000 };
  try {
    return findMatches(new BacktrackingMatcher(regex, new Footprints(), program).searchIn(text));
  } catch (error) {
    if (error.code !== 'limit') throw error;
  }
}

test('remembering states changes no match and no group', () => {
  const random = new Random(3);
  let compared = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const source = `(?=${sourceOf(random, SEALED, 1)})?${sourceOf(random, SEALED)}`;
    const text = textOf(random, 60, [...'aaaaaaabbb😀']);
    const expected = forgetfulMatches(source, text);
    if (!expected) continue;
    compared++;
    expect(findMatches(backtracking(source).searchIn(text)), `${source} on ${text}`).toEqual(expected);
  }
  expect(compared).toBeGreaterThan(ROUNDS / 2);
});

test('long counted runs find what a RegExp finds', () => {
  const random = new Random(5);
  const run = () => `${random.pick(['a', '.', '[^b]'])}{${random.pick([0, 1, 40])},${random.integer(40, 150)}}`;
  for (let round = 0; round < ROUNDS / 4; round++) {
    const source = `(${run()})${random.pick(['b', `(${run()})b`, 'a(?=.?b)'])}`;
    const text = random.list(2, 5, () => 'a'.repeat(random.integer(0, 200)) + random.pick(['b', 'c', '😀'])).join('');
    const expected = [...text.matchAll(new RegExp(source, 'gu'))].map((match) => [...match]);
    expect(
      findMatches(backtracking(source).searchIn(text)).map(({ groups }) => groups),
      `${source} on ${text}`,
    ).toEqual(expected);
  }
});

test('an automaton that is full gives up on one text, and serves the next', () => {
  const random = new Random(4);
  const source = '[ab]*a[ab]{12}';
  const automaton = new Automaton(buildNfa(readRegex(source, '').root, new Footprints()));
  const text = `${random.list(5000, 5000, () => random.pick('ab')).join('')}a${'b'.repeat(12)}`;
  expect(automaton.test(text, true)).toBeUndefined();
  expect(automaton.test(text.slice(-20), true)).toBe(true);
  expect(new Pattern(`(?:${source})+`).matches(text)).toBe(true);
});
