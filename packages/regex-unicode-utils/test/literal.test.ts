import { Pattern } from '@isoform/regex-unicode-utils';
import { expect, test } from 'vitest';

const r = String.raw;

test.each([
  [r`a.\/`, r`a[^\n\r\x85\u2028\u2029]\/`],
  [r`[\-a-c\n]\pL\PL`, r`[\-a-c\u{A}]\p{L}\P{L}`],
  ['[a-c&&[^b]]', '(?:(?=[^b])[a-c])'],
  ['[a[^b]]', '(?:(?=[a]|[^b])[^])'],
  ['(?i)k1', '[kK]1'],
  ['a?b*c+d{2}e{2,}f{2,3}?', 'a?b*c+d{2}e{2,}f{2,3}?'],
  ['(?:ab)+(c)+(?:d|e)f', '(?:ab)+(c)+(?:d|e)f'],
  ['(a*)?(b*)??', '(?:(a*)|)(?:|(b*))'],
  ['a++b{2}+c{1,3}+', 'a+(?!a)b{2}(?:c{3}|c{1,2}(?!c))'],
  ['(a)(?>b|c)', r`(a)(?:(?=(b|c))\2)`],
  [r`(?<n>a)\k<n>0`, r`(?<n>a)(?:\1)0`],
  ['(?=a)(?!b)(?<=c)(?<!d)', '(?=a)(?!b)(?<=c)(?<!d)'],
  [r`\Aa\z?b\z`, '^ab$'],
  ['(?d)$', r`(?=\n?$)`],
])('%s is %s', (source, expected) => {
  expect(new Pattern(source).toRegExp()).toEqual(new RegExp(expected, 'u'));
});

test.each([r`\b`, r`\B`, r`(?U)\b`, '$', '(?m)^', '(?m)$', '(?md)^', '(?md)$', r`\R+`])(
  'the literal of %s finds what the pattern does',
  (source) => {
    const [pattern, text] = [new Pattern(source), 'ab e\u0301x\r\né \u0301\u0085\r\n'];
    const found = [...text.matchAll(new RegExp(pattern.toRegExp(), 'gu'))];
    expect(found.map(({ index }) => index)).toEqual(pattern.findAll(text).map(({ start }) => start));
  },
);

test.each([
  [r`a\G`, 1, 'no \\G'],
  [r`\X`, 0, 'graphemes'],
  [r`\b{g}`, 0, 'graphemes'],
  [r`(?i)(a)\1`, 7, 'ignore case'],
  [r`(a)?\1`, 4, 'unset group'],
  [r`(a)|\1`, 4, 'unset group'],
  [r`(?!(a))\1`, 7, 'unset group'],
  ['(?<=(a))', 4, 'right to left'],
  ['(?<=a++)', 5, 'right to left'],
  ['(a*)*', 4, 'empty text'],
  ['(?:a?){2}', 6, 'empty text'],
  ['(?:(a)|b)+', 9, 'clears the groups'],
  ['(?:(a)?b){2}', 9, 'clears the groups'],
  ['(?>a|b)(c)', 0, 'shift the numbers'],
])('%s has no literal because of what stands at %i', (source, offset, reason) => {
  const error = { code: 'unsupported', offset, message: expect.stringContaining(reason) };
  expect(() => new Pattern(source).toRegExp()).toThrow(expect.objectContaining(error));
});
