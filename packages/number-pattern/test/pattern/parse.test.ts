import { DecimalFormat, isNumberBeginning } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';

/** `value@end`, or `fails`. */
function outcome(format, text) {
  const { value, end } = format.parseAt(text);
  return end === undefined ? 'fails' : `${Object.is(value, -0) ? '-0' : value}@${end}`;
}

test.each([
  // pattern, text, then ICU lenient and strict, Java lenient and strict
  ['#,##0.##', '1,234.50', '1234.5@8', '1234.5@8', '1234.5@8', '1234.5@8'],
  ['#,##0.##', '1234', '1234@4', '1234@4', '1234@4', 'fails'],
  ['#,##0.##', '12,34', '1234@5', 'fails', '1234@5', 'fails'],
  ['#,##0.##', '1,2,3', '1@1', 'fails', '123@5', 'fails'],
  ['#,##0.##', '1 234', '1234@5', '1@1', '1@1', 'fails'],
  ['#,##0.##', '−5', '-5@2', '-5@2', 'fails', 'fails'],
  ['#,##0.##', '--5', '-5@3', 'fails', 'fails', 'fails'],
  ['#,##0.##', '+5', '5@2', 'fails', 'fails', 'fails'],
  ['#,##0.##', '٤٢', '42@2', '42@2', '42@2', '42@2'],
  ['#,##0.##', '-0', '-0@2', '-0@2', '-0@2', '-0@2'],
  ['#,##0.##', '-∞', '-Infinity@2', '-Infinity@2', '-Infinity@2', '-Infinity@2'],
  ['#,##0.##', 'NaN', 'NaN@3', 'NaN@3', 'NaN@3', 'NaN@3'],
  ['0', '1E-3', '0.001@4', '0.001@4', '0.001@4', '0.001@4'],
  ['0', '1e+3', '1E+3@4', '1E+3@4', '1@1', 'fails'],
  ['0%', '12', '0.12@2', 'fails', 'fails', 'fails'],
  ['0;(0)', '(5)', '-5@3', '-5@3', '-5@3', '-5@3'],
  ['0;(0)', '(5', '-5@2', 'fails', 'fails', 'fails'],
  ['0 kg', '5 KG', '5@4', '5@4', 'fails', 'fails'],
  ['¤0', 'usd\u00a05', '5@5', '5@5', 'fails', 'fails'],
  ['0', '', 'fails', 'fails', 'fails', 'fails'],
])('%s reads %j', (pattern, text, ...expected) => {
  const formats = [DecimalFormat, JavaDecimalFormat].flatMap((Format) =>
    [false, true].map((strict) => new Format(pattern, { strict })),
  );
  expect(formats.map((format) => outcome(format, text))).toEqual(expected);
});

describe.each([
  ['ICU', DecimalFormat],
  ['Java', JavaDecimalFormat],
])('%s', (_, Format) => {
  test.each([
    ['#,##0', '1,23', /A group has 2 digits, expected 3/],
    ['0 kg', '5 g', /Expected the suffix " kg", at 1/],
    ['$0', '5', /Expected the prefix "\$", at 0/],
    ['0', '5x', /Unexpected text after the number, at 1/],
    ['0', 'x', /Expected a digit, at 0/],
  ])('strict %s says why %j fails', (pattern, text, message) => {
    const failure = expect.objectContaining({ code: 'invalid-text', message: expect.stringMatching(message) });
    expect(() => new Format(pattern, { strict: true }).parse(text)).toThrow(failure);
  });

  test('a long number keeps every digit', () => {
    const text = `${'123456789'.repeat(1000)}.5`;
    expect(new Format('0').parseDecimal(text).toPlainString()).toBe(text);
  });

  test('a huge exponent is an infinite number and an exact Decimal', () => {
    expect(new Format('0').parse('1E999999999')).toBe(Infinity);
    expect(new Format('0').parseDecimal('1E999999999').toString()).toBe('1E+999999999');
  });

  test('reading starts at an index, which may lie past the end', () => {
    expect(new Format('0').parseAt('n=12;', 2).end).toBe(4);
    expect(new Format('0').parseAt('12', 5)).toEqual({ errorIndex: 5 });
  });

  test('infinity is no Decimal, and a number is no text', () => {
    expect(() => new Format('0').parseDecimal('∞')).toThrow(expect.objectContaining({ code: 'invalid-text' }));
    expect(() => new Format('0').parse(5)).toThrow(expect.objectContaining({ code: 'invalid-type' }));
  });

  test('a beginning can be completed, and nothing else can', () => {
    const format = new Format('$#,##0.00 kg;($#) kg', { strict: true });
    const check = (text) => isNumberBeginning(format, text);
    expect(['', '(', '$', '$1,', '$1,23', '$1.', '$1.5 k', '($1) ', '$1E'].filter((text) => !check(text))).toEqual([]);
    expect(['1', '$x', '$1,2345', '$1,2.', '$1.5.', '$1)', '$1 kgs'].filter(check)).toEqual([]);
  });
});
