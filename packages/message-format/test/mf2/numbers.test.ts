import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import deCore from '@isoform/locale-data/de';
import { describe, expect, test } from 'vitest';
import { DraftFunctions, MessageFormat } from '../../src/mf2/index.ts';
import { errorsOf, run } from './helpers.ts';

const en = { locale: await loadLocale('en-US'), functions: DraftFunctions };

test.each([
  ['', 1234.5678, '1,234.568'],
  ['', 12345678901234567890n, '12,345,678,901,234,567,890'],
  ['', Decimal.from('1.50'), '1.5'],
  ['', '1234.50', '1234.50'],
  [':number', '12345678901234567890.1235', '12,345,678,901,234,567,890.124'],
  [':number', '-1.5E+3', '-1,500'],
  [':number', Object(5), '5'],
  [':number', 0.0005, '0.001'],
  [':number', -Infinity, '-∞'],
  [':number roundingMode=halfEven', 0.0005, '0'],
  [':number signDisplay=always useGrouping=never', 1234, '+1234'],
  [':number signDisplay=negative', -0, '0'],
  [':number useGrouping=min2', 1234, '1234'],
  [':number minimumIntegerDigits=3', 5, '005'],
  [':number minimumFractionDigits=5', 0.1234567, '0.12346'],
  [':number maximumFractionDigits=0', 1.5, '2'],
  [':number minimumSignificantDigits=3', 1, '1.00'],
  [':number maximumSignificantDigits=2 minimumFractionDigits=2', 1234, '1,200'],
  [':number maximumSignificantDigits=2 roundingPriority=morePrecision', 12.3456, '12.346'],
  [':number maximumSignificantDigits=2 roundingPriority=lessPrecision', 12.3456, '12'],
  [':number minimumFractionDigits=2 trailingZeroDisplay=stripIfInteger', 5, '5'],
  [':number minimumFractionDigits=2 roundingIncrement=5', 1.13, '1.15'],
  [':number roundingIncrement=25', 113, '125'],
  [':number currency=x unknown=x', 1, '1'],
  [':integer', 2.5, '3'],
  [':integer', -2.5, '-3'],
  [':integer', 0.49999999999999994, '0'],
  [':integer', '-0.4', '-0'],
  [':integer', '-12345678901234567890.5', '-12,345,678,901,234,567,891'],
  [':integer minimumFractionDigits=2', 1, '1'],
  [':percent', 0.125, '13%'],
  [':percent minimumFractionDigits=1', '123456789012345678.9012', '12,345,678,901,234,567,890.1%'],
  [':offset add=1', Number.MAX_SAFE_INTEGER + 1, '9,007,199,254,740,993'],
  [':offset subtract=1', '10000000000000000000.5', '9,999,999,999,999,999,999.5'],
  [':offset add=1', Number.NaN, 'NaN'],
  [':currency currency=eur', 5, '€5.00'],
  [':currency currency=JPY', 5.5, '¥6'],
  [':currency currency=USD fractionDigits=0', 5.5, '$6'],
  [':currency currency=USD currencySign=accounting', -5, '($5.00)'],
  [':currency currency=USD currencyDisplay=never', 5, '5.00'],
  [':currency currency=USD currencyDisplay=code', 5, 'USD\u00a05.00'],
  [':currency currency=USD currencyDisplay=name', 5, '5.00 US dollars'],
  [':currency currency=CAD currencyDisplay=narrowSymbol', 5, '$5.00'],
  [':currency currency=CHF roundingIncrement=5', 1.13, 'CHF\u00a01.15'],
  [':currency', { amount: '0.105', currency: 'GBP' }, '£0.11'],
  [':unit unit=meter', 5, '5 m'],
  [':unit unit=kilometer-per-hour unitDisplay=narrow', 5, '5km/h'],
  [':unit unitDisplay=long', { amount: 1, unit: 'foot' }, '1 foot'],
  [':unit unit=foot', { amount: 1, unit: 'foot' }, '1 ft'],
  [':unit unit=meter usage=road maximumFractionDigits=0', 123.5, '405 ft'],
])('{$n %s} of %s is %s', (annotation, n, text) => {
  expect(run(`{$n ${annotation}}`, { n }, en)).toBe(text);
});

describe('what is wrong with an option leaves only that option out', () => {
  test.each([
    [':number signDisplay=sometimes minimumFractionDigits=1', '1.0'],
    [':number roundingMode=unnecessary', '1'],
    [':number minimumFractionDigits=100', '1'],
    [':number minimumFractionDigits=02', '1'],
    [':number minimumIntegerDigits=0', '1'],
    [':number maximumSignificantDigits=0', '1'],
    [':number minimumFractionDigits=3 maximumFractionDigits=1', '1'],
    [':number minimumSignificantDigits=3 maximumSignificantDigits=2', '1'],
    [':number roundingIncrement=3', '1'],
    [':number roundingIncrement=5 maximumFractionDigits=2', '1'],
    [':number roundingIncrement=5 minimumSignificantDigits=2', '1.0'],
    [':number minimumFractionDigits=$object', '1'],
  ])('%s', (annotation, text) => {
    expect(run(`{1 ${annotation}}`, { object: [2] })).toBe(`${text} ! bad-option`);
  });

  test('a missing variable too', () => {
    expect(run('{1 :number minimumFractionDigits=$no signDisplay=always}')).toBe(
      '+1 ! unresolved-variable ! bad-option',
    );
  });
});

test.each([
  [':number', true, '{$n} ! bad-operand'],
  [':number', new Date(0), '{$n} ! bad-operand'],
  [':number', '+1', '{$n} ! bad-operand'],
  [':number', { amount: 1, currency: 'EUR' }, '{$n} ! bad-operand'],
  [':offset', 1, '{$n} ! bad-option'],
  [':offset add=1 subtract=1', 1, '{$n} ! bad-option'],
  [':offset add=100', 1, '{$n} ! bad-option'],
  [':currency', 1, '{$n} ! bad-operand'],
  [':currency', { amount: 1, currency: 'euro' }, '{$n} ! bad-operand'],
  [':currency', { amount: 'one', currency: 'EUR' }, '{$n} ! bad-operand'],
  [':currency currency=USD', { amount: 1, currency: 'EUR' }, '€1.00 ! bad-option'],
  [':unit', 1, '{$n} ! bad-operand'],
  [':unit unit=meter', { amount: 1, unit: 'foot' }, '1 ft ! bad-option'],
  [':unit unit=smoot', 1, '{$n} ! bad-option'],
  [':unit unit=byte usage=road', 1, '{$n} ! unsupported-operation'],
])('{$n %s} of %j is %s', (annotation, n, text) => {
  expect(run(`{$n ${annotation}}`, { n }, en)).toBe(text);
});

describe('a declared operand hands on its value and its options', () => {
  test.each([
    [':number minimumFractionDigits=2 signDisplay=always', ':number minimumFractionDigits=1', 1, '+1.0'],
    [':number minimumFractionDigits=2', ':number maximumFractionDigits=1', 1.25, '1.3 ! bad-option'],
    [':number maximumFractionDigits=1', ':number minimumFractionDigits=2', 1.25, '1.25 ! bad-option'],
    [':number minimumFractionDigits=2 minimumSignificantDigits=4 minimumIntegerDigits=2', ':integer', 1, '01'],
    [':integer signDisplay=always', ':number minimumFractionDigits=2', 1.6, '+2.00'],
    [':number minimumIntegerDigits=4 roundingIncrement=50 select=exact', ':percent', 0.12, '12%'],
    [':percent', ':number', 0.125, '0.125'],
    [':offset subtract=1', ':number maximumFractionDigits=20', 1.1, '0.1'],
    [':number minimumFractionDigits=1', ':offset add=2', 1, '3.0'],
    [':offset add=2', ':offset', 1, '{$a} ! bad-option'],
    [':currency currency=EUR', ':currency currencyDisplay=code', 1, 'EUR\u00a01.00'],
    [':currency currency=EUR', ':currency currency=USD', 1, '€1.00 ! bad-option'],
    ['', ':currency', { amount: 1, currency: 'EUR' }, '€1.00'],
  ])('from %s to %s', (first, second, n, text) => {
    expect(run(`.local $a = {$n ${first}} {{{$a ${second}}}}`, { n })).toBe(text);
  });
});

test('one message follows options, operands and currencies that change between calls', () => {
  const message = new MessageFormat(
    '.input {$n :number minimumFractionDigits=$d} {{{$n :percent} {$p :currency} {$o :number}}}',
  );
  const o = { valueOf: () => 1, options: { signDisplay: 'always' } };
  expect(message.format({ n: 1, d: 1, p: { amount: 1, currency: 'EUR' }, o })).toBe('100.0% €1.00 +1');
  o.options.signDisplay = 'never';
  expect(message.format({ n: 1, d: 2n, p: { amount: 1, currency: 'JPY' }, o })).toBe('100.00% ¥1 1');
});

test('a bad option is reported in every call', () => {
  const message = new MessageFormat('{1 :number useGrouping=no}');
  const errors = [];
  for (const _ of [1, 2]) message.format({}, ({ message }) => errors.push(message));
  expect(errors).toEqual(Array(2).fill('useGrouping must be one of auto, always, never, min2, not "no"'));
});

test('grouping follows the locale unless it is forced', async () => {
  expect(run('{1234 :number} {1234 :number useGrouping=always}', {}, { locale: await loadLocale('es') })).toBe(
    '1234 1.234',
  );
});

test('a missing part of the locale names its import', () => {
  const [error] = errorsOf('{1 :currency currency=JPY}', {}, { locale: deCore });
  expect(error).toMatchObject({ type: 'unsupported-operation', code: 'missing-locale-data' });
  expect(error.message).toContain('@isoform/locale-data/de/currencies');
});

test('a number has 2,000 digits at most', () => {
  expect(run('{$n :number useGrouping=never}', { n: '1e1999' })).toHaveLength(2000);
  for (const n of ['1e2000', '1e-2000', 10n ** 2000n, '1'.repeat(3000), '1e99999999999']) {
    expect(errorsOf('{$n :number}', { n })).toMatchObject([{ type: 'unsupported-operation', code: 'limit' }]);
  }
});

test.each([
  ':number',
  ':integer',
  ':percent',
  ':number select=ordinal',
  ':number select=exact',
  ':number signDisplay=exceptZero',
  ':number minimumIntegerDigits=3',
  ':number minimumFractionDigits=1',
  ':number maximumSignificantDigits=1',
  ':number maximumSignificantDigits=1 roundingPriority=lessPrecision',
  ':number roundingIncrement=5',
])('under %s, a count selects and prints as the same bigint does', async (call) => {
  const variants = ['0', 'one', 'two', 'few', 'many', '*'].map((key) => `${key} {{${key} {$n}}}`).join(' ');
  for (const tag of ['en', 'ru', 'ar-EG']) {
    const message = new MessageFormat(`.input {$n ${call}} .match $n ${variants}`, { locale: await loadLocale(tag) });
    for (const n of [0, 1, 2, 3, 11, 21, 100, 999, 1000, 1001, 2 ** 31]) {
      expect(message.format({ n })).toBe(message.format({ n: BigInt(n) }));
    }
  }
});

test('each call reports a bad option once', () => {
  const message = new MessageFormat('{$n :number signDisplay=maybe}');
  for (const n of [1, 2]) {
    const types: string[] = [];
    expect(message.format({ n }, ({ type }) => types.push(type))).toBe(`${n}`);
    expect(types).toEqual(['bad-option']);
  }
});
