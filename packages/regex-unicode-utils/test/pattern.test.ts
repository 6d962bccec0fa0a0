import { Pattern } from '@isoform/regex-unicode-utils';
import { describe, expect, test } from 'vitest';

const r = String.raw;
const texts = (source, text) => new Pattern(source).findAll(text).map(({ groups }) => groups[0]);

test.each([
  [r`\pL\p{IsL}\p{gc=Lu}`, 'aéZ', true],
  [r`\p{C}+`, '😀', false],
  [r`\p{InEmoticons}\p{InGreek}\p{IsHan}`, '😀α中', true],
  [r`\p{Alpha}`, 'é', false],
  [r`(?U)\p{Alpha}\d\w`, 'é٣ß', true],
  [r`\p{javaWhitespace}`, '\u00a0', false],
  [r`\s`, '\u00a0', false],
  [r`\h`, '\u00a0', true],
  ['[a-z&&[^aeiou]]+', 'rhythm', true],
  ['[^a[b]]', 'b', false],
  ['[]a]+', ']a', true],
  [r`\x{1F601}\uD83D\uDE01`, '😁😁', true],
  [r`\Qa.*\E+`, 'a.**', true],
  [r`\R\R`, '\r\n', true],
  [r`\R{2}`, '\r\n', false],
  [r`\X`, '👩‍👩‍👧', true],
  ['.', '\u0085', false],
  ['(?i)é', 'É', false],
  ['(?iu)é', 'É', true],
  ['(?iu)[a-z]', '\u212a', true],
  [r`(?i)\p{Lu}`, 'a', true],
  ['a(?i:b)c', 'aBC', false],
  ['(?x) a [ b ] # comment', 'ab', true],
  ['a*+a', 'aaa', false],
  ['a{1,2}+a', 'aaa', true],
  ['(?>a|ab)c', 'abc', false],
  ['(?:a|ab){2}+', 'aba', false],
  [r`(a)?b\1`, 'b', false],
  [r`(?i)(?<x>a)\k<x>`, 'aA', true],
  [r`(a)\11`, 'aa1', true],
])('%s matches %j: %s', (source, text, expected) => {
  expect(new Pattern(source).matches(text)).toBe(expected);
});

test.each([
  ['a$', 'a\r\n', ['a']],
  [r`a\z`, 'a\n', []],
  ['(?m)^.?', 'a\r\nb\n', ['a', 'b']],
  [r`\b\w+\b`, 'café au', ['caf', 'au']],
  [r`\G\d`, '12a3', ['1', '2']],
  ['x*', '😀', ['', '', '']],
  ['(?<=a|bc)d', 'ad bcd cd', ['d', 'd']],
  ['(|a)*', 'a', ['', '']],
])('%s finds in %j %j', (source, text, expected) => {
  expect(texts(source, text)).toEqual(expected);
});

test.each([
  ['(?:(a)|(b))+', 'ab', ['ab', 'a', 'b']],
  ['(a*)*', 'aa', ['aa', '']],
  ['(a*)?', 'b', ['', '']],
  ['(?>a+)(b)', 'aab', ['aab', 'b']],
  [r`(?<=(\d{1,3}))x`, '123x', ['x', '3']],
])('%s in %j has the groups %j', (source, text, groups) => {
  expect(new Pattern(source).find(text).groups).toEqual(groups);
});

test.each([
  ['B*', 'B123', 'e', 'ee1e2e3e'],
  ['(a)|b', 'ab', '[$1]', '[a][]'],
  ['(a)', 'a', r`$12\$1`, 'a2$1'],
  ['a', 'b', '$9', 'b'],
])('replacing %s in %j by %j gives %j', (source, text, replacement, expected) => {
  expect(new Pattern(source).replaceAll(text, replacement)).toBe(expected);
});

test.each([
  [',', ',a,,', 0, ['', 'a']],
  [',', 'a,b,c', 2, ['a', 'b,c']],
  ['', 'abc', 0, ['a', 'b', 'c']],
  [',', '', 0, ['']],
  [',', ',', 0, []],
])('%j splits %j with the limit %i into %j', (source, text, limit, expected) => {
  expect(new Pattern(source).split(text, limit)).toEqual(expected);
});

describe('errors', () => {
  test.each([
    ['(a', 'invalid-pattern', 2],
    ['a)', 'invalid-pattern', 1],
    ['a**', 'invalid-pattern', 2],
    ['a{2,1}', 'invalid-pattern', 1],
    ['[b-a]', 'invalid-pattern', 1],
    [r`x\p{Latin}`, 'invalid-pattern', 1],
    ['(?<a>)(?<a>)', 'invalid-pattern', 6],
    ['(?<=(a|bc)+)', 'invalid-pattern', 0],
    [r`\N{BULLET}`, 'unsupported', 0],
    ['(?c)', 'unsupported', 2],
    ['('.repeat(201), 'limit', 200],
  ])('%s is %s at %i', (source, code, offset) => {
    expect(() => new Pattern(source)).toThrow(expect.objectContaining({ code, offset }));
  });

  test.each([
    ['an unknown flag', () => new Pattern('a', 'g'), 'invalid-option'],
    ['a text that is no string', () => new Pattern('a').matches(null), 'invalid-type'],
    ['a start past the end', () => new Pattern('a').find('a', 2), 'invalid-value'],
    ['a replacement with no such group', () => new Pattern('a').replaceAll('a', '$1'), 'invalid-pattern'],
    ['a RegExp that would forget a group', () => new Pattern('(?:(a)|b)+').toRegExp(), 'unsupported'],
    ['a RegExp with shifted groups', () => new Pattern('(?>a|b)(c)').toRegExp(), 'unsupported'],
  ])('%s', (_, action, code) => {
    expect(action).toThrow(expect.objectContaining({ code }));
  });
});

test('a quoted text matches itself', () => {
  const text = r`a\E[\Q(*`;
  expect(new Pattern(Pattern.quote(text)).matches(text)).toBe(true);
});

test('optional assertions add nothing to backtrack over', () => {
  expect(new Pattern(`a${'\\z?'.repeat(300)}b`).toRegExp().source).toBe('ab');
});

test('a pattern with hundreds of properties still matches', () => {
  const pattern = new Pattern(`a${'\\B'.repeat(300)}b`);
  expect(['ab', 'a b'].map((text) => pattern.matches(text))).toEqual([true, false]);
});
