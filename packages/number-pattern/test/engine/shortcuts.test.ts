// Which values and formats the shortcuts serve themselves. That they agree with the long way is in paths.test.ts.
import { loadLocale } from '@isoform/locale-data';
import {
  defaultSettings,
  formatWith,
  plainFormat,
  plainSettings,
  resolveJavaPattern,
  resolvePattern,
  resolveSkeletonText,
} from '@isoform/number-pattern/internal';
import { expect, test } from 'vitest';
import { writeFixed } from '../../src/engine/fixed.ts';
import { pointOfUnrounded } from '../../src/engine/precision.ts';
import { roundDouble, roundTo, toMultiplier } from '../../src/engine/round.ts';
import { createWriter } from '../../src/engine/write.ts';

test.each([
  ['#,##0.00', 1234.567, '1,234.57'],
  ['#,##0.00', -0.004, '-0.00'],
  ['0.0#', 1.101, '1.1'],
  ['0.0#', 0.999, '1.0'],
  ['00%', 0.1, '10%'],
  ['#,##0', 123456789012, '123,456,789,012'],
  ['0.00', 2.675, undefined],
  ['0.00', 1e15, undefined],
  ['0.00', NaN, undefined],
  ['00', 9, undefined],
])('the fixed path of %s gives for %d %s', (pattern, value, text) => {
  for (const resolve of [resolvePattern, resolveJavaPattern])
    expect(writeFixed(resolve(pattern).fixedPath, value)).toBe(text);
});

test.each([
  ['0.00', { roundingMode: 'floor' }],
  ['0.00', { multiplier: -1 }],
  ['0.05', {}],
  ['@@', {}],
  ['0E0', {}],
  ['0.', {}],
  [`0.${'#'.repeat(15)}`, {}],
])('%s with %j has no fixed path', (pattern, options) => {
  expect(resolvePattern(pattern, options).fixedPath).toBeUndefined();
});

test.each([
  [1.26, 1, 'halfEven', 1, 13],
  [-1.24, 1, 'floor', 1, -13],
  [1.26, 2, 'halfEven', 5, 125],
  [3e-22, 22, 'halfEven', 1, 3],
  [1.25, 1, 'halfEven', 1, undefined],
  [3e-23, 23, 'halfEven', 1, undefined],
  [999999999999999, 0, 'halfEven', 1, undefined],
])('%d to %i places by %s in steps of %i has the units %s without its digits', (value, places, mode, step, units) => {
  expect(roundDouble(value, places, mode, step)).toBe(units);
});

test('a double next to a power of ten has the point of its digits', () => {
  for (let power = -25; power < 25; power++) {
    const points = [`9.9999999999999e${power - 1}`, `1e${power}`].map((text) =>
      pointOfUnrounded({ units: Number(text), scale: 0 }),
    );
    expect(points).toEqual([power, power + 1]);
  }
});

test('a rounded bigint that fits a double becomes one, and a multiplier keeps no zeros', () => {
  expect(roundTo({ units: 10n ** 20n + 1n, scale: 20 }, 1, 'halfEven')).toEqual({ units: 10, scale: 1 });
  expect(toMultiplier({ units: 1000, scale: 0 })).toEqual({ units: 1, scale: -3 });
});

test.each([
  [0, 0, 1e15],
  [3, 3, 1e15],
  [3, 2, 1e15],
  [3, 4, 0],
  [4, 4, 0],
])('with groups of %i and %i, the tables serve integers below %d', (groupingSize, secondaryGroupingSize, limit) => {
  expect(createWriter({ symbols: { decimal: '.', group: ',' }, groupingSize, secondaryGroupingSize }).limit).toBe(
    limit,
  );
});

test('one format writes each exponent again as it did at first', () => {
  const steps = resolveSkeletonText('E0');
  const texts = ['1E0', '1E-1', '1E1', '1E-2', '1E2', '1E500'];
  expect([...texts, ...texts].map((text) => formatWith(steps, text))).toEqual([...texts, ...texts]);
});

test.each([
  ['#,##,##0.###', {}, { secondaryGroupingSize: 2 }],
  ['#,##0.###', { symbols: { infinity: 'inf' } }, { infinity: 'inf', negativeInfinity: '-inf' }],
  ['¤¤#,##0.00', {}, expect.objectContaining({ prefix: 'USD\u00a0' })],
  ['¤¤#,###.00;(#)', { minimumIntegerDigits: 0 }, undefined],
])('%s with %j has the plain settings %j', (pattern, options, settings) => {
  expect(plainSettings(resolvePattern(pattern, options))).toEqual(settings);
});

test("a locale's general format needs no pattern reader", async () => {
  const { format } = plainFormat(defaultSettings((await loadLocale('en-IN')).numbers));
  expect([1234567.8916, -Infinity].map(format)).toEqual(['12,34,567.892', '-∞']);
});
