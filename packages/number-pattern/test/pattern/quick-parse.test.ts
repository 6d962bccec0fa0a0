import { Decimal } from '@isoform/decimal-core';
import { DecimalFormat, isNumberBeginning } from '@isoform/number-pattern';
import {
  icuNumberParser,
  javaNumberParser,
  resolveJavaPattern,
  resolvePattern,
} from '@isoform/number-pattern/internal';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';
import { assertSame, fixedPattern, forAll, LOCALES, MODES } from '../engine/inputs.ts';

describe.each([
  ['ICU', DecimalFormat, (...args) => icuNumberParser(resolvePattern(...args))],
  ['Java', JavaDecimalFormat, (...args) => javaNumberParser(resolveJavaPattern(...args))],
])('%s', (_, Format, exactParser) => {
  function make(random) {
    const pattern = fixedPattern(random);
    const options = { locale: random.pick(LOCALES), roundingMode: random.pick(MODES), strict: random.chance(0.5) };
    return { pattern, options, format: new Format(pattern, options) };
  }

  // The parser of messages has no quick pass.
  test('the quick pass equals the exact parser, on damaged text too', () => {
    function makeOdd(random) {
      const { pattern, options } = make(random);
      const odd = random.pick([
        {},
        {},
        {},
        { parseIntegerOnly: true },
        { positiveSuffix: '7' },
        { negativePrefix: '' },
        { groupingSize: 1 },
        { symbols: { nan: '12' } },
        { symbols: { group: '' } },
      ]);
      return {
        pattern,
        odd,
        format: new Format(pattern, { ...options, ...odd }),
        exact: exactParser(pattern, { ...options, ...odd }),
      };
    }
    forAll(1, 400, makeOdd, ({ pattern, odd, format, exact }, value, random) => {
      const whole = random.chance(0.8) ? format.format(value) : `${Math.round(value)}`;
      const at = random.integer(0, whole.length);
      const text = random.chance(0.5)
        ? whole
        : whole.slice(0, at) + random.pick(['', ...'0,.- /:٩']) + whole.slice(at + random.integer(0, 1));
      const [found, expected] = [format.parseAt(`x${text}`, 1), exact(`x${text}`, 1)];
      assertSame(found.end, expected.end, pattern, odd, text);
      assertSame(
        found.value instanceof Decimal ? found.value.toNumber() : found.value,
        expected.value,
        pattern,
        odd,
        text,
      );
      if (expected.end === text.length + 1) assertSame(format.parse(text), expected.value, pattern, odd, text);
    });
  });

  test('parsing what was formatted gives the rounded value', () => {
    forAll(2, 100, make, ({ format, pattern, options: { roundingMode } }, _double, random) => {
      if (pattern.includes('¤')) return;
      const value = Decimal.from(`${random.pick(['', '-'])}${random.digits(random.integer(10, 30))}e-9`);
      const ofSign = pattern.includes('%') ? 2 : pattern.includes('‰') ? 3 : 0;
      const scale = (/\.([0#]+)/.exec(pattern)?.[1].length ?? 0) + ofSign;
      const rounded = value.round({ scale, roundingMode }).stripTrailingZeros();
      assertSame(`${format.parseDecimal(format.format(value))}`, `${rounded}`, pattern, `${value}`);
    });
  });

  test('every prefix of a formatted number is a beginning', () => {
    forAll(3, 15, make, ({ format, pattern }, value, random) => {
      const text = format.format(value);
      const prefix = text.slice(0, random.integer(0, text.length));
      assertSame(isNumberBeginning(format, prefix), true, pattern, prefix);
    });
  });

  test.each([
    ['0', { multiplier: 3 }, '1', 1 / 3],
    ['0', { multiplier: -10 }, '5', -0.5],
    ['0', { multiplier: -10 }, '0', 0],
    ['0%', {}, '0.7%', 0.007],
    ['0%', {}, '12345678901234567890%', 123456789012345680],
  ])('%s with %j parses %s as %d', (pattern, options, text, value) => {
    expect(new Format(pattern, options).parse(text)).toBe(value);
  });

  test('a negative zero is a number, and as a Decimal zero', () => {
    expect([new Format('0').parse('-0'), `${new Format('0').parseDecimal('-0.0')}`]).toEqual([-0, '0']);
  });
});

test.each([
  ['5', Infinity],
  ['-5E-999', -Infinity],
  ['0', Number.NaN],
])('Java divides %s by a multiplier of zero', (text, value) => {
  expect(new JavaDecimalFormat('0', { multiplier: 0 }).parse(text)).toBe(value);
});
