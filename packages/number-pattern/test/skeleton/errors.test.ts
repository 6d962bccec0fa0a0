import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';
import { failure, make } from '../helpers.ts';

// ‸ marks the stem at fault.
async function expectRefusal(marked, code, words, locale = 'en') {
  const error = await make(NumberFormatter, marked.replace('‸', ''), { locale }).catch((thrown) => thrown);
  expect(error).toEqual(failure(code, { offset: marked.indexOf('‸'), message: expect.stringContaining(words) }));
}

test.each([
  ['.0 ‸usage/road', 'A usage needs the unit of the value'],
  ['currency/EUR ‸per-measure-unit/duration-hour', 'A currency cannot be divided by a unit'],
  ['unit/meter ‸per-measure-unit/duration-hour', 'write one stem, such as unit/meter-per-hour'],
  ['.0 ‸numbering-system/roman', 'a numbering system with ten digits'],
  ['.0 ‸measure-unit/mass-meter', 'Expected a type and a unit of CLDR'],
  ['percent ‸per-measure-unit/consumption-liter-per-100-kilometer', 'a unit without a number in its name'],
  ['.0 ‸unit/meter-and-second', 'a mixed unit of different simple units for one quantity'],
  ['.0 ‸unit/foot-and-inch usage/road', 'A usage converts from one unit'],
  ['unit/byte ‸usage/road', 'CLDR has no preferred units'],
  ['.0 ‸unit/xpow2-meter', 'Expected a unit of CLDR'],
  ['.0 ‸unit/pow2x-meter', 'Expected a unit of CLDR'],
  ['.0 ‸unit/second-pow16-meter', 'Expected a unit of CLDR'],
  ['.0 ‸unit/meter-per-x100', 'Expected a unit of CLDR'],
  ['.0 ‸unit/meter-per-100x', 'Expected a unit of CLDR'],
  ['.0 ‸unit/xday-person', 'Expected a unit of CLDR'],
  ['.0 ‸unit/day-persons', 'Expected a unit of CLDR'],
  ['.0 ‸unit/meterX', 'Expected a stem'],
  ['.0 ‸numbering-system/Xarab', 'Expected a stem'],
  ['.0 ‸scientific/x*ee', 'Expected a stem'],
  ['K ‸.0/x@r', 'Expected a stem'],
  ['K ‸.0/x@*', 'Expected a stem'],
  ['K ‸precision-bogus/5', 'Expected a stem'],
  [`K ‸.0/${'@'.repeat(1000)}r`, 'Expected a stem'],
  ['decimal-auto ‸decimal-always', 'is given twice'],
])('%s is invalid: %s', (marked, words) => expectRefusal(marked, 'invalid-pattern', words));

test.each([
  ['.0 ‸unit/pow4-meter', 'No locale has a word for a power above 3', 'en'],
  ['.0 ‸unit/pow15-meter', 'No locale has a word for a power above 3', 'en'],
  ['unit-width-full-name ‸unit/celsius-meter', 'surrounds the number, so it stands alone', 'ja'],
])('%s is unsupported: %s', (marked, words, locale) => expectRefusal(marked, 'unsupported', words, locale));

test.each(['collapse', 'identityFallback'])('a bad %s is named', (name) => {
  expect(() => new NumberRangeFormatter('', { [name]: 'x' })).toThrow(`${name} must be one of`);
});
