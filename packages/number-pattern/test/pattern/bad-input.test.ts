import { loadLocale } from '@isoform/locale-data';
import { createFormat, DecimalFormat, fieldPositions, isNumberBeginning } from '@isoform/number-pattern';
import {
  CompactNumberFormat,
  createFormat as createJavaFormat,
  DecimalFormat as JavaDecimalFormat,
} from '@isoform/number-pattern/java';
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { failure } from '../helpers.ts';

const de = await loadLocale('de-DE');

describe.each([
  ['DecimalFormat', (options) => new DecimalFormat('0.0', options).format(1.5)],
  ['its factory', (options) => DecimalFormat.number(options).format(1.5)],
  ['createFormat', (options) => createFormat('0.0', options)(1.5)],
  ["Java's DecimalFormat", (options) => new JavaDecimalFormat('0.0', options).format(1.5)],
  ["Java's factory", (options) => JavaDecimalFormat.number(options).format(1.5)],
  ["Java's createFormat", (options) => createJavaFormat('0.0', options)(1.5)],
  ['CompactNumberFormat', (options) => new CompactNumberFormat(options).format(12345)],
  ['NumberFormatter', (options) => new NumberFormatter('', options).format(1.5)],
  ['NumberRangeFormatter', (options) => new NumberRangeFormatter('', options).format(1.5, 2)],
])('the options of %s', (_, format) => {
  test('count when they are inherited', () => {
    expect(format(Object.create({ locale: de }))).toBe(format({ locale: de }));
    expect(format({ locale: de })).not.toBe(format(undefined));
  });

  test.each([[5], [{ locale: 'de' }], [{ locale: { tag: 'x' } }], [{ locale: null }]])('cannot be %j', (options) => {
    expect(() => format(options)).toThrow(failure('invalid-type'));
  });
});

describe.each([
  ['ICU', DecimalFormat],
  ['Java', JavaDecimalFormat],
])('%s', (_, Format) => {
  test('inherited symbols count, and a later change to them does not', () => {
    const inherited = { decimal: '·' };
    const format = new Format('0.0', { symbols: Object.create(inherited) });
    inherited.decimal = '!';
    expect([format.format(1), format.toLocalizedPattern().replace('#', ''), format.parse('1·5')]).toEqual([
      '1·0',
      '0·0',
      1.5,
    ]);
  });

  test.each([
    [{ symbols: null }, 'invalid-type', 'symbols must be an object'],
    [{ symbols: { nan: 1 } }, 'invalid-type', 'nan must be a string'],
    [{ useGrouping: 1 }, 'invalid-type', 'useGrouping must be a boolean'],
    [{ multiplier: 1.5 }, 'invalid-option', 'multiplier must be an integer'],
    [{ multiplier: -(2 ** 31) - 1 }, 'invalid-option', 'multiplier must be an integer'],
    [{ currency: 'EU' }, 'invalid-option', 'ISO 4217'],
    [{ currency: '1EUR' }, 'invalid-option', 'ISO 4217'],
  ])('%j is refused', (options, code, message) => {
    expect(() => new Format('0', options)).toThrow(failure(code, { message: expect.stringContaining(message) }));
  });

  test("a factory reads the locale's pattern as it is, whatever `localized` says", () => {
    expect(Format.number({ locale: de, localized: true }).format(1234.5)).toBe('1.234,5');
  });

  test('the integer factory parses only the integer part, unless told otherwise', () => {
    expect([
      Format.integer().parseAt('1.5').end,
      Format.integer({ parseIntegerOnly: false }).parseAt('1.5').end,
    ]).toEqual([1, 3]);
  });

  test('a tag with -u-cf-account gives the accounting pattern', async () => {
    expect(Format.currency({ locale: await loadLocale('en-US-u-cf-account') }).format(-1)).toBe('($1.00)');
  });

  test.each([
    ['ASCII digits', '1'.repeat(3_000_000)],
    ['other digits', '١'.repeat(1_000_002)],
    ['groups', `1${',000000000'.repeat(120_000)}`],
  ])('too many %s are a limit', (_kind, text) => {
    expect(() => new Format('#,##0').parse(text)).toThrow(failure('limit'));
  });

  test('a format that refuses to round still tells a beginning', () => {
    const format = new Format('#,##0 kg', { roundingMode: 'unnecessary', strict: true });
    expect(['-', '1,2', '1 k', 'x'].map((text) => isNumberBeginning(format, text))).toEqual([true, true, true, false]);
  });
});

test.each(['#,@@@', '#,##0.17', '0.0E0'])('so does %s', (pattern) => {
  expect(isNumberBeginning(new DecimalFormat(pattern, { roundingMode: 'unnecessary', strict: true }), '-')).toBe(true);
});

test('every parse of a currency name says which part the locale lacks', () => {
  const format = new DecimalFormat('0 ¤¤¤');
  for (const text of ['1 USD', '1 USD', 'x']) expect(() => format.parseAt(text)).toThrow('/currencyNames');
  expect(() => format.format(1)).toThrow('/currencyNames');
  expect(format.toPattern()).toBe('0.00 ¤¤¤');
});

test.each([
  [() => fieldPositions(), 'invalid-type'],
  [() => fieldPositions([null]), 'invalid-type'],
  [() => fieldPositions([{ type: 'integer', value: 1 }]), 'invalid-type'],
  [() => isNumberBeginning(undefined, '1'), 'invalid-type'],
  [() => isNumberBeginning({ parseAt() {} }, '1'), 'invalid-type'],
  [() => isNumberBeginning(new DecimalFormat('0'), 1), 'invalid-type'],
  [() => isNumberBeginning(new DecimalFormat('0', { minimumFractionDigits: 1e9 }), 'x'), 'limit'],
  [() => new DecimalFormat(5), 'invalid-type'],
  [() => new DecimalFormat('0').parseAt('1', -1), 'invalid-option'],
  [() => new DecimalFormat('0', { roundingIncrement: -1 }), 'invalid-option'],
  [() => new DecimalFormat('0', { currencyUsage: 'card' }), 'invalid-option'],
  [() => new JavaDecimalFormat('0', { groupingSize: 128 }), 'invalid-option'],
  [() => new JavaDecimalFormat('0', { maximumFractionDigits: 1e9 }).toPattern(), 'limit'],
  [() => new NumberRangeFormatter('', { collapse: 'some' }), 'invalid-option'],
  [() => new NumberRangeFormatter('', { identityFallback: 'none' }), 'invalid-option'],
  [() => new NumberFormatter('scale/1e1000001'), 'limit'],
])('bad call %# has a code', (call, code) => {
  expect(call).toThrow(failure(code));
});

test.each([
  ["0 'kg", 2, 'close the quote'],
  ['*x0*y', 3, 'one padding character'],
  ['0.0,0', 3, 'digits after each separator'],
  ['#,,##0', 1, 'digits after each separator'],
  ['#.#0', 3, 'keep digits in the order'],
])("ICU's %s is refused at %i", (pattern, offset, remedy) => {
  expect(() => new DecimalFormat(pattern)).toThrow(
    failure('invalid-pattern', { offset, message: expect.stringContaining(remedy) }),
  );
});

test.each([
  ["0 'kg", 5, 'close the quote'],
  ['ab0#', 2, 'digits in the order'],
  ['0%‰', 2, 'scale only once'],
  ['0E0 0E0', 5, 'second exponent'],
  ['.E0', 3, 'an exponent such as'],
  ['a;0', 1, 'Unexpected separator'],
  ['0;0;', 3, 'Unexpected separator'],
])("Java's %s is refused at %i", (pattern, offset, remedy) => {
  expect(() => new JavaDecimalFormat(pattern)).toThrow(
    failure('invalid-pattern', { offset, message: expect.stringContaining(remedy) }),
  );
});

test.each([
  ['#,##0', '1,23,456', 2],
  ['#,##0', '1234,567', 0],
  ['a0', 'b1', 0],
  ['0a', '12b', 2],
  ['0', '-x', 1],
])("ICU's strict %s fails on %s where the text goes wrong, at %i", (pattern, text, errorIndex) => {
  expect(new DecimalFormat(pattern, { strict: true }).parseAt(text)).toEqual({ errorIndex });
});
