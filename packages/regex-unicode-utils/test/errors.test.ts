import { integerRangePattern, Pattern, truncate, UnicodeSet } from '@isoform/regex-unicode-utils';
import { expect, test } from 'vitest';

const r = String.raw;
const saying = (code, words, more) =>
  expect.objectContaining({ code, message: expect.stringContaining(words), ...more });
const [pattern, set] = [new Pattern('(a)'), new UnicodeSet('[a]')];

test.each([
  ['invalid-type', 'The flags must be a string, not number', () => new Pattern('a', 2)],
  ['invalid-option', 'letters of idmsuxU, not "g"', () => new Pattern('a', 'g')],
  ['unsupported', 'normalize the text first', () => new Pattern('a', 'c')],
  ['invalid-type', 'The text must be a string, not null', () => pattern.matches(null)],
  ['invalid-option', 'from must be an integer', () => pattern.find('a', -1)],
  ['invalid-value', "from must be at most 1, the text's length", () => pattern.find('a', 2)],
  ['invalid-option', 'limit must be an integer', () => pattern.split('a', 0.5)],
  ['invalid-type', 'The replacement must be a string, not number', () => pattern.replaceAll('a', 1)],
  ['invalid-pattern', 'A backslash ends the replacement', () => pattern.replaceAll('a', 'x\\')],
  ['invalid-pattern', r`for a dollar write \$`, () => pattern.replaceAll('a', '$')],
  ['invalid-type', 'A bound must be a number or a bigint, not string', () => integerRangePattern('1', 2)],
  ['invalid-value', 'a safe integer or a bigint, not 0.5', () => integerRangePattern(0.5, 2)],
  ['invalid-value', 'from 2 to 1 is empty', () => integerRangePattern(2, 1)],
  ['limit', 'more than 200 digits', () => integerRangePattern(0, 10n ** 200n)],
  ['invalid-type', 'The text and the ellipsis must be strings, not number', () => truncate(1, 1)],
  ['invalid-option', 'maxGraphemes must be an integer', () => truncate('a', -1)],
  ['invalid-type', 'The text must be a string, not number', () => set.has(97)],
  ['invalid-type', 'The other set must be a UnicodeSet, not string', () => set.union('[b]')],
  ['limit', 'Nesting is deeper', () => new UnicodeSet(`${'['.repeat(201)}a${']'.repeat(201)}`)],
  ['limit', 'Nesting is deeper', () => new UnicodeSet(`[[a]${'-[b]'.repeat(200)}]`)],
])('%s: %s', (code, words, call) => {
  expect(call).toThrow(saying(code, words));
});

// ‸ marks the place of the fault.
function expectRefusal(Reader, marked, code, words) {
  expect(() => new Reader(marked.replace('‸', ''))).toThrow(saying(code, words, { offset: marked.indexOf('‸') }));
}

test.each([
  ['(?‸c)', 'unsupported', 'normalize the text first'],
  ['‸\\N{BULLET}', 'unsupported', 'with the code point'],
  ['‸\\y{1}', 'invalid-pattern', 'has no meaning here'],
  ['(?<‸1a>x)', 'invalid-pattern', 'must start with an ASCII letter'],
  ['\\B{‸g}', 'invalid-pattern', 'Expected a count'],
  ['‸\\p{ASCII_Hex_DigitL}', 'invalid-pattern', 'Unknown property'],
  ['‸\\p{AHexL}', 'invalid-pattern', 'Unknown property'],
  ['‸\\p{sc=xunknown}', 'invalid-pattern', 'Unknown property'],
  ['‸\\p{sc=unknowns}', 'invalid-pattern', 'Unknown property'],
  ['‸\\p{RI}', 'invalid-pattern', 'Unknown property'],
  ['‸\\p{IDC}', 'invalid-pattern', 'Unknown property'],
])('the pattern %s is %s', (marked, code, words) => expectRefusal(Pattern, marked, code, words));

test.each([
  ['‸a', 'invalid-pattern', 'Expected "[" or a property'],
  ['[a]‸b', 'invalid-pattern', 'put several sets within one pair of brackets'],
  ['[[a‸', 'invalid-pattern', 'close the set that starts at 1'],
  ['[a&‸b]', 'invalid-pattern', '"&" must stand between two sets'],
  ['‸[:L', 'invalid-pattern', 'Expected a property such as'],
  ['[a‸^]', 'invalid-pattern', '"^" must come first'],
  ['[‸a-a]', 'invalid-pattern', 'from one character up to another'],
  ['[‸\\0-[b]]', 'invalid-pattern', 'from one character up to another'],
  ['[‸\\u12]', 'invalid-pattern', 'a whole escape'],
  ['[‸\\x{110000}]', 'invalid-pattern', 'The last code point is 10FFFF'],
  ['‸[:Cased=nay:]', 'invalid-pattern', 'Unknown property'],
  ['‸[:Cased=yep:]', 'invalid-pattern', 'Unknown property'],
  ['‸[:Cased=off:]', 'invalid-pattern', 'Unknown property'],
  ['‸[:Line_Break=AL:]', 'unsupported', 'list its characters'],
  ['‸[:Block=ASCII:]', 'unsupported', 'list its characters'],
])('the set %s is %s', (marked, code, words) => expectRefusal(UnicodeSet, marked, code, words));
