// Corners that fresh calls of the reference check met. Each expected value is ICU 78's, or JDK 25's for /java.
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern';
import { CompactNumberFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { expect, test } from 'vitest';

test.each([
  ['@.0', 1000, 1, '.0'],
  ['@.0', 1000, 1700, '2000.0'],
  ['@@.0', 0.5, 1, '1.0'],
  ['@.#', 0.5, 1, '1'],
])('%s with the increment %d prints %d as %s', (pattern, roundingIncrement, value, text) => {
  expect(new DecimalFormat(pattern, { roundingIncrement }).format(value)).toBe(text);
});

test('padding without a width is skipped in a parse, and is no part of the pattern', () => {
  const format = new DecimalFormat('*x');
  expect([format.parse('x5'), format.format(5), format.toPattern()]).toEqual([5, '5', '0']);
});

test.each([
  ['PTE', '-5$00\u00a0\u200b'],
  ['CVE', '(5,00\u00a0CVE)'],
])('only a currency without separators of its own has an accounting form: %s', async (code, text) => {
  expect(new NumberFormatter(`currency/${code} ()`, { locale: await loadLocale('pt-PT') }).format(-5)).toBe(text);
});

test.each([
  ['x1,000', { value: 1000, end: 6 }],
  ['x1 000', { value: 1, end: 2 }],
  ['x1,00', { errorIndex: 0 }],
  ['x+5', { errorIndex: 0 }],
  ['x 5', { errorIndex: 0 }],
  ['x NaN', { errorIndex: 0 }],
])('a decimal pattern among rules parses strictly: %j', (text, result) => {
  expect(new RuleBasedNumberFormat('0: x=#,##0=;').parseAt(text)).toEqual(result);
});

test.each([
  [999_800_000, '999\u00a0800\u00a0000'],
  [999_999_999.7, '1 miljárda'],
])('a size that Java does not abbreviate is not rounded up to one that it does: %d', async (value, text) => {
  expect(new CompactNumberFormat({ locale: await loadLocale('se-FI'), style: 'long' }).format(value)).toBe(text);
});
