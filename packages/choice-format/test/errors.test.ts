import { ChoiceFormat as Icu } from '@isoform/choice-format';
import { readJavaChoices } from '@isoform/choice-format/internal';
import { ChoiceFormat as Java } from '@isoform/choice-format/java';
import { describe, expect, test } from 'vitest';

describe.each([
  ['ICU', Icu],
  ['Java', Java],
])('%s', (_, ChoiceFormat) => {
  test.each([
    ['format', [null], 'The value must be a number, not null'],
    ['format', ['one'], 'Expected a number, at 0'],
    ['parse', [1], 'The text must be a string, not number'],
    ['parse', ['b'], 'Expected the text of a choice, at 0'],
    ['parseAt', ['a', -1], 'The index must be an integer from 0 up'],
  ])('%s of %j says: %s', (method, args, words) => {
    expect(() => new ChoiceFormat('0#a')[method](...args)).toThrow(words);
  });

  test('ranges of the wrong shape are told the right one', () => {
    expect(() => ChoiceFormat.fromRanges([1])).toThrow('an array of { limit: number, text: string }');
  });
});

test("Java's ranges know their places, for the errors of a message", () => {
  expect(readJavaChoices('0#no|10<many')).toMatchObject([
    { start: 0, textStart: 2, end: 4 },
    { start: 5, textStart: 8, end: 12 },
  ]);
});

test('in Java, ∞ is a limit only by itself', () => {
  expect(() => new Java('∞ #a')).toThrow('Expected a limit such as');
});
