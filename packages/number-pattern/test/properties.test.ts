import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat, isNumberBeginning } from '@isoform/number-pattern';
import { defaultNumberFormat, javaDefaultNumberFormat, patternNumber } from '@isoform/number-pattern/internal';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';

const locales = await Promise.all(
  ['en-US', 'de-DE', 'fr-FR', 'en-IN', 'ar-EG', 'sv-SE', 'tok'].map((tag) => loadLocale(tag)),
);
const MODES = ['halfEven', 'halfExpand', 'halfTrunc', 'halfCeil', 'halfFloor', 'floor', 'ceil', 'trunc', 'expand'];

/** Doubles on a tie, next to one, about to carry, and anywhere. */
function hardDouble(random) {
  const digits = random.pick([random.digits(random.integer(1, 15)), '9'.repeat(random.integer(1, 15))]);
  const value = Number(`${digits}${random.pick(['', '5', '5', '4999999', '5000001'])}e${random.integer(-16, 0)}`);
  return random.pick([1, -1]) * random.pick([value, value, value * (1 + 2 ** -52), value * (1 - 2 ** -52), 0]);
}

function anyFormat(random, Format) {
  const integer = random.pick(['0', '#,##0', '#,##,##0', '#,###', '000', '#,###0']);
  const fraction = random.pick(['', '.00', '.###', '.0#####', '.000000000']);
  const pattern = integer + fraction + random.pick(['', '', '%', ' kg', ';(0)', '‰']);
  const options = { locale: random.pick(locales), roundingMode: random.pick(MODES), strict: random.chance(0.5) };
  return { pattern, options, format: new Format(pattern, options) };
}

const joined = (format, value) => format.formatToParts(value).reduce((text, part) => text + part.value, '');

describe.each([
  ['ICU', DecimalFormat, defaultNumberFormat],
  ['Java', JavaDecimalFormat, javaDefaultNumberFormat],
])('%s', (_, Format, defaultFormat) => {
  function forAny(seed, check) {
    const random = new Random(seed);
    for (let round = 0; round < 200; round++) {
      const made = anyFormat(random, Format);
      for (let count = 0; count < 25; count++) check(made, hardDouble(random), random);
    }
  }

  // `formatToParts` never takes the fast path.
  test('the fast path equals the exact path, whose parts join to the text', () => {
    forAny(1, ({ format, pattern }, value) => {
      expect(format.format(value), `${pattern} of ${value}`).toBe(joined(format, value));
    });
  });

  test('parsing what was formatted gives the rounded value', () => {
    forAny(2, ({ format, pattern, options: { roundingMode } }, _double, random) => {
      const value = Decimal.from(`${random.pick(['', '-'])}${random.digits(random.integer(10, 30))}e-9`);
      const scale =
        (/\.([0#]+)/.exec(pattern)?.[1].length ?? 0) + (pattern.includes('%') ? 2 : pattern.includes('‰') ? 3 : 0);
      const rounded = value.round({ scale, roundingMode }).stripTrailingZeros();
      expect(format.parseDecimal(format.format(value)), `${pattern} of ${value}`).toEqual(rounded);
    });
  });

  // `parseAt` never takes the fast path.
  test('the fast parse equals the exact one, on damaged text too', () => {
    forAny(3, ({ format, pattern }, value, random) => {
      const whole = format.format(value);
      const at = random.integer(0, whole.length);
      const text = random.chance(0.5)
        ? whole
        : whole.slice(0, at) + random.pick('0,.-') + whole.slice(at + random.integer(0, 1));
      const exact = format.parseAt(text);
      if (exact.end === text.length || (exact.end && Format === JavaDecimalFormat)) {
        expect(format.parse(text), `${pattern} of ${text}`).toBe(
          exact.value instanceof Decimal ? exact.value.toNumber() : exact.value,
        );
      } else {
        expect(() => format.parse(text), `${pattern} of ${text}`).toThrow(SyntaxError);
      }
    });
  });

  test('every prefix of a formatted number is a beginning', () => {
    const random = new Random(4);
    for (let round = 0; round < 100; round++) {
      const { format, pattern } = anyFormat(random, Format);
      const text = format.format(hardDouble(random));
      const prefix = text.slice(0, random.integer(0, text.length));
      expect(isNumberBeginning(format, prefix), `${pattern} of ${prefix}`).toBe(true);
    }
  });

  test('the small default format equals DecimalFormat.number', () => {
    const random = new Random(5);
    for (const locale of locales) {
      const [small, full] = [defaultFormat(locale.numbers), Format.number({ locale })];
      const values = [
        Number.NaN,
        -Infinity,
        999,
        1000,
        10n ** 20n,
        '1.0005',
        '-0',
        ...random.list(200, 200, () => hardDouble(random)),
      ];
      for (const value of values) {
        expect(small.format(value)).toBe(full.format(value));
      }
    }
  });
});

test('the fast path equals the exact path for significant digits', () => {
  const random = new Random(6);
  for (const pattern of ['@', '#,@@@', '@##%', '@@#######', '@@@@@@@@@@@@']) {
    const format = new DecimalFormat(pattern);
    for (const value of random.list(1000, 1000, () => hardDouble(random))) {
      expect(format.format(value), `${pattern} of ${value}`).toBe(joined(format, value));
    }
  }
});

test('increments and multipliers give what Decimal works out', () => {
  const random = new Random(7);
  for (let round = 0; round < 5000; round++) {
    const [roundingIncrement, roundingMode] = [random.pick([0.05, 0.25, 0.3, 0.007, 2, 50, 650]), random.pick(MODES)];
    const multiplier = random.pick([1, 3, -7, 100, 1000]);
    const value = Decimal.from(
      `${random.pick(['', '-'])}${random.digits(random.integer(1, 25))}e${random.integer(-30, 5)}`,
    );
    const format = new DecimalFormat('0.###', { roundingIncrement, roundingMode, multiplier });
    const steps = value.multiply(multiplier).divide(roundingIncrement, { scale: 0, roundingMode });
    expect(steps.multiply(roundingIncrement).compare(format.format(value)), `${value} by ${roundingIncrement}`).toBe(0);
  }
});

test('the format inside messages prints and parses as DecimalFormat does', () => {
  const random = new Random(8);
  for (let round = 0; round < 500; round++) {
    const { pattern, options } = anyFormat(random, DecimalFormat);
    const given = { locale: options.locale, strict: options.strict };
    const [lean, full] = [patternNumber(pattern, given), new DecimalFormat(pattern, given)];
    for (const value of [Number.NaN, -Infinity, ...random.list(10, 10, () => hardDouble(random))]) {
      const text = full.format(value);
      expect(lean.format(value)).toBe(text);
      const read = full.parseAt(`x${text}`, 1);
      const expected = read.value instanceof Decimal ? { ...read, value: read.value.toNumber() } : read;
      expect(lean.parseAt(`x${text}`, 1), `${pattern} of ${text}`).toEqual(expected);
    }
  }
});
