import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { PluralRules } from '@isoform/plural-rules';
import { describe, expect, test } from 'vitest';

const en = await loadLocale('en-US');
const failure = (details) => expect.objectContaining(details);

describe('NumberFormatter', () => {
  test.each([
    ['', 1234.56789012, '1,234.56789'],
    ['.00', 2.675, '2.68'],
    ['.00/w', 3, '3'],
    ['@@#', 1, '1.0'],
    ['.#/@@@r', 3.14999, '3.15'],
    ['.0/@s', 0.00001, '0.0'],
    ['precision-increment/25E-2', 1.4, '1.50'],
    ['precision-increment/+2', 3.4, '4'],
    ['. rounding-mode-half-odd', 2.5, '3'],
    ['. rounding-mode-half-odd', 3.5, '3'],
    ['K', 999_999, '1M'],
    ['KK', 1234, '1.2 thousand'],
    ['EE+!00', 12345, '12.345E+03'],
    ['%x100', 0.25, '25%'],
    ['integer-width/##0', 12005, '5'],
    ['integer-width/*', 0.5, '.5'],
    ['+?', -0.0000001, '0'],
    ['+!', NaN, '+NaN'],
    ['currency/USD ()', -5, '($5.00)'],
    ['currency/CHF precision-currency-cash', 1.03, 'CHF\u00a01.05'],
    ['currency/CAD unit-width-narrow', 1, '$1.00'],
    ['numbering-system/arab currency/USD', 1, '١٫٠٠\u00a0$'],
    [',_', 12345678901234567890n, '12345678901234567890'],
  ])('%s formats %s as %s', (skeleton, value, text) => {
    expect(new NumberFormatter(skeleton).format(value)).toBe(text);
  });

  test.each([
    ['en', 'unit/meter unit-width-full-name', 1, '1 meter'],
    ['en', 'unit/meter unit-width-full-name .0', 1, '1.0 meters'],
    ['en', 'unit/gram-per-day', 2, '2 g/d'],
    ['en', 'unit/joule-per-byte unit-width-full-name', 2, '2 joules per byte'],
    ['en', 'currency/EUR unit-width-full-name', 2, '2.00 euros'],
    ['es', '', 1234, '1234'],
    ['es', ',!', 1234, '1.234'],
    ['fr', 'KK', 1000, 'mille'],
    ['ja', 'KK group-auto', 5000, '5,000'],
    ['lt', 'unit/meter unit-width-full-name KK', 4676, '4,7 tūkstančio metrai'],
  ])('in %s, %s formats %s as %s', async (tag, skeleton, value, text) => {
    expect(new NumberFormatter(skeleton, { locale: await loadLocale(tag) }).format(value)).toBe(text);
  });

  test.each([
    ['+! %x100 .', 'percent precision-integer sign-always scale/100'],
    ['E00 group-auto 0 numbering-system/latn', 'scientific/*ee latin'],
    ['measure-unit/length-mile per-measure-unit/duration-hour', 'unit/mile-per-hour'],
    ['unit/percent', 'percent'],
  ])('%s is written %s', (skeleton, normal) => {
    expect(new NumberFormatter(skeleton, { locale: en }).toSkeleton()).toBe(normal);
  });

  test.each([
    ['K foo', 'invalid-pattern', 2],
    ['.00 @@', 'invalid-pattern', 4],
    ['.00/@@', 'invalid-pattern', 0],
    ['constructor', 'invalid-pattern', 0],
    ['. unit/constructor', 'invalid-pattern', 2],
    ['numbering-system/constructor', 'invalid-pattern', 0],
    ['precision-increment/0', 'invalid-pattern', 0],
  ])('%s is %s at %i', (skeleton, code, offset) => {
    expect(() => new NumberFormatter(skeleton, { locale: en })).toThrow(failure({ code, offset }));
  });

  test.each([
    ['K', 'compact'],
    ['unit/meter', 'units'],
    ['currency/JPY', 'currencies'],
    ['currency/USD unit-width-full-name', 'currencyNames'],
    ['numbering-system/thai', 'numberingSystems'],
  ])('%s names the missing part %s', (skeleton, part) => {
    expect(() => new NumberFormatter(skeleton, { locale: { ...en, [part]: undefined } })).toThrow(`/${part}'`);
  });

  test('a number of a billion digits is refused, except in scientific notation', () => {
    expect(() => new NumberFormatter('').format('1e999999999')).toThrow(failure({ code: 'limit' }));
    expect(new NumberFormatter('E0').format('1e999999999')).toBe('1E999999999');
  });

  test('formatValue gives what is shown, and plural rules select by it', async () => {
    const result = new NumberFormatter('K').formatValue(1_234_567);
    expect(result).toMatchObject({
      text: '1.2M',
      value: Decimal.from('1.2E+6'),
      fields: { compact: { start: 3, end: 4 } },
    });
    expect(PluralRules.forLocale(await loadLocale('fr')).select(result)).toBe('many');
    const english = PluralRules.forLocale(en);
    expect(['.', '.0'].map((skeleton) => english.select(new NumberFormatter(skeleton).formatValue(1)))).toEqual([
      'one',
      'other',
    ]);
  });
});

describe('NumberRangeFormatter', () => {
  test.each([
    ['', {}, 1, 5, '1–5'],
    ['', {}, -3, 5, '-3 – 5'],
    ['currency/USD', {}, 1, 5, '$1.00 – $5.00'],
    ['currency/USD', { collapse: 'unit' }, 1, 5, '$1.00–5.00'],
    ['currency/CHF', {}, 1, 5, 'CHF\u00a01.00–5.00'],
    ['K', { collapse: 'all' }, 3200, 5300, '3.2–5.3K'],
    ['E0', { collapse: 'all' }, 3200, 5300, '3.2–5.3E3'],
    ['unit/meter unit-width-full-name', { collapse: 'none' }, 1, 5, '1 meter – 5 meters'],
    ['unit/meter unit-width-full-name', {}, 0, 1, '0–1 meters'],
    ['.', {}, 4.9, 5.1, '~5'],
    ['.', { identityFallback: 'singleValue' }, 4.9, 5.1, '5'],
    ['.', { identityFallback: 'approximatelyOrSingleValue' }, 5, 5, '5'],
    ['.', { identityFallback: 'range' }, 5, 5, '5–5'],
  ])('%s with %j formats %s to %s as %s', (skeleton, options, start, end, text) => {
    expect(new NumberRangeFormatter(skeleton, { ...options, locale: en }).format(start, end)).toBe(text);
  });

  test('parts name their end', () => {
    const parts = new NumberRangeFormatter('unit/meter', { locale: en }).formatToParts(1, 2);
    expect(parts.map(({ source, value }) => `${source}:${value}`)).toEqual([
      'startRange:1',
      'shared:–',
      'endRange:2',
      'shared: ',
      'shared:m',
    ]);
  });

  test('ends are compared exactly, and given at their full size', () => {
    expect(new NumberRangeFormatter('K').formatValue('1200', '1200.0000000000000001')).toEqual({
      text: '~1.2K',
      first: Decimal.from('1.2E+3'),
      second: Decimal.from('1.2E+3'),
      identity: 'equalAfterRounding',
    });
  });
});
