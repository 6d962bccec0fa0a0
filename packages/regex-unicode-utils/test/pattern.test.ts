// The methods of Pattern. Each construct of its syntax has a file of its own.
import { Pattern } from '@isoform/regex-unicode-utils';
import { describe, expect, test } from 'vitest';

const r = String.raw;

test.each([
  ['a|ab', 'ab', true, true],
  ['a', 'ab', false, true],
  ['b', 'ab', false, false],
  ['a$', 'a\n', false, true],
  ['(a+)+$', 'aa\n', false, true],
  ['(é+)+😀', 'éé😀', true, true],
  ['(?:^|a){2}', 'a', false, true],
  [r`\Ga+`, 'aab', false, true],
  [r`a\b`, 'a\u0301', false, false],
  [r`a\b`, 'a '.repeat(1000), false, true],
])('%s on %j: matches is %s and lookingAt %s', (source, text, matches, lookingAt) => {
  const pattern = new Pattern(source);
  expect([pattern.matches(text), pattern.lookingAt(text)]).toEqual([matches, lookingAt]);
});

test.each([
  ['a', 'aba', 1, 2],
  ['^a', 'aa', 1, undefined],
  [r`\Ga`, 'ba', 1, 1],
  ['$', 'a', 1, 1],
  ['.', '😀', 1, 1],
  ['(a+)+', 'aba', 1, 2],
])('%s in %j from %i starts at %s', (source, text, from, start) => {
  expect(new Pattern(source).find(text, from)?.start).toBe(start);
});

test('find can go back in a text that it has searched', () => {
  const pattern = new Pattern('(?=(a+)+b)(a)');
  const text = `${'a'.repeat(50)}b`;
  for (const from of [40, 3, 49, 0, 3]) {
    expect(pattern.find(text, from)).toEqual({ start: from, end: from + 1, groups: ['a', 'a'.repeat(50 - from), 'a'] });
  }
});

test.each([
  ['B*', 'B123', 'e', 'ee1e2e3e', 'e123'],
  ['(a)|b', 'ab', '[$1]', '[a][]', '[a]b'],
  ['(a)', 'a', r`$12\$1`, 'a2$1', 'a2$1'],
  ['(a)', 'a', r`$01\$&\$\$`, 'a$&$$', 'a$&$$'],
  ['(?>a|b)(?<n>c)', 'acbc', `\${n}$0`, 'caccbc', 'cacbc'],
  [`${'()'.repeat(99)}(a)`, 'aa', '<$100>', '<a><a>', '<a>a'],
  ['x*', '😀', '-', '-\ud83d-\ude00-', '-😀'],
  ['a', 'b', '$9', 'b', 'b'],
])('replacing %s in %j by %j', (source, text, replacement, all, first) => {
  const pattern = new Pattern(source);
  expect([pattern.replaceAll(text, replacement), pattern.replaceFirst(text, replacement)]).toEqual([all, first]);
});

test('one pattern takes several replacements', () => {
  const pattern = new Pattern('a');
  expect(['x', 'y', 'y', 'x'].map((replacement) => pattern.replaceAll('a', replacement))).toEqual([...'xyyx']);
});

test.each([
  [',', ',a,,', 0, ['', 'a']],
  [',', ',a,,', -1, ['', 'a', '', '']],
  [',', 'a,b,c', 1, ['a,b,c']],
  [',', 'a,b,c', 2, ['a', 'b,c']],
  [',', 'a,', 5, ['a', '']],
  ['(,)', 'a,b', 0, ['a', 'b']],
  [r`(,)\1`, 'a,b,,c', 0, ['a,b', 'c']],
  ['(?>,|;)', 'a,b', 0, ['a', 'b']],
  ['', 'abc', 0, ['a', 'b', 'c']],
  ['', 'abc', 2, ['a', 'bc']],
  [',', '', 0, ['']],
  [',', ',', 0, []],
])('%j splits %j with the limit %i into %j', (source, text, limit, expected) => {
  expect(new Pattern(source).split(text, limit)).toEqual(expected);
});

test.each([
  ['i', 'a', 'A'],
  ['iU', 'é', 'É'],
  ['sx', 'a .', 'a\n'],
])('with the flags %s, %s matches %j', (flags, source, text) => {
  expect([new Pattern(source).matches(text), new Pattern(source, flags).matches(text)]).toEqual([false, true]);
});

test('a quoted text matches itself', () => {
  const text = r`a\E[\Q(*\E`;
  expect(new Pattern(Pattern.quote(text)).matches(text)).toBe(true);
});

test('a pattern that is too large for a RegExp still matches', () => {
  const pattern = new Pattern(`a${r`\B`.repeat(300)}b`, 'U');
  expect(['ab', 'a b'].map((text) => pattern.matches(text))).toEqual([true, false]);
});

describe('errors', () => {
  test.each([
    [r`\N{BULLET}`, 'unsupported', 0],
    ['(?c)', 'unsupported', 2],
    ['('.repeat(201), 'limit', 200],
    ['['.repeat(201), 'limit', 200],
  ])('%s is %s at %i', (source, code, offset) => {
    expect(() => new Pattern(source)).toThrow(expect.objectContaining({ code, offset }));
  });

  test.each([
    ['$1', 0],
    ['a$', 1],
    [`\${n}`, 0],
    ['ab\\', 2],
  ])('the replacement %s is invalid at %i', (replacement, offset) => {
    const error = expect.objectContaining({ code: 'invalid-pattern', offset });
    expect(() => new Pattern('a').replaceAll('a', replacement)).toThrow(error);
  });

  test.each([
    ['an unknown flag', () => new Pattern('a', 'g'), 'invalid-option'],
    ['canonical equivalence', () => new Pattern('a', 'c'), 'unsupported'],
    ['flags that are no string', () => new Pattern('a', 2), 'invalid-type'],
    ['a text that is no string', () => new Pattern('a').matches(null), 'invalid-type'],
    ['a replacement that is no string', () => new Pattern('a').replaceAll('a'), 'invalid-type'],
    ['a start past the end', () => new Pattern('a').find('a', 2), 'invalid-value'],
    ['a limit that is no integer', () => new Pattern('a').split('a', 0.5), 'invalid-option'],
    [
      'a result that no string can hold',
      () => new Pattern(r`\Ga`).replaceAll('a'.repeat(5000), 'b'.repeat(1e6)),
      'limit',
    ],
  ])('%s', (_, action, code) => {
    expect(action).toThrow(expect.objectContaining({ code }));
  });
});
