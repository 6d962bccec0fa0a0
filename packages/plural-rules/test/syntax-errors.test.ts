import { PluralRules } from '@isoform/plural-rules';
import { expect, test } from 'vitest';

// ‸ marks the place of the fault.
test.each([
  ['a: n ‸xmod 2 = 1', '"=" or "!="'],
  ['a: n ‸modulo 2 = 1', '"=" or "!="'],
  ['a: n ‸knot in 1', '"=" or "!="'],
  ['a: n ‸note in 1', '"=" or "!="'],
  ['a: n ‸bin 1', '"=" or "!="'],
  ['a: n not ‸bin 1', '"in" or "within"'],
  ['a: n = ‸not 1', 'a whole number'],
  ['a: n is ‸knot 1', 'a whole number'],
  ['a: n is ‸note 1', 'a whole number'],
  ['a: n = 1 ‸band n = 2', '";" or the end'],
  ['a: n = 1 ‸nor n = 2', '";" or the end'],
  ['a: n = 1 ‸@other @integer 1', '";" or the end'],
  ['a: n = 1 ‸b; c: n = 2', '";" or the end'],
  ['‸@integer: n = 1', 'a lowercase keyword'],
  ['a ‸@integer: n = 1', '":"'],
])('%s wants %s', (marked, expected) => {
  const error = { code: 'invalid-pattern', offset: marked.indexOf('‸'), message: expect.stringContaining(expected) };
  expect(() => new PluralRules(marked.replace('‸', ''))).toThrow(expect.objectContaining(error));
});

test('dots among the samples do not make a range of the value before them', () => {
  expect(new PluralRules('a: n = 1 @integer 1 ...').samples('a')).toEqual(['1']);
});

test('a keyword without a rule has no samples', () => {
  expect(new PluralRules('a: n = 1 @integer 1').samples('b')).toEqual([]);
});

test('the type of rules is cardinal or ordinal', () => {
  expect(() => PluralRules.forLocale({ tag: 'en', plurals: {} }, 'range')).toThrow(
    'The type must be one of cardinal, ordinal, not range',
  );
});
