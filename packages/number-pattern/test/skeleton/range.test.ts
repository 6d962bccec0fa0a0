// The expected results are those of ICU 78.
import { NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { make, spellParts } from '../helpers.ts';

describe('collapse', () => {
  test.each([
    ['currency/USD .', { collapse: 'auto' }, 1, 5, '$1 – $5', 'notEqual'],
    ['%', { collapse: 'auto' }, 1, 5, '1% – 5%', 'notEqual'],
    ['KK', { collapse: 'auto' }, 1000, 5000, '1–5 thousand', 'notEqual'],
    ['E0', { collapse: 'auto' }, 1000, 5000, '1E3 – 5E3', 'notEqual'],
    ['', { collapse: 'auto' }, -5, -1, '-5 – -1', 'notEqual'],
    ['unit/meter', { locale: 'en', collapse: 'auto' }, 1, 5, '1–5 m', 'notEqual'],
    ['currency/USD .', { collapse: 'none' }, 1, 5, '$1 – $5', 'notEqual'],
    ['%', { collapse: 'none' }, 1, 5, '1% – 5%', 'notEqual'],
    ['KK', { collapse: 'none' }, 1000, 5000, '1 thousand – 5 thousand', 'notEqual'],
    ['E0', { collapse: 'none' }, 1000, 5000, '1E3 – 5E3', 'notEqual'],
    ['', { collapse: 'none' }, -5, -1, '-5 – -1', 'notEqual'],
    ['unit/meter', { locale: 'en', collapse: 'none' }, 1, 5, '1 m – 5 m', 'notEqual'],
    ['currency/USD .', { collapse: 'unit' }, 1, 5, '$1–5', 'notEqual'],
    ['%', { collapse: 'unit' }, 1, 5, '1–5%', 'notEqual'],
    ['KK', { collapse: 'unit' }, 1000, 5000, '1 thousand – 5 thousand', 'notEqual'],
    ['E0', { collapse: 'unit' }, 1000, 5000, '1E3 – 5E3', 'notEqual'],
    ['', { collapse: 'unit' }, -5, -1, '-5 – -1', 'notEqual'],
    ['unit/meter', { locale: 'en', collapse: 'unit' }, 1, 5, '1–5 m', 'notEqual'],
    ['currency/USD .', { collapse: 'all' }, 1, 5, '$1–5', 'notEqual'],
    ['%', { collapse: 'all' }, 1, 5, '1–5%', 'notEqual'],
    ['KK', { collapse: 'all' }, 1000, 5000, '1–5 thousand', 'notEqual'],
    ['E0', { collapse: 'all' }, 1000, 5000, '1–5E3', 'notEqual'],
    ['', { collapse: 'all' }, -5, -1, '-5–1', 'notEqual'],
    ['unit/meter', { locale: 'en', collapse: 'all' }, 1, 5, '1–5 m', 'notEqual'],
    ['E0', { collapse: 'all' }, 1000, 50000, '1E3 – 5E4', 'notEqual'],
    ['K', { collapse: 'all' }, 1000, 5000000, '1K – 5M', 'notEqual'],
    ['', {}, 1, -5, '1–-5', 'notEqual'],
    ['currency/CHF', {}, 1, Infinity, 'CHF\u00a01.00–∞', 'notEqual'],
    ['currency/CHF', { collapse: 'none' }, 1, Infinity, 'CHF\u00a01.00 – CHF∞', 'notEqual'],
    ['currency/EUR', { locale: 'de' }, 1, 5, '1,00–5,00\u00a0€', 'notEqual'],
    ['', { locale: 'pt-PT' }, -1, 5, '-1 - 5', 'notEqual'],
    ['KK', { locale: 'fr' }, 1000, 2000, 'mille – 2 mille', 'notEqual'],
    ['KK', { locale: 'fr' }, 500, 1000, '500–mille', 'notEqual'],
    ['unit/day unit-width-full-name', { locale: 'ru' }, 1, 2, '1–2 дня', 'notEqual'],
    ['unit/day unit-width-full-name', { locale: 'ru' }, 2, 21, '2–21 день', 'notEqual'],
  ])('%s with %j writes %s to %s as %s, %s', async (skeleton, options, start, end, text, identity) => {
    const formatter = await make(NumberRangeFormatter, skeleton, options);
    expect(formatter.formatValue(start, end)).toMatchObject({ text, identity });
    expect(formatter.format(start, end)).toBe(text);
    expect(
      formatter
        .formatToParts(start, end)
        .map((part) => part.value)
        .join(''),
    ).toBe(text);
  });
});

describe('identity', () => {
  test.each([
    ['.', { identityFallback: 'singleValue' }, 5, 5, '5', 'equalBeforeRounding'],
    ['.', { identityFallback: 'singleValue' }, 5, 5.1, '5', 'equalAfterRounding'],
    ['.', { identityFallback: 'approximatelyOrSingleValue' }, 5, 5, '5', 'equalBeforeRounding'],
    ['.', { identityFallback: 'approximatelyOrSingleValue' }, 5, 5.1, '~5', 'equalAfterRounding'],
    ['.', { identityFallback: 'approximately' }, 5, 5, '~5', 'equalBeforeRounding'],
    ['.', { identityFallback: 'approximately' }, 5, 5.1, '~5', 'equalAfterRounding'],
    ['.', { identityFallback: 'range' }, 5, 5, '5–5', 'equalBeforeRounding'],
    ['.', { identityFallback: 'range' }, 5, 5.1, '5–5', 'equalAfterRounding'],
    ['', {}, 0, -0, '0–-0', 'notEqual'],
    ['+_', {}, 0, -0, '~0', 'equalBeforeRounding'],
    ['+_', {}, 1, -1, '1–1', 'notEqual'],
    ['', {}, Infinity, Infinity, '~∞', 'equalBeforeRounding'],
    ['', {}, 1, Infinity, '1–∞', 'notEqual'],
    ['currency/USD', {}, -1, -1, '~-$1.00', 'equalBeforeRounding'],
    ['+!', {}, 1, 1, '~+1', 'equalBeforeRounding'],
    ['currency/CHF', { locale: 'de-CH' }, 1, 1, 'CHF≈1.00', 'equalBeforeRounding'],
    ['K', {}, 1000, 1000000, '1K – 1M', 'notEqual'],
  ])('%s with %j writes %s to %s as %s, %s', async (skeleton, options, start, end, text, identity) => {
    const formatter = await make(NumberRangeFormatter, skeleton, options);
    expect(formatter.formatValue(start, end)).toMatchObject({ text, identity });
    expect(formatter.format(start, end)).toBe(text);
    expect(
      formatter
        .formatToParts(start, end)
        .map((part) => part.value)
        .join(''),
    ).toBe(text);
  });
});

describe('parts', () => {
  test.each([
    [
      'currency/USD .',
      {},
      1,
      5,
      'start currency($) start integer(1) shared literal( – ) end currency($) end integer(5)',
    ],
    [
      'currency/EUR .',
      { locale: 'de' },
      1,
      5,
      'start integer(1) shared literal(–) end integer(5) shared literal(\u00a0) shared currency(€)',
    ],
    [
      'E0',
      { collapse: 'all' },
      1000,
      5000,
      'start integer(1) shared literal(–) end integer(5) shared exponentSeparator(E) shared exponentInteger(3)',
    ],
    ['', {}, 5, 5, 'shared approximatelySign(~) shared integer(5)'],
  ])('%s with %j, of %s to %s', async (skeleton, options, start, end, parts) => {
    expect(spellParts((await make(NumberRangeFormatter, skeleton, options)).formatToParts(start, end))).toBe(parts);
  });
});
