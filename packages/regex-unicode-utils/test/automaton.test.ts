import { Pattern } from '@isoform/regex-unicode-utils';
import { BacktrackingMatcher, Footprints, readRegex } from '@isoform/regex-unicode-utils/internal';
import { expect, test, vi } from 'vitest';
import { Automaton } from '../src/pattern/automaton/automaton.ts';
import { buildNfa, fromAnyStart } from '../src/pattern/automaton/nfa.ts';

const nfaOf = (source) => buildNfa(readRegex(source, '').root, new Footprints());

test.each([
  ['(a|bc)d', ['ad', 'bcd'], ['d', 'abcd', 'ad\n']],
  ['a{1,3}', ['a', 'aa', 'aaa'], ['', 'aaaa']],
  ['é*😀', ['😀', 'éé😀'], ['é', 'è😀']],
  ['^a\\z', ['a'], ['aa', 'a\n']],
  ['a$', ['a'], ['ab']],
  ['a?^b', ['b'], ['ab']],
  ['a\\zb?', ['a'], ['ab']],
])('%s matches all of %j, and not of %j', (source, yes, no) => {
  const automaton = new Automaton(nfaOf(source));
  expect([...yes, ...no].map((text) => automaton.test(text, true))).toEqual([
    ...yes.map(() => true),
    ...no.map(() => false),
  ]);
});

test.each([
  ['ab', 'Some abacus', true],
  ['ab', 'a b', false],
  ['ab|b\\z', 'cb', true],
  ['xy|ab', 'ay', false],
  ['c?^a', 'ba', false],
])('whether %s occurs in %j: %s', (source, text, occurs) => {
  expect(new Automaton(fromAnyStart(nfaOf(source), new Footprints())).test(text, false)).toBe(occurs);
});

test('with a $, it cannot tell about a text that ends in a line end', () => {
  expect(new Automaton(nfaOf('a$')).test('a\n', false)).toBeUndefined();
});

test.each(['(?m)^a', '(?m)a$', '\\ba', '(?=a)', '(a)\\1', 'a++', '(?:^|a){2}', 'a{5000}'])(
  '%s has no automaton',
  (source) => {
    expect(nfaOf(source)).toBeUndefined();
  },
);

test('the largest automaton has 5,000 nodes', () => {
  expect(nfaOf('a{4999}')).toBeDefined();
});

test.each([
  ['ab', 'xab', 0, false],
  ['(a+)+b', 'aaa', 0, false],
  ['(a+)+b', 'aab', 0, true],
  ['(a+)+b', 'aaa', 1, true],
])('whether finding %s in %j from %i needs backtracking: %s', (source, text, from, backtracks) => {
  const searchIn = vi.spyOn(BacktrackingMatcher.prototype, 'searchIn');
  new Pattern(source).find(text, from);
  const { length } = searchIn.mock.calls;
  searchIn.mockRestore();
  expect(length).toBe(Number(backtracks));
});

test.each(['a', 'é'])('a transition on %s is worked out once', (character) => {
  const nfa = nfaOf('.');
  const has = vi.fn(() => true);
  const automaton = new Automaton({ ...nfa, first: { ...nfa.first, set: { has } } });
  expect([automaton.test(character, true), automaton.test(character, true)]).toEqual([true, true]);
  expect(has).toHaveBeenCalledTimes(1);
});
