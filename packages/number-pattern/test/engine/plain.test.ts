// What messages and compiled catalogs take from /internal.
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern';
import {
  defaultSettings,
  formatWith,
  icuNumberParser,
  javaDefaultSettings,
  javaNumberParser,
  javaPlainFormat,
  plainFormat,
  plainSettings,
  resolveJavaPattern,
  resolveJavaStyle,
  resolvePattern,
  resolveSkeletonText,
  resolveStyle,
  shownBy,
} from '@isoform/number-pattern/internal';
import { CompactNumberFormat, DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { asLongNumeral, assertSame, fixedPattern, forAll, LOCALES } from './inputs.ts';

const SPECIALS = [Number.NaN, Infinity, -Infinity, '-0', 10n ** 20n];

describe.each([
  ['ICU', resolvePattern, resolveStyle, plainFormat, (locale) => defaultSettings(locale.numbers)],
  ['Java', resolveJavaPattern, resolveJavaStyle, javaPlainFormat, javaDefaultSettings],
])('%s', (_, resolve, resolveOwn, plain, settingsOf) => {
  function check({ steps, settings }, double, random) {
    const { format, shown } = plain(settings);
    for (const value of [double, asLongNumeral(double), random.pick(SPECIALS)]) {
      assertSame(format(value), formatWith(steps, value), settings, `${value}`);
    }
    assertSame(shown(double).fractionDigits, steps.round(double).fractionDigits, settings, double);
  }

  test('plain settings survive JSON, and write what their steps do', () => {
    function make(random) {
      const steps = resolve(fixedPattern(random).replace('#,###.', '#,##0.'), { locale: random.pick(LOCALES) });
      return { steps, settings: JSON.parse(JSON.stringify(plainSettings(steps))) };
    }
    forAll(1, 100, make, check);
  });

  test('the default settings are those of the general pattern', () => {
    function make(random) {
      const locale = random.pick(LOCALES);
      return { steps: resolveOwn('decimal', { locale }), settings: settingsOf(locale) };
    }
    forAll(2, 30, make, check);
  });
});

test.each([
  ['', { maximumFractionDigits: 6 }],
  ['.###', {}],
  ['%x100 . ,_', { groupingSize: 0, maximumFractionDigits: 0, powerOfTen: 2, suffix: '%' }],
  ['.### +!', { prefix: '+', negativePrefix: '-' }],
  ['.### unit/kilometer', { suffix: ' km' }],
  ['.### 00 ,?', { minimumGroupingDigits: 2, minimumIntegerDigits: 2 }],
  ['.### integer-width/*', { minimumIntegerDigits: 0 }],
])('the settings of %j leave the defaults out', async (skeleton, settings) => {
  expect(plainSettings(resolveSkeletonText(skeleton, { locale: await loadLocale('en-US') }))).toEqual(settings);
});

test.each([
  'K',
  'E0',
  '@@',
  '.0/w',
  '.*',
  '+?',
  '+-',
  'precision-increment/5',
  'rounding-mode-up',
  'scale/3',
  'integer-width/#0',
  'decimal-always',
  'currency/CHF integer-width/*',
  'unit/meter unit-width-full-name',
])('%s is not plain', async (skeleton) => {
  expect(plainSettings(resolveSkeletonText(skeleton, { locale: await loadLocale('en-US') }))).toBeUndefined();
});

test.each(['*x##0', '0¤00', '0 ¤¤¤'])('the pattern %s is not plain', (pattern) => {
  expect(plainSettings(resolvePattern(pattern))).toBeUndefined();
});

test("a currency replaces the skeleton's own", () => {
  expect(formatWith(resolveSkeletonText('currency/USD .0', {}, 'EUR'), 1)).toBe('€1.0');
});

test.each([
  [new DecimalFormat('0'), 1.2, { units: 1, scale: 0, fractionDigits: 0, exponent: 0 }],
  [new JavaDecimalFormat('0.00'), 1, { units: 1, scale: 0, fractionDigits: 2, exponent: 0 }],
  [new CompactNumberFormat(), 2000, { units: 2, scale: 0, fractionDigits: 0, exponent: 3 }],
  [new NumberFormatter('K'), 1234, { units: 12, scale: 1, fractionDigits: 1, exponent: 3 }],
])('formatter %# tells the digits that it shows', (formatter, value, shown) => {
  expect(shownBy(formatter)(value)).toMatchObject(shown);
});

test('another object tells nothing', () => {
  expect(shownBy({ format: String })).toBeUndefined();
});

test.each([
  ['0.0%', 'x12.3%', { value: 0.123, end: 6 }],
  ['0', 'x-0', { value: -0, end: 3 }],
  ['0%', 'x∞%', { value: Infinity, end: 3 }],
  ['0', 'xx', { errorIndex: 1 }],
])("%s reads %s as a double for a message's argument", (pattern, text, result) => {
  expect(icuNumberParser(resolvePattern(pattern))(text, 1)).toEqual(result);
  expect(javaNumberParser(resolveJavaPattern(pattern))(text, 1)).toEqual(result);
});

test('that parser undoes any multiplier', () => {
  expect(icuNumberParser(resolvePattern('0', { multiplier: 40 }))('10', 0).value).toBe(0.25);
});
