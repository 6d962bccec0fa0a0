// No pattern may hang, and linear work must stay linear. These tests count steps, not time.
import { Pattern } from '@isoform/regex-unicode-utils';
import {
  BacktrackingMatcher,
  Footprints,
  findMatches,
  literalMayStall,
  NativeMatcher,
  readRegex,
} from '@isoform/regex-unicode-utils/internal';
import { describe, expect, test, vi } from 'vitest';
import { SparseArray, Stack } from '../src/pattern/backtrack/storage.ts';
import { CostModel } from '../src/pattern/native/cost.ts';
import { OpenSearches } from '../src/pattern/open-searches.ts';

const r = String.raw;
const limit = expect.objectContaining({ code: 'limit' });
const native = (source) => NativeMatcher.of(readRegex(source, '').root, new Footprints());
const searchIn = (source, text) => new BacktrackingMatcher(readRegex(source, ''), new Footprints()).searchIn(text);
const wordList = (count) => Array.from({ length: count }, (_, index) => `w${index.toString(36)}x`);

function stepsOf(source, text) {
  const search = searchIn(source, text);
  findMatches(search);
  return search.steps();
}

test.each([
  [r`^(\w+\s?)*$`, 'An ordinary sentence that somebody typed in a form!'],
  [r`^([a-zA-Z0-9]+[._-]?)+@[a-z0-9]+\.[a-z]{2,}$`, `${'a1'.repeat(17)}@example`],
  [
    r`^(https?://)?([\da-z.-]+)\.([a-z.]{2,6})([/\w .-]*)*/?$`,
    'https://example.com/docs/getting-started/installation-guide?x=1',
  ],
  [r`^(\d+,?)+$`, `${'1'.repeat(40)}x`],
  [r`"(?:[^"\\]+|\\.)*"`, `"${'a'.repeat(60)}`],
  ['((a+)+)+b', 'a'.repeat(100)],
  ['.*.*.*.*.*x', 'a'.repeat(2000)],
  ['(a{1,20}){1,20}b', 'a'.repeat(200)],
  [`${'a?'.repeat(60)}b`, 'a'.repeat(60)],
  [`${'(?:|)'.repeat(60)}b`, 'a'],
  [`(?<=${'a?'.repeat(40)}b)a`, 'a'.repeat(60)],
  [`${'(?<=a?a?'.repeat(25)}b${')'.repeat(25)}`, 'a'.repeat(60)],
  [`${'(?:(?='.repeat(25)}a*${')a)*'.repeat(25)}b`, 'a'.repeat(60)],
  [`${'('.repeat(60)}a${')*'.repeat(60)}b`, 'a'.repeat(60)],
])('near miss %#, of %s', (source, text) => {
  const pattern = new Pattern(source);
  expect([pattern.matches(text), pattern.lookingAt(text), pattern.find(text)]).toEqual([false, false, null]);
  expect([pattern.replaceAll(text, ''), pattern.split(text)]).toEqual([text, [text]]);
});

test.each([
  ['((a+)+)+b', 'a'],
  ['(a|a)*b', 'a'],
  ['(a*)*b', 'a'],
  ['(a+?)+?b', 'a'],
  ['(?:a{1,3}){2,}b', 'a'],
  ['(a{1,99999}){1,99999}b', 'a'],
  ['.*.*.*.*.*x', 'a'],
  [r`\s+x`, ' '],
  ['.+x', '😀'],
  ['a.*b|a', 'a'],
  ['a++b', 'a'],
  ['(?>(a|b)*)c', 'ab'],
  ['(?=(.*))a', 'a'],
  ['(?:(?!.*x).)*y', 'a'],
  ['(?=(a+)+b)', 'a'],
  [r`(?<=\d+)x`, 'x'],
  [r`(?:\X|a)*b`, 'a'],
  [r`\Ga`, 'a'],
  [r`(\w+) \1x`, 'some words '],
])('the steps of %s grow in proportion to a row of %j', (source, unit) => {
  expect(stepsOf(source, unit.repeat(3000))).toBeLessThan(11 * stepsOf(source, unit.repeat(300)));
});

test.each([
  ['.{0,2000}x', 200],
  ['.{2000}x', 10],
  ['a{1000,3000}x', 200],
])('%s takes fewer than %i steps for each character', (source, most) => {
  expect(stepsOf(source, 'a'.repeat(10_000))).toBeLessThan(most * 10_000);
});

describe('references', () => {
  test('the step limit ends an exponential match', () => {
    expect(() => new Pattern(r`(a+)+\1b`).matches('a'.repeat(40))).toThrow(limit);
  });

  test('the limit is 30,000,000 steps, and for each unit 100 and 8 for each node', () => {
    const search = searchIn(r`(a*)*\1b`, 'a'.repeat(1000));
    expect(() => search.find(0)).toThrow(limit);
    expect(Math.floor(search.steps() / 1000)).toBe(30_000 + 100 + 8 * 7);
  });
});

describe('linear work', () => {
  const prose = 'some plain prose and w1x too '.repeat(2000);

  test.each([
    [
      '100 words, each between boundaries',
      wordList(100)
        .map((word) => r`\b${word}\b`)
        .join('|'),
    ],
    ['300 words after a look-behind', r`(?<!\w)(?:${wordList(300).join('|')})`],
  ])('%s', (_, source) => {
    const pattern = new Pattern(source);
    for (const end of ['', '😀', 'e\u0301']) expect(pattern.findAll(prose + end)).toHaveLength(2000);
    expect(native(source).canSearch(prose)).toBe(true);
    expect(stepsOf(source, prose)).toBeLessThan(10 * prose.length);
  });

  test('a long text needs no deep calls', () => {
    expect(new Pattern('(?:(a)|b)*').find('ab'.repeat(100_000))).toMatchObject({ end: 200_000 });
    expect(new Pattern('(?:a|b)*').matches('ab'.repeat(1_000_000))).toBe(true);
  });

  test('a word boundary reads a long row of marks once', () => {
    expect(new Pattern(r`\b`).findAll(`a${'\u0301'.repeat(50_000)}`).map(({ start }) => start)).toEqual([0, 50_001]);
  });

  test('a loop of find segments the text once', () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    const [pattern, text] = [new Pattern(r`.\b{g}`), 'я'.repeat(200)];
    for (let match = pattern.find(text); match; ) match = pattern.find(text, match.end);
    expect(segment).toHaveBeenCalledTimes(200);
    segment.mockRestore();
  });

  test.each([
    ['aa aa aa', 1],
    ['aa bb cc dd aa', 4],
    ['aa bb cc dd ee aa', 6],
    ['a a', 2],
    ['none none', 2],
  ])('finding in the texts %s opens %i searches', (texts, count) => {
    const open = vi.fn((text) => ({ find: () => (text === 'none' ? null : { start: 0, end: 1 }) }));
    const searches = new OpenSearches(open);
    for (const text of texts.split(' ')) searches.find(text, 0);
    expect(open).toHaveBeenCalledTimes(count);
  });
});

describe('the native matcher', () => {
  test.each([
    ['abc', 1_000_000],
    [r`\d{3}-\d{4}`, 1_000_000],
    ['[a-z]+', 100_000],
    [r`\w+\s+\w+\s+\w+`, 10_000],
    [r`[\w.+-]+@[a-z]+(?:\.[a-z]+)*`, 200],
    [r`"(?:[^"\\]++|\\.)*"`, 200],
    [r`(\w+) \1`, 10_000],
    ['.*.*x', 200],
  ])('tries %s on %i characters', (source, length) => {
    expect(native(source).matches('!'.repeat(length))).toBe(false);
  });

  test.each([
    ['(a+)+', 0],
    ['(a|a)*', 0],
    ['(a|ab)*', 0],
    ['(a*)*', 0],
    ['(?=(a+)+b)', 0],
    ['(?<=a*a*a*a*a*a*)', 0],
    ['(?>(a+)+b)', 0],
    ['(?:é|è)*', 0],
    ['a?'.repeat(30), 0],
    ['(?:a|a){30}', 30],
    ['(?:(?:(?:a|a){4}){4}){4}', 0],
    ['.*.*.*.*.*x', 20],
    ['.*.*x', 2000],
    [r`(a*)\1`, 2000],
    ['(?:a|b)*', 1_000_000],
  ])('does not try %s on %i characters', (source, length) => {
    expect(native(source).matches('!'.repeat(length))).toBeUndefined();
  });

  test.each([
    [r`\s+x`, 'a b '.repeat(5000), true],
    [r`\s+x`, `a${' '.repeat(2100)}${'a'.repeat(5000)}`, false],
    [r`\s+x`, ' '.repeat(200), true],
    [r`^\s+x`, ' '.repeat(20_000), true],
    [r`x(\s+)|\d+`, ' 1'.repeat(20_000), true],
    [r`\s+`, ' '.repeat(20_000), true],
    [r`\s{1,9}x`, ' '.repeat(20_000), true],
    [r`(a+)b\1`, 'a'.repeat(20_000), false],
    ['(a+)+b', 'b', false],
    ['a*', '😀', false],
    ['a+', '😀', true],
    ['(?<=a)b', '😀', false],
    [r`\ba`, 'яé😀\ufe0f', true],
    [r`\ba`, 'e\u0301', false],
  ])('whether %s may search text %#', (source, text, expected) => {
    expect(native(source).canSearch(text)).toBe(expected);
  });

  test.each([
    ['a', 2],
    ['ab', 3],
    ['a|b', 4],
    ['a|a', 5],
    ['a{3}', 5],
    ['a*', 202],
    ['a*b', 203],
    ['a*a', 303],
    ['(?=ab)a', 5],
    ['(?>a)b', 6],
    ['(?:ab){2}', 5],
    ['(?:ab)+', 505],
    [r`(a)\1`, 4],
    [r`^\b`, 3],
  ])('the cost of %s, where a loop can run 100 times, is at most %i steps', (source, cost) => {
    expect(new CostModel(readRegex(source, '').root, new Footprints()).costAt(100)).toBe(cost);
  });
});

test.each([
  [r`^(\w+\s?)*$`, true],
  ['.*.*.*.*.*x', true],
  [r`[\w.+-]+@[a-z0-9-]+(?:\.[a-z0-9-]+)*\.[a-z]{2,6}`, false],
  [r`\d+`, false],
])('the literal of %s may stall: %s', (source, expected) => {
  expect(literalMayStall(readRegex(source, ''))).toBe(expected);
});

describe('storage', () => {
  test('a full stack throws', () => {
    const stack = new Stack();
    stack.most = 300;
    for (let value = 0; value < 300; value++) stack.push(value);
    expect(() => stack.push(0)).toThrow(limit);
    expect([stack.pop(), stack.pop()]).toEqual([299, 298]);
  });

  test('a full sparse array forgets', () => {
    const array = new SparseArray(32);
    const read = () => [5, 2 ** 40, 1000, 997].map((index) => array.get(index));
    array.set(5, 1);
    array.set(2 ** 40, 2);
    expect(read()).toEqual([1, 2, 0, 0]);
    array.set(1000, 3);
    expect(read()).toEqual([0, 0, 3, 0]);
  });

  test('a sparse array ignores an index that stands for several', () => {
    const array = new SparseArray(64);
    array.set(2 ** 53, 1);
    expect(array.get(2 ** 53 + 1)).toBe(0);
  });
});
