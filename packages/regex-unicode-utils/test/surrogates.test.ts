// Where Java's search stands inside a surrogate pair, and where it steps over one. The answers are those of JDK 25.
import { Pattern } from '@isoform/regex-unicode-utils';
import { expect, test } from 'vitest';

const spansOf = (source, text) =>
  new Pattern(source)
    .findAll(text)
    .map(({ start, end }) => `${start}-${end}`)
    .join(' ');

// In a😀, \B first holds between the halves of the pair. Whether the search tries that place depends on the other set.
test.each([
  ['x', true],
  ['\\x{D7FF}', true],
  ['\\x{D800}', false],
  ['\\x{DFFF}', false],
  ['\\x{E000}', true],
  ['\\x{FFFF}', true],
  ['\\x{10000}', false],
  ['[x-z]', true],
  ['[x-\\x{E000}]', false],
  ['[xy]', true],
  ['[x𐐀]', false],
  ['[^a😀]', false],
  ['[x-z&&y]', true],
  ['[x-𐐀&&y]', false],
  ['\\d', true],
  ['(?U)\\d', false],
  ['\\R', true],
  ['\\p{Digit}', true],
  ['\\p{javaDigit}', false],
  ['\\p{Nd}', false],
  ['\\p{InGreek}', false],
  ['(?i)x', true],
  ['(?i)[x-z]', false],
  ['(?iu)1', true],
  ['(?iu)x', false],
  ['(?iu)xy', true],
  ['(?iu)x\\d', false],
  ['(?iu)x(y)', false],
  ['(?iu)𐐀x', false],
  ['(?iu)[é]', true],
  ['(?iu)[k]', false],
  ['(?iu)[ÿ]', false],
])('whether a search starts inside a pair if the pattern has %s: %s', (other, startsInside) => {
  expect(new Pattern(`\\B.|${other}`).find('a😀') !== null).toBe(startsInside);
});

test.each([
  ['(?!😀).', '😀', ''],
  ['(?!^).', '😀', '1-2'],
  ['(?=\\B).', 'a😀', '2-3'],
  ['\\x{FFFF}.', '\uffffa', '0-2'],
  ['(?=.)\\x{FFFF}*', '\uffff\uffff', '0-2'],
  ['\\uD800\\uDC00', '\u{10000}', '0-2'],
  ['\\uDBFF\\uDFFF', '\u{10ffff}', '0-2'],
  ['\\uE000\\uDC00', '\ue000\udc00', '0-2'],
  ['(?x)\\uD83D \\uDE00', '😀', '0-2'],
  ['(?U)\\b', '𐐀 𐐀', '0-0 2-2 3-3 5-5'],
  ['😀(?<=.)x|(?<=^.)y', '😀y', ''],
  ['😀|(?<=^.)y|😀', '😀y', '0-2 2-3'],
  ['(?<=😀)y', '😀y', '2-3'],
  ['(?<=^.)y', '😀y', ''],
])('%s in %j spans %j', (source, text, spans) => {
  expect(spansOf(source, text)).toBe(spans);
});
