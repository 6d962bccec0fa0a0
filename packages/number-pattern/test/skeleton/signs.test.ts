// The expected results are those of ICU 78.
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('signs', () => {
  test.each([
    ['. sign-auto', {}, 1, '1'],
    ['. sign-auto', {}, -1, '-1'],
    ['. sign-auto', {}, 0, '0'],
    ['. sign-auto', {}, -0.1, '-0'],
    ['. sign-auto', {}, Number.NaN, 'NaN'],
    ['. sign-auto', {}, -Infinity, '-∞'],
    ['. +!', {}, 1, '+1'],
    ['. +!', {}, -1, '-1'],
    ['. +!', {}, 0, '+0'],
    ['. +!', {}, -0.1, '-0'],
    ['. +!', {}, Number.NaN, '+NaN'],
    ['. +!', {}, -Infinity, '-∞'],
    ['. +_', {}, 1, '1'],
    ['. +_', {}, -1, '1'],
    ['. +_', {}, 0, '0'],
    ['. +_', {}, -0.1, '0'],
    ['. +_', {}, Number.NaN, 'NaN'],
    ['. +_', {}, -Infinity, '∞'],
    ['. +?', {}, 1, '+1'],
    ['. +?', {}, -1, '-1'],
    ['. +?', {}, 0, '0'],
    ['. +?', {}, -0.1, '0'],
    ['. +?', {}, Number.NaN, 'NaN'],
    ['. +?', {}, -Infinity, '-∞'],
    ['. +-', {}, 1, '1'],
    ['. +-', {}, -1, '-1'],
    ['. +-', {}, 0, '0'],
    ['. +-', {}, -0.1, '0'],
    ['. +-', {}, Number.NaN, 'NaN'],
    ['. +-', {}, -Infinity, '-∞'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('accounting', () => {
  test.each([
    ['currency/USD ()', {}, 1, '$1.00'],
    ['currency/USD ()', {}, -1, '($1.00)'],
    ['currency/USD ()', {}, -0, '($0.00)'],
    ['currency/USD ()!', {}, 1, '+$1.00'],
    ['currency/USD ()!', {}, -1, '($1.00)'],
    ['currency/USD ()!', {}, -0, '($0.00)'],
    ['currency/USD ()?', {}, 1, '+$1.00'],
    ['currency/USD ()?', {}, -1, '($1.00)'],
    ['currency/USD ()?', {}, -0, '$0.00'],
    ['currency/USD ()-', {}, 1, '$1.00'],
    ['currency/USD ()-', {}, -1, '($1.00)'],
    ['currency/USD ()-', {}, -0, '$0.00'],
    ['()', {}, -1, '-1'],
    ['currency/EUR +!', { locale: 'nl' }, 1, '€\u00a0+1,00'],
    ['currency/EUR +!', { locale: 'nl' }, -1, '€\u00a0-1,00'],
    ['currency/CHF +!', { locale: 'de-CH' }, 1, 'CHF+1.00'],
    ['currency/CHF +!', { locale: 'de-CH' }, -1, 'CHF-1.00'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});

describe('symbols', () => {
  test.each([
    ['percent', { locale: 'tr' }, 5, '%5'],
    ['permille', { locale: 'de' }, 5, '5\u00a0‰'],
    ['% unit-width-full-name', { locale: 'en' }, 5, '5 percent'],
    ['currency/usd unit-width-iso-code', {}, 1, 'USD\u00a01.00'],
    ['currency/usd unit-width-iso-code', {}, Number.NaN, 'USDNaN'],
    ['currency/USD unit-width-hidden', {}, 1, '1.00'],
    ['currency/AUD unit-width-narrow', { locale: 'de' }, 1, '1,00\u00a0$'],
    ['currency/CHF unit-width-narrow', {}, 1, 'CHF\u00a01.00'],
    ['currency/TWD unit-width-formal', { locale: 'zh-TW' }, 1, 'NT$1.00'],
    ['currency/TRY unit-width-variant', { locale: 'en' }, 1, 'TL\u00a01.00'],
    ['currency/ABC unit-width-full-name', { locale: 'en' }, 1, '1.00 ABC'],
    ['currency/RUB unit-width-full-name .', { locale: 'ru' }, 1, '1 российский рубль'],
    ['currency/RUB unit-width-full-name .', { locale: 'ru' }, 2, '2 российских рубля'],
    ['currency/RUB unit-width-full-name .', { locale: 'ru' }, 5, '5 российских рублей'],
    ['currency/RUB unit-width-full-name .', { locale: 'ru' }, 21, '21 российский рубль'],
    ['currency/RON unit-width-full-name .', { locale: 'ro' }, 2, '2 lei românești'],
    ['currency/RON unit-width-full-name .', { locale: 'ro' }, 20, '20 de lei românești'],
  ])('%s with %j writes %s as %s', async (pattern, options, value, text) => {
    expect((await make(NumberFormatter, pattern, options)).format(value)).toBe(text);
  });
});
