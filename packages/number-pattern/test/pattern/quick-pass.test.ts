// Which texts the quick pass reads itself. That it reads them as the exact parsers do is in quick-parse.test.ts.
import { resolvePattern } from '@isoform/number-pattern/internal';
import { describe, expect, test, vi } from 'vitest';
import { createIcuParser } from '../../src/icu/parse/parser.ts';
import { createQuickParser } from '../../src/parse/quick.ts';

function quickParser(pattern, options) {
  const steps = resolvePattern(pattern, options);
  const exact = vi.fn(createIcuParser(steps));
  return { quick: createQuickParser(steps, exact), asked: () => exact.mock.calls.map(([text]) => text) };
}

test.each([
  ['#,##0.#', {}, '7', 7, 0],
  ['#,##0.#', {}, '0', 0, 0],
  ['#,##0.#', {}, '-90.25', -9025, 2],
  ['#,##0.#', {}, '1234', 1234, 0],
  ['#,##0.#', {}, '123,456,789.05', 12345678905, 2],
  ['#,##0.#', {}, '999999999999999', 999999999999999, 0],
  ['#,##,##0', {}, '12,34,567', 1234567, 0],
  ['0', { symbols: { group: '' } }, '1234', 1234, 0],
  ['0', { symbols: { zeroDigit: '٠' } }, '٩٠', 90, 0],
  ['0', { symbols: { zeroDigit: '٠' } }, '90', 90, 0],
  ['$0 x;(0)', {}, '$5 x', 5, 0],
  ['$0 x;(0)', {}, '(5)', -5, 0],
  ['0\u00a0%', {}, '5\u00a0%', 5, 0],
  ['0\u00a0%', {}, '-5 %', -5, 0],
  ['0\u00a0%', {}, '5', 5, 0],
  ['0\u00a0%', {}, '-5', -5, 0],
])('%s with %j takes %j', (pattern, options, text, units, scale) => {
  const padding = '.'.repeat(50);
  expect(quickParser(pattern, options).quick(padding + text, padding.length)).toEqual({ units, scale });
});

describe('it leaves to the exact parser, without a question,', () => {
  test.each([
    ['a point without a fraction', '0', {}, '1.'],
    ['a fraction without an integer', '0', {}, '.5'],
    ['two points', '0', {}, '1.2.3'],
    ['a negative zero', '0', {}, '-0'],
    ['sixteen digits', '0', {}, '1000000000000000'],
    ['sixteen digits with a fraction', '0', {}, '100000000000000.0'],
    ['sixteen digits with zeros in front', '0', {}, '0000000000000001'],
    ['a long fraction', '0', {}, `0.${'0'.repeat(50)}`],
    ['a short last group', '#,##0', {}, '1,23'],
    ['a short middle group', '#,##0', {}, '1,23,456'],
    ['a long first group', '#,##0', {}, '1234,567'],
    ['an empty first group', '#,##0', {}, ',567'],
    ['another separator', '#,##0', {}, '1 234'],
    ['a digit in an affix', '0', { positiveSuffix: ' 0' }, '5'],
    ['a digit in a symbol', '0', { symbols: { nan: '7' } }, '5'],
    ['a long decimal separator', '0', { symbols: { decimal: '..' } }, '5'],
    ['a long grouping separator', '#,##0', { symbols: { group: ', ' } }, '5'],
    ['equal separators', '#,##0', { symbols: { group: '.' } }, '5'],
    ['groups of fifteen', '#,##0', { secondaryGroupingSize: 15 }, '5'],
    ['padding', '*x##0', {}, '5'],
  ])('%s', (_, pattern, options, text) => {
    const { quick, asked } = quickParser(pattern, options);
    expect([quick(text, 0), asked()]).toEqual([undefined, []]);
  });
});

test.each([
  ['#,##0', '123', ['7', '777']],
  ['#,##0', '-1.5', ['-7.0625', '-777.0625']],
  ['#,##0', '1234', ['7777', '777777777777']],
  ['#,##,##0', '1,234', ['7,777', '77,77,77,777']],
  ['0', '1234', ['7', '777777777777777']],
])('under %s, the shape of %s is tried once, as %j', (pattern, text, samples) => {
  const { quick, asked } = quickParser(pattern);
  expect(quick(text, 0)).toEqual(quick(text, 0));
  expect(asked()).toEqual(samples);
});

test.each([
  ['reads another value', (text) => ({ value: '1', index: text.length })],
  ['stops early', (text) => ({ value: text, index: 0 })],
])('a shape is not taken if the exact parser %s', (_, exact) => {
  expect(createQuickParser(resolvePattern('0'), exact)('5', 0)).toBeUndefined();
});
