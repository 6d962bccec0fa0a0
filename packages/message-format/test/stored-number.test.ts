import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { storedJavaNumber, storedNumber, storedPlural, storedUnformatted } from '@isoform/message-format/runtime';
import { javaPlainFormat, plainFormat } from '@isoform/number-pattern/internal';
import { toOperands } from '@isoform/plural-rules/internal';
import { expect, test } from 'vitest';
import { coded } from './helpers.ts';

const CHOICES = {
  decimal: [','],
  group: ['\u00a0', '1'],
  digits: ['٠١٢٣٤٥٦٧٨٩', '𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙'],
  minimumGroupingDigits: [2],
  minimumIntegerDigits: [0, 5],
  powerOfTen: [2, 3],
  prefix: ['$1'],
  suffix: [' €'],
  negativePrefix: ['('],
  negativeSuffix: [')'],
  nan: ['?'],
  infinity: ['more'],
  negativeInfinity: ['less'],
};

function randomSettings(random) {
  const chosen = Object.entries(CHOICES).filter(() => random.chance(0.25));
  const maximumFractionDigits = random.pick([0, 1, 2, 6, 20]);
  const places = { maximumFractionDigits, minimumFractionDigits: random.integer(0, maximumFractionDigits) };
  return {
    ...Object.fromEntries(chosen.map(([name, values]) => [name, random.pick(values)])),
    ...(random.chance(0.8) && places),
    ...random.pick([{}, { groupingSize: 0 }, { groupingSize: 4 }, { secondaryGroupingSize: 2 }]),
  };
}

function randomValue(random) {
  const numeral = `${random.pick(['', '-'])}${random.pick(['0', '9', '999', random.digits(random.integer(1, 20))])}.${random.list(0, 7, () => random.pick('00459')).join('')}5`;
  return random.pick([
    () => Number(numeral),
    () => Number(numeral),
    () => numeral + random.pick(['', '00', 'e-3', 'E+2']),
    () => Decimal.from(numeral),
    () => BigInt(numeral.replace('.', '')),
    () => random.integer(-99_999, 99_999),
    () => random.double(),
    () => random.pick([0, -0, '-0', '+.5', '-0.0e5', '5.', NaN, Infinity, -Infinity, 1e21, 5e-7, Number.MAX_VALUE]),
  ])();
}

test.each([
  ['ICU', storedNumber, plainFormat],
  ['Java', storedJavaNumber, javaPlainFormat],
])('a stored number prints what the engine does for %s', (_, stored, engine) => {
  const random = new Random(1);
  const differences = [];
  for (let round = 0; round < 400; round++) {
    const settings = randomSettings(random);
    const [own, expected] = [stored(settings), engine(settings)];
    for (const value of random.list(25, 25, () => randomValue(random))) {
      if (own.format(value) !== expected.format(value))
        differences.push([settings, value, own.format(value), expected.format(value)]);
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
});

test('it shows the digits that the engine does', () => {
  const random = new Random(2);
  for (let round = 0; round < 500; round++) {
    const [settings, value] = [randomSettings(random), randomValue(random)];
    const { integer, fraction, special } = toOperands(plainFormat(settings).shown(value));
    if (!special) expect(storedNumber(settings).digitsOf(value), String(value)).toEqual({ integer, fraction });
  }
});

test('a number has up to a million digits', () => {
  expect(storedNumber({}).format('1e-999999999')).toBe('0');
  expect(() => storedNumber({}).format('1e999999999')).toThrow(coded('limit'));
  expect(() => storedUnformatted().digitsOf('1e-999999999')).toThrow(coded('limit'));
});

test.each([
  [1, '1 0 0 0 0 0'],
  [Decimal.from('-1.030'), '1 3 2 30 3 0'],
  [1e-7, '0 7 7 1 1 0'],
  [1e21, '100000000000000 0 0 0 0 0'],
  [999999999999999n, '999999999999999 0 0 0 0 0'],
  [12345678901234567891n, '178901234567891 0 0 0 0 0'],
  [NaN, 'other'],
])('the rules of a plural get the operands of %s', (value, operands) => {
  expect(storedPlural((...all) => all.join(' '), storedUnformatted())(value)).toBe(operands);
});
