// What the errors of patterns, options and parsing say.
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat, fieldPositions, isNumberBeginning } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { expect, test } from 'vitest';

const english = await loadLocale('en');

test.each([
  ['an array of { type, value }', () => fieldPositions([{ type: 'integer', value: '1' }, 1])],
  ['must be a DecimalFormat or a CompactNumberFormat', () => isNumberBeginning({}, '1')],
  ['roundingIncrement must be a number from 0 up', () => new DecimalFormat('0', { roundingIncrement: -1 })],
  ['an ISO 4217 code such as EUR, not "euro"', () => new DecimalFormat('0', { currency: 'euro' })],
  ['symbols must be an object, not string', () => new DecimalFormat('0', { symbols: '.' })],
  ['groupingSize must be at most 127', () => new JavaDecimalFormat('0', { groupingSize: 128 })],
  ['upgrade this one', () => new JavaDecimalFormat('0', { locale: { ...english, jdk: { format: 2 } } })],
  ['index must be an integer', () => new DecimalFormat('0').parseAt('1', -1)],
  ['The text must be a string', () => new DecimalFormat('0').parse(1)],
  ['Expected a finite number, at 0', () => new DecimalFormat('0').parseDecimal('∞')],
  ['Unexpected ",": put digits after each separator', () => new DecimalFormat(',')],
  ['at 1 in "#,0E0,"', () => new DecimalFormat('#,0E0,')],
  ['at 1 in "a0.0 0.0"', () => new JavaDecimalFormat('a0.0 0.0')],
])('an error says: %s', (words, call) => {
  expect(call).toThrow(words);
});

test.each([
  [DecimalFormat, '#,##0', '1234,567', 'A group has 4 digits, expected 1 to 3'],
  [DecimalFormat, '#,##0', '1,2', 'A group has 1 digit, expected 3'],
  [JavaDecimalFormat, '#,##0', '1,234E5', 'A grouped number has no exponent'],
  [JavaDecimalFormat, '#,##0', '1.2,3', 'A fraction has no groups'],
  [JavaDecimalFormat, '#,##0', '1,2𝟏', 'A group has 1 digit, expected 3'],
  [JavaDecimalFormat, "'-'0;-0", '-1', 'The affixes do not tell the sign'],
])('strict parse %# says why it fails', (Format, pattern, text, words) => {
  expect(() => new Format(pattern, { strict: true }).parse(text)).toThrow(words);
});

test.each(['1,', '1,2', '1,23', '1,234,'])('%s is a beginning, though it lacks digits of a group', (text) => {
  expect(isNumberBeginning(new DecimalFormat('#,##0', { strict: true, maximumIntegerDigits: 1 }), text)).toBe(true);
});
