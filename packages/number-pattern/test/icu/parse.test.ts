// The expected results are those of ICU 78.
import { DecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';
import { make, spellParse } from '../helpers.ts';

describe('separators', () => {
  test.each([
    ['#,##0.##', {}, '1,234,567.8', '1234567.8 to 11', '1234567.8 to 11'],
    ['#,##0.##', {}, ',234', '234 to 4', 'fails'],
    ['#,##0.##', {}, '1,', '1 to 1', '1 to 1'],
    ['#,##0.##', {}, '1,234,', '1234 to 5', '1234 to 5'],
    ['#,##0.##', {}, '1,,234', '1234 to 6', '1 to 1'],
    ['#,##0.##', {}, '1,234,5', '1234 to 5', 'fails'],
    ['#,##0.##', {}, '1,23,456', '123456 to 8', 'fails'],
    ['#,##0.##', {}, '1234,567', '1234567 to 8', 'fails'],
    ['#,##0.##', {}, ',5', '5 to 2', 'fails'],
    ['#,##0.##', {}, '.5', '0.5 to 2', '0.5 to 2'],
    ['#,##0.##', {}, '5.', '5 to 2', '5 to 2'],
    ['#,##0.##', {}, '.', 'fails', 'fails'],
    ['#,##0.##', {}, '1.2.3', '1.2 to 3', '1.2 to 3'],
    ['#,##0.##', {}, '1.234,5', '1.234 to 5', '1.234 to 5'],
    ['#,##0.##', {}, '1，234', '1234 to 5', '1234 to 5'],
    ['#,##0.##', {}, '1、234', '1234 to 5', '1 to 1'],
    ['#,##0.##', {}, '1．5', '1.5 to 3', '1.5 to 3'],
    ['#,##0.##', {}, '1。5', '1.5 to 3', '1 to 1'],
    ['#,##0.##', {}, "1'234", '1234 to 5', '1 to 1'],
    ['#,##0.##', {}, '1,234 567', '1234 to 5', '1234 to 5'],
    ['#,##,##0', {}, '12,34,567', '1234567 to 9', '1234567 to 9'],
    ['#,##,##0', {}, '123,456', '123456 to 7', 'fails'],
    ['#,##,##0', {}, '1,234,567', '1234567 to 9', 'fails'],
    ['0', {}, '1,234', '1 to 1', '1 to 1'],
    ['#,##0.##', { locale: 'fr' }, '1\u202f234,5', '1234.5 to 7', '1234.5 to 7'],
    ['#,##0.##', { locale: 'fr' }, '1 234,5', '1234.5 to 7', '1234.5 to 7'],
    ['#,##0.##', { locale: 'fr' }, '1.234', '1234 to 5', '1 to 1'],
    ['#,##0.##', { locale: 'de-CH' }, "1'234.5", '1234.5 to 7', '1234.5 to 7'],
    ['#,##0.##', { locale: 'de-CH' }, '1’234', '1234 to 5', '1234 to 5'],
    ['#,##0.##', { symbols: { group: '_', decimal: '·' } }, '1_234·5', '1234.5 to 7', '1234.5 to 7'],
    ['#,##0.##', { symbols: { group: '_', decimal: '·' } }, '1,234', '1 to 1', '1 to 1'],
    ['#,##0.##', { symbols: { group: '_', decimal: '·' } }, '1.5', '1 to 1', '1 to 1'],
    ['#,##0.##', { parseIntegerOnly: true }, '1,234.5', '1234 to 5', '1234 to 5'],
    ['#,##0.##', { parseIntegerOnly: true }, '-0', '0 to 2', '0 to 2'],
    ['#,##0.##', { parseIntegerOnly: true }, '.5', 'fails', 'fails'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)).replace(/ at .*/, ''))).toEqual(results);
  });
});

describe('digits and exponents', () => {
  test.each([
    ['0', {}, '007', '7 to 3', '7 to 3'],
    ['0', {}, '१2٣', '123 to 3', '123 to 3'],
    ['0', {}, '𞥑𞥒', '12 to 4', '12 to 4'],
    ['0', {}, '1E', '1 to 1', '1 to 1'],
    ['0', {}, '1E+', '1 to 1', '1 to 1'],
    ['0', {}, '1e-2', '0.01 to 4', '0.01 to 4'],
    ['0', {}, '1E−2', '0.01 to 4', '0.01 to 4'],
    ['0', {}, '1E\u200e-\u200e2', '0.01 to 6', '0.01 to 6'],
    ['0', {}, '1E2E3', '1E+2 to 3', '1E+2 to 3'],
    ['0', {}, '0E5', '0 to 3', '0 to 3'],
    ['0', {}, '1E99999999999', 'Infinity to 13', 'Infinity to 13'],
    ['0', {}, '1E-99999999999', '0 to 14', '0 to 14'],
    ['0', {}, '12345678901234567890.5', '12345678901234567890.5 to 22', '12345678901234567890.5 to 22'],
    ['0', {}, 'nan', 'NaN to 3', 'NaN to 3'],
    ['0', {}, '-NaN', 'NaN to 4', 'NaN to 4'],
    ['0', {}, '1∞', 'Infinity to 2', 'Infinity to 2'],
    ['0', { locale: 'zh-u-nu-hanidec' }, '一〇二', '102 to 3', '102 to 3'],
    ['0', { locale: 'sv' }, '1×10^3', '1E+3 to 6', '1E+3 to 6'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)).replace(/ at .*/, ''))).toEqual(results);
  });
});

describe('affixes', () => {
  test.each([
    ['0', {}, ' 5', '5 to 2', 'fails'],
    ['0', {}, '5 ', '5 to 1', '5 to 1'],
    ['0', {}, '- 5', '-5 to 3', 'fails'],
    ['0', {}, '5-', '5 to 1', '5 to 1'],
    ['0', {}, '\u200e5', '5 to 2', '5 to 2'],
    ['0', {}, '~5', '5 to 2', 'fails'],
    ['0', {}, '－5', '-5 to 2', '-5 to 2'],
    ['0;0-', {}, '5-', '-5 to 2', '-5 to 2'],
    ['0;0-', {}, '-5', '-5 to 2', 'fails'],
    ['a b0c', {}, 'a b5c', '5 to 5', '5 to 5'],
    ['a b0c', {}, 'AB5C', '5 to 4', 'fails'],
    ['a b0c', {}, 'a  b5', '5 to 5', 'fails'],
    ['a b0c', {}, '5c', '5 to 2', 'fails'],
    ['a b0c', {}, '-a b5c', '-5 to 6', '-5 to 6'],
    ['a0b;a0c', {}, 'a5b', '5 to 3', '5 to 3'],
    ['a0b;a0c', {}, 'a5c', '-5 to 3', '-5 to 3'],
    ['a0b;a0c', {}, 'a5', '5 to 2', 'fails'],
    ['a0;ab0', {}, 'ab5', '-5 to 3', '-5 to 3'],
    ['0', { signAlwaysShown: true }, '+5', '5 to 2', '5 to 2'],
    ['0', { signAlwaysShown: true }, '5', '5 to 1', 'fails'],
    ['0%', {}, '5%', '0.05 to 2', '0.05 to 2'],
    ['0%', {}, '%5', '0.05 to 2', 'fails'],
    ['0%', {}, '5％', '0.05 to 2', '0.05 to 2'],
    ['0%', {}, '5%%', '0.05 to 2', '0.05 to 2'],
    ['0‰', {}, '5‰', '0.005 to 2', '0.005 to 2'],
    ['0‰', {}, '5', '0.005 to 1', 'fails'],
    ['*x##0', {}, 'xx5', '5 to 3', '5 to 3'],
    ['*x##0', {}, '5x', '5 to 1', '5 to 1'],
    ['0', { multiplier: 8 }, '1', '0.125 to 1', '0.125 to 1'],
    [
      '0',
      { multiplier: 3 },
      '1',
      '0.3333333333333333333333333333333333 to 1',
      '0.3333333333333333333333333333333333 to 1',
    ],
    ['0', { multiplier: 3 }, '0', '0 to 1', '0 to 1'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)).replace(/ at .*/, ''))).toEqual(results);
  });
});

describe('currencies', () => {
  test.each([
    ['¤0', {}, '$5', '5 to 2', '5 to 2'],
    ['¤0', {}, '5', '5 to 1', 'fails'],
    ['¤0', {}, '5$', '5 to 2', 'fails'],
    ['¤0', {}, 'USD5', '5 to 4', '5 to 4'],
    ['¤0', {}, '$$5', 'fails', 'fails'],
    ['¤0', {}, '€5', 'fails', 'fails'],
    ['¤0', {}, '-$5', '-5 to 3', '-5 to 3'],
    ['0¤¤', {}, '5\u00a0USD', '5 to 5', '5 to 5'],
    ['0¤¤', {}, '5USD', '5 to 4', '5 to 4'],
    ['0 ¤¤¤', { locale: 'en-US' }, '5 US dollars', '5 to 12', '5 to 12'],
    ['0 ¤¤¤', { locale: 'en-US' }, '1 us dollar', '1 to 11', '1 to 11'],
    ['#,##0.00\u00a0¤', { locale: 'de-DE' }, '1.234,50\u00a0€', '1234.5 to 10', '1234.5 to 10'],
    ['#,##0.00\u00a0¤', { locale: 'de-DE' }, '1.234,50 €', '1234.5 to 10', 'fails'],
    ['#,##0.00\u00a0¤', { locale: 'de-DE' }, '-1,5', '-1.5 to 4', 'fails'],
  ])('%s with %j reads %j as %s, and when strict as %s', async (pattern, options, text, ...results) => {
    const formats = await Promise.all(
      [false, true].map((strict) => make(DecimalFormat, pattern, { ...options, strict })),
    );
    expect(formats.map((format) => spellParse(format.parseAt(text)).replace(/ at .*/, ''))).toEqual(results);
  });
});

test.each([
  ['0¤x', '6\u00a0$x', 4],
  ['0¤', '6\u00a0$x', 3],
  ['0¤', '6\u00a0$', undefined],
])('strictly, %s reads %j up to %s', (pattern, text, end) => {
  expect(new DecimalFormat(pattern, { strict: true }).parseAt(text).end).toBe(end);
});
