import { ChoiceFormat } from '@isoform/choice-format/java';
import { expect, test } from 'vitest';

const coded = (code, more) => expect.objectContaining({ code, ...more });

test.each([
  [' 1f # a', 1, ' a'],
  ["'0x1p1'≤#<≤", 2, '#<≤'],
  ['1<', 1.0000000000000002, ''],
  ['-∞<a', -Infinity, 'a'],
  ['∞#a', Infinity, 'a'],
  ['NaN#a', NaN, 'a'],
  ["|1#it's|'", 1, 'its|'],
  ["1#a'|'''b''|ignored", 1, "a|'b'"],
])('%s has the limit %s', (pattern, limit, text) => {
  const { ranges } = new ChoiceFormat(pattern);
  expect(ranges).toStrictEqual([{ limit, text }]);
  expect([ranges, ...ranges].every(Object.isFrozen)).toBe(true);
});

test.each([
  ['#a', 0, 'Expected a limit such as'],
  ['+∞#a', 0, 'Expected a limit such as'],
  ['∞1#a', 0, 'Expected a limit such as'],
  ['1#a|1#b', 4, 'above the one before'],
  ['1<a|1#b', 4, 'above the one before'],
  ['-1#a|0#b|-0#c', 9, 'above the one before'],
])('%s is refused at %i', (pattern, offset, words) => {
  expect(() => new ChoiceFormat(pattern)).toThrow(
    coded('invalid-pattern', { offset, message: expect.stringContaining(words) }),
  );
});

test('the first limit is tested too, and the order of ranges is not checked', () => {
  const format = ChoiceFormat.fromRanges([2, 1, 3].map((limit) => ({ limit, text: `from ${limit}` })));
  expect([1, 2, 3].map((value) => format.format(value))).toEqual(['from 2', 'from 1', 'from 3']);
});

test('a format without choices has no text', () => {
  expect(() => new ChoiceFormat('').format(1)).toThrow(
    coded('invalid-value', { message: expect.stringContaining('no choices') }),
  );
});

test.each([
  ['0#a|1<b', '0.0#a|1.0<b'],
  ['0.5#a', '0.49999999999999994<a'],
  ['0.25#a|0.75#b', '0.24999999999999997<a|0.75#b'],
  ['-∞#a|∞#b', '-∞<a|∞<b'],
  ["0#it''s|1#'#'''|2#'≤'", "0.0#it''s|1.0#'#'''|2.0#'≤'"],
])('%s is written as %s', (pattern, written) => {
  expect(new ChoiceFormat(pattern).toPattern()).toBe(written);
});
