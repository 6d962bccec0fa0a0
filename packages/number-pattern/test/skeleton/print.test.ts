// The expected results are those of ICU 78.
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { describe, expect, test } from 'vitest';
import { make } from '../helpers.ts';

describe('toSkeleton', () => {
  test.each([
    [
      'notation-simple base-unit sign-auto decimal-auto rounding-mode-half-even unit-width-short scale/1.0 integer-width/+0',
      {},
      '',
    ],
    [' KK\tpermille ', { locale: 'en' }, 'compact-long permille'],
    ['K', {}, 'compact-short'],
    ['EE+?000', {}, 'engineering/*eee/sign-except-zero'],
    ['scientific/sign-auto/*e', {}, 'scientific'],
    ['currency/eur', {}, 'currency/EUR'],
    ['measure-unit/concentr-permille', {}, 'permille'],
    ['.+', {}, 'precision-unlimited'],
    ['.*/w', {}, 'precision-unlimited/w'],
    ['.00+', {}, '.00*'],
    ['.##', {}, '.##'],
    ['.0#/@@*', {}, '.0#/@@*'],
    ['./@##', {}, 'precision-integer/@##'],
    ['.0/@@#r/w', {}, '.0/@@#r/w'],
    ['.0/@s', {}, '.0/@s'],
    ['@@#', {}, '@@#'],
    ['@+', {}, '@*'],
    ['precision-increment/.50', {}, 'precision-increment/0.50'],
    ['precision-increment/1E2', {}, 'precision-increment/100'],
    ['precision-increment/100E-2', {}, 'precision-increment/1'],
    ['precision-increment/1.0E2', {}, 'precision-increment/100.000'],
    ['precision-currency-cash', {}, 'precision-currency-cash'],
    ['precision-currency-standard', {}, 'precision-currency-standard'],
    ['rounding-mode-half-odd', {}, 'rounding-mode-half-odd'],
    [',_', {}, 'group-off'],
    [',?', {}, 'group-min2'],
    [',!', {}, 'group-on-aligned'],
    ['group-thousands', {}, 'group-thousands'],
    ['00', {}, 'integer-width/*00'],
    ['integer-width/*', {}, 'integer-width/*'],
    ['integer-width/##0', {}, 'integer-width/##0'],
    ['integer-width/0', {}, 'integer-width/0'],
    ['integer-width-trunc', {}, 'integer-width-trunc'],
    ['numbering-system/thai', {}, 'numbering-system/thai'],
    ['unit-width-iso-code', {}, 'unit-width-iso-code'],
    ['+_', {}, 'sign-never'],
    ['+?', {}, 'sign-except-zero'],
    ['+-', {}, 'sign-negative'],
    ['()', {}, 'sign-accounting'],
    ['()!', {}, 'sign-accounting-always'],
    ['()?', {}, 'sign-accounting-except-zero'],
    ['()-', {}, 'sign-accounting-negative'],
    ['decimal-always', {}, 'decimal-always'],
    ['scale/2.50', {}, 'scale/2.5'],
    ['scale/-1E-3', {}, 'scale/-0.001'],
    ['scale/0', {}, 'scale/0'],
    ['scale/-0.0', {}, 'scale/-0'],
  ])('%s with %j is %s', async (pattern, options, written) => {
    expect((await make(NumberFormatter, pattern, options)).toSkeleton()).toBe(written);
  });
});
