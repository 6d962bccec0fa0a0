import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { ROUNDING_MODES, roundDigits, toDigits } from '@isoform/decimal-core/internal';
import { expect, test } from 'vitest';

const VALUES = ['2.6', '2.5', '1.5', '1.1', '-1.1', '-1.5', '-2.5', '-2.6'];

test.each([
  ['ceil', [3, 3, 2, 2, -1, -1, -2, -2]],
  ['floor', [2, 2, 1, 1, -2, -2, -3, -3]],
  ['expand', [3, 3, 2, 2, -2, -2, -3, -3]],
  ['trunc', [2, 2, 1, 1, -1, -1, -2, -2]],
  ['halfCeil', [3, 3, 2, 1, -1, -1, -2, -3]],
  ['halfFloor', [3, 2, 1, 1, -1, -2, -3, -3]],
  ['halfExpand', [3, 3, 2, 1, -1, -2, -3, -3]],
  ['halfTrunc', [3, 2, 1, 1, -1, -1, -2, -3]],
  ['halfEven', [3, 2, 2, 1, -1, -2, -2, -3]],
])('%s', (roundingMode, results) => {
  expect(VALUES.map((value) => Decimal.from(value).round({ scale: 0, roundingMode }).toNumber())).toEqual(results);
});

test.each([
  [-0, true, '', 0],
  [1200, false, '12', 4],
  ['-0.0050', true, '5', -2],
  [1e21, false, '1', 22],
  [10n ** 25n, false, '1', 26],
  [Decimal.from('1e999999999'), false, '1', 1e9],
])('the digits of %s', (value, negative, digits, point) => {
  expect(toDigits(value)).toEqual({ negative, digits, point });
});

test('digit strings round as Decimals do', () => {
  const random = new Random(2);
  for (let round = 0; round < 10_000; round++) {
    const digits = random.list(1, 22, () => random.pick('0045599912')).join('');
    const text = `${random.pick(['', '-'])}${digits}e${random.integer(-25, 3)}`;
    const [scale, roundingMode] = [random.integer(-5, 22), random.pick(ROUNDING_MODES.slice(0, -1))];
    const expected = { ...toDigits(Decimal.from(text).round({ scale, roundingMode })), negative: text[0] === '-' };
    expect(roundDigits(toDigits(text), scale, roundingMode)).toEqual(expected);
  }
});
