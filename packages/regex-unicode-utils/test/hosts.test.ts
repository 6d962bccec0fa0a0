// Hermes has no Intl, and its RegExp knows neither properties nor named groups.
import { Pattern, truncate, UnicodeSet } from '@isoform/regex-unicode-utils';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const r = String.raw;

beforeAll(() => {
  const construct = (Native, [source, flags]) => {
    if (/\\p\{|\(\?<\w/i.test(source)) throw new SyntaxError('Invalid RegExp');
    return new Native(source, flags);
  };
  vi.stubGlobal('RegExp', new Proxy(RegExp, { construct }));
  vi.stubGlobal('Intl', undefined);
});
afterAll(() => vi.unstubAllGlobals());

test.each([
  [r`\bfoo\b`, 'я foo 😀', true],
  [r`\bfoo\b`, 'foo\u0301', false],
  [r`(?<n>\p{Alpha})\k<n>`, 'aa', true],
  [r`(?iu)é\p{InGreek}`, 'Éα', true],
])('%s needs no property to search %j', (source, text, isFound) => {
  expect(new Pattern(source).find(text) !== null).toBe(isFound);
});

test.each([
  ['a category', () => new Pattern(r`\p{L}`), 'Unicode properties'],
  ['a script', () => new Pattern(r`\p{IsLatin}`), 'Unicode properties'],
  ['a Unicode class', () => new Pattern(r`\w`, 'U'), 'Unicode properties'],
  ['a set with a property', () => new UnicodeSet('[:L:]'), 'Unicode properties'],
  ['the literal of a word boundary', () => new Pattern(r`\b`).toRegExp(), 'Unicode properties'],
  ['a grapheme', () => new Pattern(r`\X`).find('a'), 'Intl.Segmenter'],
  ['truncate', () => truncate('abc', 1), 'Intl.Segmenter'],
])('%s says what the host lacks', (_, action, words) => {
  expect(action).toThrow(expect.objectContaining({ code: 'unsupported', message: expect.stringContaining(words) }));
});
