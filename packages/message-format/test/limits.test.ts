import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { coded, saying } from './helpers.ts';

const limit = coded('limit', { name: 'RangeError' });

test.each([
  ['selects', MessageFormat, '{0,select,other{', '}}', ['a']],
  ['tags', MessageFormat, '<b>', '</b>', { b: (chunks) => chunks }],
  ['Java’s choices', JavaMessageFormat, '{0,choice,0#', '}', [0]],
])('%s nest to a depth of 200', (_, Format, open, close, args) => {
  const nested = (depth) => new Format(`${open.repeat(depth)}x${close.repeat(depth)}`, { tags: true });
  expect(nested(200).format(args)).toBe('x');
  for (const depth of [201, 20_000]) expect(() => nested(depth)).toThrow(limit);
});

test('tags side by side do not nest', () => {
  expect(new MessageFormat('<b></b>'.repeat(201), { tags: true }).format({ b: () => '.' })).toHaveLength(201);
});

test.each([MessageFormat, JavaMessageFormat])('a pattern has up to a million characters', (Format) => {
  expect(new Format(`${'a'.repeat(996_000)}${'{0}.'.repeat(1000)}`).format(['a'])).toHaveLength(998_000);
  expect(() => new Format('a'.repeat(1_000_001))).toThrow(limit);
});

test('a number has up to a million digits', () => {
  expect(() => new MessageFormat('{n, plural, offset:1 other {#}}').format({ n: '1e999999999' })).toThrow(limit);
});

test('branches are read again up to two million characters', () => {
  const nested = (depth) => `${'{0,choice,0#'.repeat(depth)}${'x'.repeat(100_000)}${'}'.repeat(depth)}`;
  expect(new JavaMessageFormat(nested(3)).format([0])).toHaveLength(100_000);
  expect(() => new JavaMessageFormat(nested(21))).toThrow(saying('limit', 'read again'));
});

test('a message has up to a thousand styles, and equal ones count once', () => {
  const styles = (count, styleOf) =>
    Array.from({ length: count }, (_, index) => `{n,number,0'${styleOf(index)}'}`).join('');
  expect(new MessageFormat(styles(1000, String)).format({ n: 1 })).toMatch(/^1011.*1999$/);
  expect(new MessageFormat(styles(2000, () => '.')).format({ n: 1 })).toBe('1.'.repeat(2000));
  expect(() => new MessageFormat(styles(1001, String))).toThrow(saying('limit', '1000 styles'));
});

test.each([2, 50])('a message of %i arguments prints up to fifty million characters', (count) => {
  const message = new MessageFormat('{a}'.repeat(count));
  const a = 'a'.repeat(50_000_000 / count);
  expect(message.format({ a })).toHaveLength(50_000_000);
  expect(() => message.format({ a: `${a}a` })).toThrow(saying('limit', 'prints more than'));
});

test('an argument is never read as a pattern', () => {
  expect(new JavaMessageFormat('{0,choice,0#{1}}').format([0, '{1}{1}'])).toBe('{1}{1}');
});
