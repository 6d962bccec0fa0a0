// The expected results are those of ICU 78.
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('fraction and significant digits', () => {
  test.each([
    ['.', {}, 2.5, '2'],
    ['.0#', {}, 1, '1.0'],
    ['.0#', {}, 1.255, '1.26'],
    ['.0*', {}, 1, '1.0'],
    ['.0*', {}, 1.23456789, '1.23456789'],
    ['precision-unlimited', {}, 1e-10, '0.0000000001'],
    ['@@+', {}, 1, '1.0'],
    ['@@+', {}, 1.2345678, '1.2345678'],
    ['@#', {}, 0, '0'],
    ['@#', {}, 125, '120'],
    ['@@ integer-width/*', {}, 0, '0.0'],
    ['.0/w', {}, 1.04, '1'],
    ['.0/w', {}, 1.06, '1.1'],
    ['@@@/w', {}, 1, '1'],
    ['@@@/w', {}, 1.5, '1.50'],
    ['.#/@@*', {}, 0.01234, '0.012'],
    ['.#/@@*', {}, 12.34, '12.3'],
    ['.00/@@@*', {}, 1, '1.00'],
    ['.##/@#', {}, 0.001234, '0'],
    ['.##/@#', {}, 12.34, '12'],
    ['.##/@#', {}, 1, '1'],
    ['.0/@@@r', {}, 1, '1.00'],
    ['.0/@@@r', {}, 12, '12.0'],
    ['.0/@@@r', {}, 123, '123.0'],
    ['.0/@@@r', {}, 0, '0.00'],
    ['.0/@@@r', {}, 99.99, '100.0'],
    ['.0/@@@s', {}, 1, '1.0'],
    ['.0/@@@s', {}, 12, '12.0'],
    ['.0/@@@s', {}, 123, '123'],
    ['.0/@@@s', {}, 0.001, '0.0'],
    ['.0/@@@s', {}, 1234, '1,230'],
    ['.00/@@s', {}, 0.001, '0.00'],
    ['.00/@@s', {}, 0.5, '0.50'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('increments and currencies', () => {
  test.each([
    ['precision-increment/0.50', {}, 1.25, '1.00'],
    ['precision-increment/0.50', {}, 1.75, '2.00'],
    ['precision-increment/1E2', {}, 150, '200'],
    ['precision-increment/20E-2', {}, 1234.5678, '1,234.6'],
    ['precision-increment/2.5E-2', {}, 1234.5678, '1,234.5750'],
    ['precision-increment/0.5/w', {}, 1.1, '1'],
    ['precision-increment/2 rounding-mode-half-odd', {}, 1, '2'],
    ['precision-increment/2 rounding-mode-half-odd', {}, 3, '2'],
    ['currency/JPY', {}, 1.5, '¥2'],
    ['currency/USD precision-currency-standard/w', {}, 1, '$1'],
    ['currency/USD precision-currency-standard/w', {}, 1.5, '$1.50'],
    ['currency/DKK precision-currency-cash', {}, 1.3, 'DKK\u00a01.5'],
    ['precision-currency-cash', {}, 1, '1.00'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('rounding modes', () => {
  test.each([
    ['. rounding-mode-ceiling', {}, 2.5, '3'],
    ['. rounding-mode-ceiling', {}, -1.5, '-1'],
    ['. rounding-mode-ceiling', {}, 1.2, '2'],
    ['. rounding-mode-floor', {}, 2.5, '2'],
    ['. rounding-mode-floor', {}, -1.5, '-2'],
    ['. rounding-mode-floor', {}, 1.2, '1'],
    ['. rounding-mode-down', {}, 2.5, '2'],
    ['. rounding-mode-down', {}, -1.5, '-1'],
    ['. rounding-mode-down', {}, 1.2, '1'],
    ['. rounding-mode-up', {}, 2.5, '3'],
    ['. rounding-mode-up', {}, -1.5, '-2'],
    ['. rounding-mode-up', {}, 1.2, '2'],
    ['. rounding-mode-half-even', {}, 2.5, '2'],
    ['. rounding-mode-half-even', {}, -1.5, '-2'],
    ['. rounding-mode-half-even', {}, 1.2, '1'],
    ['. rounding-mode-half-odd', {}, 2.5, '3'],
    ['. rounding-mode-half-odd', {}, -1.5, '-1'],
    ['. rounding-mode-half-odd', {}, 1.2, '1'],
    ['. rounding-mode-half-ceiling', {}, 2.5, '3'],
    ['. rounding-mode-half-ceiling', {}, -1.5, '-1'],
    ['. rounding-mode-half-ceiling', {}, 1.2, '1'],
    ['. rounding-mode-half-floor', {}, 2.5, '2'],
    ['. rounding-mode-half-floor', {}, -1.5, '-2'],
    ['. rounding-mode-half-floor', {}, 1.2, '1'],
    ['. rounding-mode-half-down', {}, 2.5, '2'],
    ['. rounding-mode-half-down', {}, -1.5, '-1'],
    ['. rounding-mode-half-down', {}, 1.2, '1'],
    ['. rounding-mode-half-up', {}, 2.5, '3'],
    ['. rounding-mode-half-up', {}, -1.5, '-2'],
    ['. rounding-mode-half-up', {}, 1.2, '1'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('scale, width and grouping', () => {
  test.each([
    ['scale/0.5', {}, 3, '1.5'],
    ['scale/0.5', {}, 100000000000000000000n, '50,000,000,000,000,000,000'],
    ['scale/-1', {}, 3, '-3'],
    ['scale/1E3', {}, 1.5, '1,500'],
    ['scale/0', {}, 3, '0'],
    ['scale/-0', {}, 3, '-0'],
    ['scale/-0', {}, -3, '0'],
    ['scale/-0', {}, 0, '0'],
    ['000', {}, 5, '005'],
    ['integer-width/#0', {}, 105, '5'],
    ['integer-width/#0', {}, 0, '0'],
    ['integer-width/00', {}, 105, '05'],
    ['integer-width-trunc', {}, 12.5, '.5'],
    ['integer-width-trunc', {}, 12, '0'],
    ['decimal-always', {}, 5, '5.'],
    [',?', {}, 1000, '1000'],
    [',?', {}, 10000, '10,000'],
    ['group-thousands', { locale: 'hi' }, 1234567, '1,234,567'],
    ['group-auto', { locale: 'hi' }, 1234567, '12,34,567'],
    [',!', { locale: 'pl' }, 1000, '1\u00a0000'],
    [',?', { locale: 'ee' }, 10000, '10000'],
    ['latin', { locale: 'ar-EG' }, 1234.5, '1,234.5'],
    ['numbering-system/deva', {}, 12, '१२'],
    ['numbering-system/hanidec', {}, 102, '一〇二'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});
