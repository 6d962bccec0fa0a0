// The expected results are those of ICU 78.
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { make, spellParts } from '../helpers.ts';

describe('scientific', () => {
  test.each([
    ['E0', {}, 0, '0E0'],
    ['E0', {}, 1234, '1.234E3'],
    ['E0', {}, 0.01, '1E-2'],
    ['E0', {}, Number.NaN, 'NaN'],
    ['E00', {}, 1234, '1.234E03'],
    ['E+!0', {}, 1, '1E+0'],
    ['E+!0', {}, 0.1, '1E-1'],
    ['E+?0', {}, 10, '1E1'],
    ['scientific/sign-never', {}, 0.01, '1E2'],
    ['scientific/sign-accounting-always', {}, 10, '1E1'],
    ['scientific/+ee/*eee', {}, 10, '1E001'],
    ['E0 .0', {}, 9.99, '1.0E1'],
    ['EE0', {}, 0.01, '10E-3'],
    ['EE0', {}, 999, '999E0'],
    ['EE0', {}, 1000, '1E3'],
    ['EE0 @@', {}, 999, '1.0E3'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('compact', () => {
  test.each([
    ['K', {}, 0, '0'],
    ['K', {}, 0.01234, '0.012'],
    ['K', {}, 9.99, '10'],
    ['K', {}, 999, '999'],
    ['K', {}, 999.5, '1K'],
    ['K', {}, 1050, '1K'],
    ['K', {}, 12345, '12K'],
    ['K', {}, -1000000, '-1M'],
    ['K', {}, 1000000000000000, '1000T'],
    ['K', {}, 1000000000000000000, '1,000,000T'],
    ['K', {}, Infinity, '∞'],
    ['K .00', {}, 1000, '1.00K'],
    ['K precision-increment/1000', {}, 2000, '0K'],
    ['E0 precision-increment/202 rounding-mode-ceiling', {}, 1, '202E1'],
    ['K currency/USD', {}, -1234, '-$1.2K'],
    ['KK currency/EUR', { locale: 'de' }, 1234, '1234\u00a0€'],
    ['KK currency/EUR', { locale: 'de' }, 1234567, '1,2\u00a0Mio.\u00a0€'],
    ['K', { locale: 'ja' }, 9999, '9999'],
    ['K', { locale: 'ja' }, 12345, '1.2万'],
    ['KK', { locale: 'pl' }, 1000, '1 tysiąc'],
    ['KK', { locale: 'pl' }, 2000, '2 tysiące'],
    ['KK', { locale: 'pl' }, 5000, '5 tysięcy'],
    ['KK', { locale: 'pl' }, 1500, '1,5 tysiąca'],
    ['KK', { locale: 'fr' }, 1000, 'mille'],
    ['KK', { locale: 'fr' }, -1000, '-1 millier'],
    ['KK', { locale: 'fr' }, 1100, '1,1 millier'],
    ['KK', { locale: 'fr' }, 2000, '2 mille'],
    ['KK .0', { locale: 'fr' }, 1000, 'mille'],
    ['KK', { locale: 'it' }, 1000, 'mille'],
    ['K +!', { locale: 'sw' }, 1000, 'elfu\u00a0+1'],
    ['K +!', { locale: 'sw' }, -1000, 'elfu\u00a0-1'],
    ['K %', { locale: 'en' }, 1234, '1.2K%'],
    ['K currency/USD unit-width-full-name', { locale: 'en' }, 1000, '1K US dollars'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('parts', () => {
  test.each([
    ['KK', {}, -1234, 'minusSign(-) integer(1) decimal(.) fraction(2) literal( ) compact(thousand)'],
    ['KK', { locale: 'fr' }, 1000, 'compact(mille)'],
    ['E+!0', {}, 10, 'integer(1) exponentSeparator(E) exponentMinusSign(+) exponentInteger(1)'],
    [
      'currency/USD unit-width-full-name',
      { locale: 'en' },
      1,
      'integer(1) decimal(.) fraction(00) literal( ) currency(US dollars)',
    ],
    ['% +!', { locale: 'de' }, 1, 'plusSign(+) integer(1) literal(\u00a0) percentSign(%)'],
  ])('%s with %j, of %s', async (pattern, options, value, parts) => {
    expect(spellParts((await make(NumberFormatter, pattern, options)).formatToParts(value))).toBe(parts);
  });
});
