import { Random } from '@isoform/cases/random';
import { convertCatalog, readCatalog } from '@isoform/catalog';
import { expect, test } from 'vitest';
import { errorOf, filesOf, messagesOf } from './helpers.ts';

// The expected values are those of JDK 25's Properties.load.
test.each([
  ['a=b', { a: 'b' }],
  ['a : b', { a: 'b' }],
  ['  a \t b c ', { a: 'b c ' }],
  ['a==b', { a: '=b' }],
  ['a = : b', { a: ': b' }],
  ['a', { a: '' }],
  ['=b', { '': 'b' }],
  ['a\\ b\\=c\\:d=e', { 'a b=c:d': 'e' }],
  ['a=\\ b', { a: ' b' }],
  ['a=\\t\\n\\f\\r\\b\\\\\\z', { a: '\t\n\f\rb\\z' }],
  ['a=\\u00e9\\uD83D\\uDE00', { a: 'é😀' }],
  ['a=one \\\n    two', { a: 'one two' }],
  ['a=one\\\r\n\ttwo\\\rthree', { a: 'onetwothree' }],
  ['a=one\\\\\nb=two', { a: 'one\\', b: 'two' }],
  ['a=one\\\n\nb=two', { a: 'one', b: 'two' }],
  ['a=one\\\n# two', { a: 'one# two' }],
  ['a=\\u00\\\n  41', { a: 'A' }],
  ['ke\\\n  y \\\n = \\\n value', { key: 'value' }],
  ['a=b\\', { a: 'b' }],
  ['\\', { '': '' }],
  ['# note \\\na=b\n  ! note\nc=d # text', { a: 'b', c: 'd # text' }],
  ['a=1\rb=2\r\nc=3\n\n \n', { a: '1', b: '2', c: '3' }],
  ['a\u00a0b=c\u2028d', { 'a\u00a0b': 'c\u2028d' }],
  ['', {}],
])('reads %j', (text, messages) => {
  expect(messagesOf('m.properties', text)).toEqual(messages);
});

test('names the place of a broken \\u escape', () => {
  const error = errorOf(() => readCatalog('m.properties', 'a=b\npath=C:\\users'));
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({ code: 'invalid-text', offset: 11, diagnostic: { line: 2, column: 8 } });
  expect(error.message).toMatch(/^m\.properties:2:8: Expected four hexadecimal digits/);
});

test('keeps the last of duplicate keys, and warns', () => {
  const { entries, diagnostics } = readCatalog('m.properties', 'a=1\nb=2\na=3');
  expect(entries.get('a').message).toBe('3');
  expect(diagnostics).toMatchObject([{ rule: 'duplicate-key', key: 'a', line: 3, message: /line 1/ }]);
});

test('what is written in either format reads back the same', async () => {
  const random = new Random(1);
  const pieces = [...'ab1u \t\n\r\f\\=:#!"\'é😀\0\x85\u2028\ufeff', '\ud800', '__proto__'];
  const text = () => random.list(0, 8, () => random.pick(pieces)).join('');
  for (let run = 0; run < 500; run++) {
    const messages = Object.fromEntries(random.list(1, 4, () => [text(), text()]));
    const [file] = filesOf({ 'm.json': messages });
    for (const to of ['properties', 'json']) {
      const written = await convertCatalog(file, { to, ascii: random.chance(0.5) });
      expect(messagesOf(`m.${to}`, new TextEncoder().encode(written.text))).toEqual(messages);
    }
  }
});
