import { Decimal } from '@isoform/decimal-core';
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
