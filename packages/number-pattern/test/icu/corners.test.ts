// The rarer turns of ICU's patterns and parser. The answers are those of ICU 78.
import { DecimalFormat } from '@isoform/number-pattern';
import { expect, test } from 'vitest';
import { make, spellParse, spellParts } from '../helpers.ts';

test.each([
  ['0', { maximumIntegerDigits: 3 }, '5102.5', '102'],
  ['0', { multiplier: 3 }, 2.5, '8'],
  ['0.05', {}, 1.0249999999999997, '1.00'],
  ['0.05', {}, '1.02499999999999999999', '1.00'],
  ['0.05', {}, '1.02500000000000000001', '1.05'],
  ['00.0E0', { maximumIntegerDigits: 8 }, 1234567, '1230000E0'],
  ['00.0E0', { maximumIntegerDigits: 9 }, 1234567, '12.3E5'],
  ['00E0', {}, 1234, '12E2'],
  ['@@.00', {}, 0.5, '.50'],
  ['#@@', {}, 0.5, '0.50'],
  ['0¤000', {}, 1.2345, '1$23'],
  ['', {}, 1234.5, '1234.5'],
  ["'%%%'0", { signAlwaysShown: true }, 1, '+%%%1'],
  ["'+ +'0", { signAlwaysShown: true }, 1, '++ +1'],
  ['*x#######0¤¤', {}, 1, 'xxx1.00\u00a0USD'],
  ['#######0*x¤¤', {}, 1, '1.00xxxUSD'],
  ['¤¤¤ 0', { locale: 'en-US' }, 1, 'US dollars 1.00'],
  ['#.00¤¤', {}, 0.5, '.50\u00a0USD'],
  ['0.¤¤', { maximumFractionDigits: 0 }, 5, '5.USD'],
  ['¤¤¤¤0', {}, 1, '�1.00'],
])('%s with %j writes %s as %j', async (pattern, options, value, text) => {
  expect((await make(DecimalFormat, pattern, options)).format(value)).toBe(text);
});

test.each([
  ['¤¤0', 1, 'currency(USD) literal(\u00a0) integer(1) decimal(.) fraction(00)'],
  ['+0%', 1, 'plusSign(+) integer(100) percentSign(%)'],
  ['~0‰', 1, 'approximatelySign(~) integer(1000) perMille(‰)'],
  ['0¤00', 1.5, 'integer(1) currency($) fraction(50)'],
])('%s writes %d in the parts %s', (pattern, value, parts) => {
  expect(spellParts(new DecimalFormat(pattern).formatToParts(value))).toBe(parts);
});

test.each([
  ['0', {}, '5%', '5 to 1'],
  ['0%', { strict: true }, '%5%', 'fails'],
  ['0-;0+', {}, '5+', '-5 to 2'],
  ['0;0-', {}, '5-', '-5 to 2'],
  ["0' a b c'", {}, '5abc', '5 to 4'],
  ['0abc', {}, '5 a b c', '5 to 7'],
  ['a0b;c0d', {}, 'a5d', '5 to 2'],
  ['a0b;a0bb', {}, 'a5bb', '-5 to 4'],
  ['0', { signAlwaysShown: true, negativePrefix: '', strict: true }, '5', 'fails'],
  ['0', {}, 'NaN∞', 'NaN to 4'],
  ['0', {}, '\u{e0100}5', '5 to 3'],
  ['0', { strict: true }, '\u00a05', 'fails'],
  ['0', { strict: true }, '-\u00a05', 'fails'],
  ['¤¤0', { strict: true }, '\u00a0USD5', 'fails'],
  ['0¤', { strict: true }, '5\u00a0$', 'fails'],
  ['0', { symbols: { minusSign: 'm' } }, 'm5', '-5 to 2'],
  ['0', {}, '1E-+2', '1 to 1'],
  ['0', { parseIntegerOnly: true }, '1.5', '1 to 1'],
  ['0', { parseIntegerOnly: true }, '-00', '0 to 3'],
  ['0', { parseIntegerOnly: true }, '-10', '-1E+1 to 3'],
  ['0', { parseIntegerOnly: true }, '-01', '-1 to 3'],
  ['#,##0', {}, '1,2', '1 to 1'],
  ['#,##0', {}, ',2', '2 to 2'],
  ['#,##0', {}, ',23,4', '23 to 3'],
  ['#,##0', {}, '12,.5', '12.5 to 5'],
  ['#,##0', {}, '.x', 'fails'],
  ['0', { symbols: { decimal: ' ' } }, '1’5', '1 to 1'],
  ['0', {}, '0E5', '0 to 3'],
  ['0%', {}, '0E5%', '0 to 4'],
])('%s with %j reads %j as %s', (pattern, options, text, outcome) => {
  expect(spellParse(new DecimalFormat(pattern, options).parseAt(text)).replace(/ at \d+/, '')).toBe(outcome);
});
