// The backtracking matcher's memory of states, which keeps its work polynomial. These tests count steps, not time.
import { BacktrackingMatcher, Footprints, findMatches, readRegex } from '@isoform/regex-unicode-utils/internal';
import { describe, expect, test } from 'vitest';
import { compile } from '../src/pattern/backtrack/compile.ts';
import { contextOf } from '../src/pattern/backtrack/linker.ts';
import { Memo } from '../src/pattern/backtrack/memo.ts';
import { Stack } from '../src/pattern/backtrack/storage.ts';

const programOf = (source) => compile(readRegex(source, ''), new Footprints());

/** All matches, or a `limit` error after `mostSteps`. */
function findWithin(mostSteps, source, text) {
  const program = { ...programOf(source), stepLimit: () => mostSteps };
  return findMatches(new BacktrackingMatcher(readRegex(source, ''), new Footprints(), program).searchIn(text));
}

describe('a memo', () => {
  const positions = Array.from({ length: 65 }, (_, position) => position);
  const states = [0, 1, 2].flatMap((point) =>
    [0, 1, 2].flatMap((context) => positions.map((at) => [point, context, at])),
  );
  const someStates = states.filter(([, , at]) => at % 32 === 0 || at === 63);

  test('keeps a failure for its own state alone', () => {
    for (const failed of someStates) {
      const memo = new Memo(3, 64);
      memo.addFailure(...failed);
      expect(states.filter((state) => memo.hasFailed(...state))).toEqual([failed]);
    }
  });

  test('keeps a success for its own state alone, until it forgets', () => {
    const memo = new Memo(3, 64);
    for (const [end, state] of states.entries()) memo.addSuccess(...state, { end });
    expect(states.map((state) => memo.successOf(...state).end)).toEqual([...states.keys()]);
    memo.forget();
    expect(states.filter((state) => memo.successOf(...state))).toEqual([]);
  });

  test('knows when a whole block has failed', () => {
    const memo = new Memo(1, 64);
    for (const at of positions.slice(1)) memo.addFailure(0, 0, at);
    expect([5, 40].map((at) => memo.hasBlockFailed(0, 0, at))).toEqual([false, true]);
  });
});

describe('the context of a state', () => {
  const contextAt = (scope, registers) =>
    contextOf(scope, { text: 'a'.repeat(9), position: 5, read: (register) => registers[register] });

  test('differs for each target, each count and each number of empty rounds', () => {
    const counters = [1, 2].map((register) => ({ register, min: 0, max: 2 }));
    const scope = { target: 0, counters, roundStarts: [3, 4] };
    const digits = [0, 1, 2];
    const roundStarts = [
      [0, 0],
      [0, 5],
      [5, 5],
    ];
    const contexts = digits.flatMap((target) =>
      digits.flatMap((outer) =>
        digits.flatMap((inner) => roundStarts.map((starts) => contextAt(scope, [target, outer, inner, ...starts]))),
      ),
    );
    expect(contexts).toEqual([...Array(3 ** 4).keys()]);
  });

  test.each([
    [2, 10, 10],
    [2, 11, 2],
    [2, Infinity, 2],
    [50, 60, 10],
  ])('in nine characters, tells the counts of {%d,%d} apart up to %d', (min, max, highest) => {
    expect(contextAt({ counters: [{ register: 0, min, max }], roundStarts: [] }, [99])).toBe(highest);
  });
});

test.each([
  ['(a+)+b', 'a', 30],
  ['(?:a|a)*b', 'a', 30],
  ['(?:a*)*b', 'a', 60],
  ['(?:a{2,}){2,}b', 'a', 60],
  ['a*a*a*b', 'a', 60],
  ['a+a+b', 'a', 30],
  ['a++b', 'a', 30],
  ['(?=(a*))b?c', 'a', 30],
  ['(?>(?:(a)|b)*)c', 'ab', 60],
  ['(?<=a{0,9}b)a', 'a', 400],
  ['(?<=(?<=(?<=(?<=ba{0,5})a{0,5})a{0,5})a{0,5})a', 'a', 300],
  ['a{100}b', 'a', 10],
  ['a{0,200}b', 'a', 100],
  ['[^b]{0,100}b', '😀', 300],
  ['bc|cd|(?=x)a?d', 'a', 8],
])('%s fails on a row of %j within %i steps for each character', (source, unit, steps) => {
  const text = unit.repeat(400);
  expect(findWithin(steps * text.length, source, text)).toEqual([]);
});

// A RegExp means the same by each of these, and has no memory.
test.each([
  ['(?=((?:a|b)*)(c))[ab]', `${'ab'.repeat(30)}c`],
  ['(?=(a*)(b*)c).', `${'a'.repeat(50)}${'b'.repeat(50)}c`],
  ['(?=(?:(a)b){2,}(c)).', `${'ab'.repeat(30)}c`],
  ['(?:a|aa){3}b', 'aaaaaaab aab aaab'],
  ['(?:(?:a|aa){2}b?){2}c', 'aaaaabaaac aaac'],
  ['(?<=a+b?)(?<!aab)c', 'abc aabc ac bc'],
  ['a{40,45}b', `${'a'.repeat(50)}b${'a'.repeat(39)}b${'a'.repeat(40)}b`],
  ['(.{0,70})b(.{33,40})c', `${'a'.repeat(99)}b${'😀'.repeat(35)}c${'a'.repeat(80)}`],
  ['(.{0,70})😀b', `${'😀'.repeat(99)}a😀b${'😀'.repeat(80)}`],
  ['(?:.{0,40}c|.{0,35}b)', `${'a'.repeat(99)}b${'a'.repeat(80)}`],
])('%s finds from memory what a RegExp finds', (source, text) => {
  const expected = [...text.matchAll(new RegExp(source, 'gu'))].map((match) => [...match]);
  expect(findWithin(Infinity, source, text).map(({ groups }) => groups)).toEqual(expected);
});

test.each([
  ['ab', 100_000_000, 100 + 8 * 3],
  ['a{9}', 100_000_000, 100 + 8 * 10],
  ['a{99999}', 100_000_000, 100 + 8 * 1002],
  ['(a{9})\\1', 30_000_000, 100 + 8 * 5],
])('%s may take %i steps, and %i more for each character', (source, base, perCharacter) => {
  expect(programOf(source).stepLimit(10)).toBe(base + 10 * perCharacter);
});

test('each limit says what to do', () => {
  const limit = (words) => expect.objectContaining({ code: 'limit', message: expect.stringContaining(words) });
  expect(() => findWithin(100, '(a+)+\\1b', 'a'.repeat(12))).toThrow(limit('possessive or atomic'));
  expect(() => new Stack().push(0)).toThrow(limit('give it a shorter text'));
});
