import { digitValue } from '@isoform/support/internal';
import { expect, test } from 'vitest';

test.each([
  ['0', 0],
  ['9', 9],
  ['٣', 3],
  ['９', 9],
  ['𝟘', 0],
  ['𞥙', 9],
  ['/', -1],
  [':', -1],
  ['²', -1],
  ['〇', -1],
  ['\u{10ffff}', -1],
])('%s is %i', (character, value) => {
  expect(digitValue(character.codePointAt(0))).toBe(value);
});

test('what lies past the end of a text is no digit', () => {
  expect(digitValue(''.charCodeAt(0))).toBe(-1);
});

test.runIf(process.versions.unicode === '17.0')('the digits are those of Unicode 17, counted from each zero', () => {
  const codePoints = Array.from({ length: 0x20000 }, (_, codePoint) => codePoint);
  const digits = codePoints.filter((codePoint) => digitValue(codePoint) >= 0);
  expect(digits).toEqual(codePoints.filter((codePoint) => /\p{Nd}/u.test(String.fromCodePoint(codePoint))));
  expect(digits.map(digitValue)).toEqual(digits.map((_, index) => index % 10));
});
