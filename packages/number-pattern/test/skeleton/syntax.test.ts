import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';
import { failure } from '../helpers.ts';

test.each([
  'x0',
  'E',
  'EEE0',
  'E+-0',
  'E0x',
  '+!0',
  'scientific/',
  'scientific/ee',
  'scientific/*',
  'scientific/*ex',
  `scientific/*${'e'.repeat(1000)}`,
  'compact-short/w',
  'currency',
  'currency/EU',
  'currency/EURO',
  'currency/EUR/x',
  'unit/',
  'unit/Meter',
  'measure-unit/Length',
  'per-measure-unit/',
  'usage/',
  '.#0',
  '.0#*',
  'x.0',
  '.0/@@',
  '.0/@#*',
  '.0/#r',
  '.0/@rx',
  '.0/@#/@#',
  '.0/w/w',
  '@#*',
  '#@',
  '@@/@#',
  'precision-unlimited/@#',
  'precision-increment',
  'precision-increment/-1',
  'precision-increment/x',
  'precision-increment/1e1000',
  'integer-width/',
  'integer-width/0#',
  'integer-width/*#',
  'numbering-system/a1',
  'scale/',
  'scale/1x',
  'scale/1e1000000000',
  'sign-always/x',
  `.${'0'.repeat(1000)}`,
  `scale/${'1'.repeat(3000)}`,
])('stem %# is refused where it stands', (stem) => {
  expect(() => new NumberFormatter(`,_ ${stem}`)).toThrow(
    failure('invalid-pattern', { offset: 3, message: expect.stringContaining('Expected a stem') }),
  );
});

test.each([
  ['K notation-simple', 'The notation is given twice'],
  ['% base-unit', 'The unit is given twice'],
  ['%x100 scale/2', 'The scale is given twice'],
  ['0 integer-width-trunc', 'The integer width is given twice'],
])('%s says which setting is repeated', (skeleton, message) => {
  expect(() => new NumberFormatter(skeleton)).toThrow(message);
});

test('a stem can have 999 digits', () => {
  expect(new NumberFormatter(`.${'0'.repeat(999)}`).format(1)).toHaveLength(1001);
});

test('a huge scale holds no digits until a number needs them', () => {
  const formatters = Array.from({ length: 2000 }, () => new NumberFormatter('E0 scale/1e999999'));
  expect(formatters[1999].format(5)).toBe('5E999999');
});

test.each([
  ['.00', 1.5, { integer: '1', fraction: '50', exponent: 0 }, '1.5'],
  ['K .00', -1234567, { integer: '1230000', fraction: '', exponent: 6 }, '-1.23E+6'],
  ['E0 .0', 0.01, { integer: '', fraction: '010', exponent: -2 }, '0.01'],
  ['', -Infinity, { special: 'infinity' }, '-Infinity'],
  ['', Number.NaN, { special: 'nan' }, 'NaN'],
])('%s of %s has its operands and its value', (skeleton, value, operands, rounded) => {
  const result = new NumberFormatter(skeleton).formatValue(value);
  expect(result.operands).toMatchObject(operands);
  expect(`${result.value}`).toBe(rounded);
});
