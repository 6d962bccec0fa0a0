// The expected results are those of JDK 25.
import { DecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';
import { make, spellParse } from '../helpers.ts';

describe('separators', () => {
  test.each([
    ['#,##0.##', {}, '1,234,567.8', '1234567.8 to 11', '1234567.8 to 11'],
    ['#,##0.##', {}, '123', '123 to 3', '123 to 3'],
    ['#,##0.##', {}, '1234.5', '1234.5 to 6', 'fails at 3'],
    ['#,##0.##', {}, ',234', '234 to 4', 'fails at 0'],
    ['#,##0.##', {}, '1,', '1 to 1', 'fails at 1'],
    ['#,##0.##', {}, '1,234,', '1234 to 5', 'fails at 5'],
    ['#,##0.##', {}, '1,,234', '1234 to 6', 'fails at 2'],
    ['#,##0.##', {}, '1,23', '123 to 4', 'fails at 3'],
    ['#,##0.##', {}, '1,2345', '12345 to 6', 'fails at 5'],
    ['#,##0.##', {}, '1,23.5', '123.5 to 6', 'fails at 4'],
    ['#,##0.##', {}, '1,23,456', '123456 to 8', 'fails at 4'],
    ['#,##0.##', {}, '.5', '0.5 to 2', '0.5 to 2'],
    ['#,##0.##', {}, '5.', '5 to 2', '5 to 2'],
    ['#,##0.##', {}, '.', 'fails at 0', 'fails at 0'],
    ['#,##0.##', {}, '1.2.3', '1.2 to 3', 'fails at 3'],
    ['#,##0.##', {}, '1.234,5', '1.234 to 5', 'fails at 1'],
    ['#,##0.##', {}, '1,234.5,6', '1234.5 to 7', 'fails at 5'],
    ['0', {}, '1,234', '1 to 1', 'fails at 1'],
    ['0', {}, '12345', '12345 to 5', '12345 to 5'],
    ['#,##0.##', { parseIntegerOnly: true }, '1,234.5', '1234 to 5', '1234 to 5'],
    ['#,##0.##', { parseIntegerOnly: true }, '-0', '0 to 2', '0 to 2'],
    ['#,##0.##', { parseIntegerOnly: true }, '.5', 'fails at 0', 'fails at 0'],
    ['#,##0.##', { parseIntegerOnly: true }, '-0.5', '0 to 2', '0 to 2'],
    ['#,##0.##', { parseIntegerOnly: true }, '12', '12 to 2', '12 to 2'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)))).toEqual(results);
  });
});

describe('digits and exponents', () => {
  test.each([
    ['0', {}, '007', '7 to 3', '7 to 3'],
    ['0', {}, '१2٣', '123 to 3', '123 to 3'],
    ['0', {}, '𞥑', 'fails at 0', 'fails at 0'],
    ['0', {}, '1E', '1 to 1', 'fails at 1'],
    ['0', {}, '1E-', '1 to 1', 'fails at 1'],
    ['0', {}, '1E-2', '0.01 to 4', '0.01 to 4'],
    ['0', {}, '1E2E3', '1E+2 to 3', 'fails at 3'],
    ['0', {}, '0E5', '0 to 3', '0 to 3'],
    ['0', {}, '12345678901234567890.5', '12345678901234567890.5 to 22', '12345678901234567890.5 to 22'],
    ['0', {}, '-NaN', 'fails at 0', 'fails at 0'],
    ['0', {}, 'NaNx', 'NaN to 3', 'NaN to 3'],
    ['0', {}, '∞', 'Infinity to 1', 'Infinity to 1'],
    ['#,##0', {}, '1E3', '1E+3 to 3', '1E+3 to 3'],
    ['#,##0', {}, '1E1234', '1E+1234 to 6', 'fails at 5'],
    ['#,##0', {}, '1,234E2', '1.234E+5 to 7', 'fails at 5'],
    ['#,##0', {}, '1,234.5E2', '1.2345E+5 to 9', '1.2345E+5 to 9'],
    ['0', { locale: 'sv' }, '1×10^−3', '0.001 to 7', '0.001 to 7'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)))).toEqual(results);
  });
});

describe('affixes', () => {
  test.each([
    ['a0b;a0c', {}, 'a5b', '5 to 3', '5 to 3'],
    ['a0b;a0c', {}, 'a5c', '-5 to 3', '-5 to 3'],
    ['a0b;a0c', {}, 'a5', 'fails at 2', 'fails at 2'],
    ['a0b;a0c', {}, 'a5bx', '5 to 3', 'fails at 2'],
    ['a0b;a0c', {}, '5b', 'fails at 0', 'fails at 0'],
    ['a0b;a0c', {}, 'ab', 'fails at 0', 'fails at 0'],
    ['a0;ab0', {}, 'ab5', '-5 to 3', '-5 to 3'],
    ['a0;ab0', {}, 'a5', '5 to 2', '5 to 2'],
    ['0a;0ab', {}, '5ab', '-5 to 3', '-5 to 3'],
    ['0', { negativePrefix: '' }, '5', 'fails at 1', 'fails at 1'],
    ['0%', {}, '5%', '0.05 to 2', '0.05 to 2'],
    ['0%', {}, '-0%', '-0 to 3', '-0 to 3'],
    ['0', { multiplier: 8 }, '1', '0.125 to 1', '0.125 to 1'],
    ['0', { multiplier: 3 }, '1.00', '0.33 to 4', '0.33 to 4'],
    ['0', { multiplier: 3 }, '-2.0', '-0.7 to 4', '-0.7 to 4'],
    ['0', { multiplier: 3, roundingMode: 'ceil' }, '-1.0', '-0.4 to 4', '-0.4 to 4'],
    ['0', { multiplier: -1 }, '5', '-5 to 1', '-5 to 1'],
    ['0', { multiplier: -1 }, '∞', '-Infinity to 1', '-Infinity to 1'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)))).toEqual(results);
  });
});
