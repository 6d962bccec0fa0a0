// The rarer turns of Java's patterns, parsers and compact numbers. The answers are those of JDK 25.
import { loadLocale } from '@isoform/locale-data';
import { CompactNumberFormat, DecimalFormat } from '@isoform/number-pattern/java';
import { expect, test } from 'vitest';
import { spellParse, spellParts } from '../helpers.ts';

const compact = async ({ locale = 'en-US', ...options }) =>
  new CompactNumberFormat({ ...options, locale: await loadLocale(locale) });

test.each([
  ['0E0;(0E0)', {}, 'format', [-12], '(1E1)'],
  ['0;0E', {}, 'format', [-12], '-12'],
  ['.00', { maximumFractionDigits: 0 }, 'format', [5], '5.'],
  ['0.0', {}, 'format', [1.0500000000000003], '1.1'],
  ['0.0', {}, 'format', [0.15], '0.1'],
  ['0.00000000000000000000000', {}, 'format', [1.3e-23], '0.00000000000000000000001'],
  ['0', { groupingSize: 127, useGrouping: true }, 'format', [1234], '1234'],
  ['0;', {}, 'toPattern', [], '#0'],
  ["'-'0;-0", {}, 'toPattern', [], "'-'#0;-#0"],
  ["-0;'-'0", {}, 'format', [-1], '-1'],
  ['0', { positivePrefix: 'a' }, 'toPattern', [], 'a#0;-#0'],
  ['0', { negativePrefix: '-' }, 'toPattern', [], "#0;'-'#0"],
])('%s with %j: %s%j is %j', (pattern, options, method, args, text) => {
  expect(new DecimalFormat(pattern, options)[method](...args)).toBe(text);
});

test('the empty pattern is written with the 340 fraction digits of a double', () => {
  expect(new DecimalFormat('').toPattern()).toMatch(/\.#{340}$/);
});

test.each([
  ['BHD', 'BHD1.000'],
  ['CLF', 'CLF1.0000'],
  ['JPY', '¥1'],
])('one %s is %s', (currency, text) => {
  expect(DecimalFormat.currency({ currency }).format(1)).toBe(text);
});

test.each([
  ['0%', 'integer(100) percentSign(%)'],
  ['0‰', 'integer(1000) perMille(‰)'],
])('%s has the parts %s', (pattern, parts) => {
  expect(spellParts(new DecimalFormat(pattern).formatToParts(1))).toBe(parts);
});

test.each([
  ['0', {}, '1E𝟏', '1 to 1'],
  ['0', {}, 'x', 'fails at 0'],
  ['0', { parseIntegerOnly: true }, '1.25', '1 to 1'],
  ['#,##0', { strict: true }, '1234', 'fails at 3'],
  ['#,##0', { strict: true }, ',1234', 'fails at 0'],
  ['#,##0', { strict: true }, '1,2345', 'fails at 5'],
  ['#,##0', { strict: true, positiveSuffix: ',' }, ',', '0 to 1'],
  [',#', { strict: true, groupingSize: 0 }, '.2E-2', 'fails at 4'],
  [',#', { strict: true, groupingSize: 0 }, '.2E2', 'fails at 2'],
  // The JDK reads 0.1777 here.
  ['#,##0', { strict: true, positiveSuffix: ',kg' }, '1,777,kg', '1777 to 8'],
  ['#,##0', { strict: true, positiveSuffix: ',5' }, '1,5', 'fails at 2'],
])('%s with %j reads %j as %s', (pattern, options, text, outcome) => {
  expect(spellParse(new DecimalFormat(pattern, options).parseAt(text))).toBe(outcome);
});

test.each([
  [{ maximumFractionDigits: 1 }, 1150n, '1.1K'],
  [{ maximumFractionDigits: 1 }, 1050n, '1.1K'],
  [{ maximumFractionDigits: 1 }, 10_000_000_000_000_000_001n, '10000000T'],
  [{}, 9_223_372_036_854_775_807n, '9223372T'],
  [{ roundingMode: 'ceil' }, 10_000_000_000_000_000_001n, '10000001T'],
  [{}, 999.5, '1K'],
  [{}, 999_999_999_999_999, '1000T'],
  [{ locale: 'de' }, 1234, '1.234'],
  [{ locale: 'it', style: 'long' }, 1000, 'mille'],
  [{ locale: 'ru', style: 'long' }, 2000, '2 тысячи'],
  [{ locale: 'ja' }, 1234, '1,234'],
])('compact with %j writes %s as %j', async (options, value, text) => {
  expect((await compact(options)).format(value)).toBe(text);
});

test.each([
  [{}, 'NaN', 'NaN to 3'],
  [{}, 'NaNx', 'NaN to 3'],
  [{}, '1NaN', '1 to 1'],
  [{}, '∞K', 'Infinity to 2'],
  [{}, 'K', 'fails at 0'],
  [{ locale: 'ru', style: 'long', useGrouping: true }, '1\u00a0002 тысяча', '1.002E+6 to 12'],
  [{ locale: 'ru', style: 'long', useGrouping: true }, '1\u00a0002 тысячи', '1002 to 5'],
  [{ locale: 'de' }, '5 Mio.', '5 to 1'],
])('compact with %j reads %j as %s', async (options, text, outcome) => {
  expect(spellParse((await compact(options)).parseAt(text))).toBe(outcome);
});

test('the blank before a compact word is part of it', async () => {
  expect(spellParts((await compact({ style: 'long' })).formatToParts(2000))).toBe('integer(2) compact( thousand)');
});
