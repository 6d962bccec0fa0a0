// The quick paths (rounding in doubles, digits from tables, all stages in one) against the exact ones. `formatToParts`
// writes digits as strings, and a long numeral is rounded in BigInt.
import { Decimal } from '@isoform/decimal-core';
import { createFormat, DecimalFormat } from '@isoform/number-pattern';
import { createFormat as createJavaFormat, DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';
import { asLongNumeral, assertSame, fixedPattern, forAll, joined, LOCALES, MODES } from './inputs.ts';

const anyOptions = (random) => ({ locale: random.pick(LOCALES), roundingMode: random.pick(MODES) });
const about = ({ locale, ...options }) => ({ tag: locale.tag, ...options });

test('an ICU pattern writes every kind of value as it writes its exact digits', () => {
  const others = ['@', '#,@@@', '@##%', '@@##############', '0.05', '#,#25', '0.00E0', '##0.##E0', '#E0', '0.5E0'];
  function make(random) {
    const pattern = random.chance(0.5) ? fixedPattern(random) : random.pick(others);
    const options = { ...anyOptions(random), ...(random.chance(0.1) && { multiplier: random.pick([3, -7]) }) };
    return { pattern, options, format: new DecimalFormat(pattern, options), lean: createFormat(pattern, options) };
  }
  forAll(1, 500, make, ({ pattern, options, format, lean }, value) => {
    const exact = joined(format.formatToParts(asLongNumeral(value)));
    const kinds = value === 0 ? [value] : [value, `${value}`, Decimal.from(value)];
    if (value !== 0 && Number.isSafeInteger(value)) kinds.push(BigInt(value));
    for (const kind of kinds) assertSame(format.format(kind), exact, pattern, about(options), value, typeof kind);
    assertSame(lean(value), exact, pattern, about(options), value);
  });
});

test('a skeleton writes a double and a short numeral as it writes their exact digits', () => {
  const notations = ['', '', 'K', 'KK', 'E0', 'EE0'];
  const units = [
    '',
    '',
    '%x100',
    'currency/CHF ()',
    'unit/meter',
    'unit/day unit-width-full-name',
    'scale/0.001',
    '+?',
  ];
  const precisions = ['', '.00', '.', '@@#', '.0/@@@r', '.##/@#', '.00/w', 'precision-increment/0.25', '000', '@@*'];
  const modes = ['half-even', 'half-even', 'half-odd', 'half-up', 'floor', 'up'];
  function make(random) {
    const skeleton = `${random.pick(notations)} ${random.pick(units)} ${random.pick(precisions)} rounding-mode-${random.pick(modes)}`;
    const locale = random.pick(LOCALES);
    return { skeleton, tag: locale.tag, formatter: new NumberFormatter(skeleton, { locale }) };
  }
  forAll(2, 500, make, ({ skeleton, tag, formatter }, value) => {
    const exact = formatter.formatValue(asLongNumeral(value)).text;
    for (const kind of value === 0 ? [value] : [value, `${value}`]) {
      assertSame(formatter.format(kind), exact, skeleton, tag, value, typeof kind);
    }
  });
});

test('Java writes a double as its shortest digits, or on a tie as its binary value', () => {
  function make(random) {
    const pattern = fixedPattern(random).replace(/[%‰]/, '');
    const options = anyOptions(random);
    const places = /\.([0#]+)/.exec(pattern)?.[1].length ?? 0;
    return {
      pattern,
      options,
      places,
      format: new JavaDecimalFormat(pattern, options),
      lean: createJavaFormat(pattern, options),
    };
  }
  forAll(3, 400, make, ({ pattern, options, places, format, lean }, value) => {
    const digits = Decimal.from(value).stripTrailingZeros();
    const isTie =
      options.roundingMode.startsWith('half') && digits.scale === places + 1 && `${digits.unscaled}`.endsWith('5');
    const exact = joined(
      format.formatToParts(value === 0 ? value : isTie ? Decimal.exact(value) : asLongNumeral(value)),
    );
    assertSame(format.format(value), exact, pattern, about(options), value);
    assertSame(lean(value), exact, pattern, about(options), value);
  });
});

test('Java multiplies a double as a double before any path rounds it', () => {
  function make(random) {
    const [multiplier, options] = [random.pick([100, 1000, 3, -1]), anyOptions(random)];
    const [scaling, plain] = [multiplier, 1].map(
      (each) => new JavaDecimalFormat('#,##0.0#', { ...options, multiplier: each }),
    );
    return { multiplier, scaling, plain };
  }
  forAll(4, 100, make, ({ multiplier, scaling, plain }, value) => {
    assertSame(scaling.format(value), joined(plain.formatToParts(value * multiplier)), value, multiplier);
  });
});

test('increments and multipliers give what Decimal works out', () => {
  function make(random) {
    const options = {
      roundingIncrement: random.pick([0.05, 0.25, 0.3, 0.007, 2, 50, 650, 1e20]),
      roundingMode: random.pick(MODES),
      multiplier: random.pick([1, 1, 3, -7, 100]),
    };
    return { options, format: new DecimalFormat('0.###', options) };
  }
  forAll(5, 250, make, ({ options, format }, value) => {
    const { roundingIncrement, roundingMode, multiplier } = options;
    const steps = Decimal.from(value).multiply(multiplier).divide(roundingIncrement, { scale: 0, roundingMode });
    assertSame(steps.multiply(roundingIncrement).compare(format.format(value)), 0, options, value);
  });
});

test('formats cannot affect each other through the tables of digits', () => {
  const odd = new DecimalFormat('#,##0', { symbols: { group: '٠١٢٣٤٥٦٧٨٩' } });
  const arabic = new DecimalFormat('0', { symbols: { zeroDigit: '٠' } });
  expect([odd.format(1234), arabic.format(1234)]).toEqual(['1٠١٢٣٤٥٦٧٨٩234', '١٢٣٤']);
});

test('a format keeps working when more tables have been made than are shared', () => {
  const formats = Array.from({ length: 300 }, (_, index) =>
    createFormat('#,##0', { symbols: { group: `<${index}>` } }),
  );
  expect([formats[0](1234), formats[299](1234)]).toEqual(['1<0>234', '1<299>234']);
});

test('the parts that a caller gets are its own', () => {
  const format = new DecimalFormat('a0b');
  for (const part of format.formatToParts(1)) part.value = 'x';
  expect(joined(format.formatToParts(1))).toBe('a1b');
});

test.each([
  ['0', '1e999999', 1_000_000],
  ['0.0#', '1e-999999999', 3],
  ['0.05', '1e-999999999', 4],
  ['0', '0e999999999', 1],
])('%s writes %s in %i characters', (pattern, value, length) => {
  expect(new DecimalFormat(pattern).format(value)).toHaveLength(length);
});

test.each([
  ['1e1000000', 'limit'],
  [1n << 3_400_000n, 'limit'],
  ['1,5', 'invalid-text'],
  ['١', 'invalid-text'],
  [null, 'invalid-type'],
  [new Date(0), 'invalid-type'],
])('bad value %# is refused in both dialects', (value, code) => {
  for (const create of [createFormat, createJavaFormat]) {
    expect(() => create('0')(value)).toThrow(expect.objectContaining({ code }));
  }
});
