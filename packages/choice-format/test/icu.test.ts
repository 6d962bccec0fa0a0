import { ChoiceFormat } from '@isoform/choice-format';
import { expect, test } from 'vitest';

const coded = (code, more) => expect.objectContaining({ code, ...more });

test.each([
  [' \u200e1.5e1 \t# a', 15, false, ' a'],
  ['+∞≤', Infinity, false, ''],
  ['∞<a', Infinity, true, 'a'],
  ['-∞#a', -Infinity, false, 'a'],
  ['-00#a', 0, false, 'a'],
  ['-0.0#a', -0, false, 'a'],
  ['-01#a', -1, false, 'a'],
  ["0#it's 'a'", 0, false, "it's 'a'"],
  ["0#it''s", 0, false, "it's"],
  ["0#'|''{'a'}", 0, false, "|'{a}"],
  ["0#{ n ,choice,0#'|'|1#{é}}", 0, false, "{ n ,choice,0#'|'|1#{é}}"],
  ['0#{n,x,{}}', 0, false, '{n,x,{}}'],
])('%s has the limit %s', (pattern, limit, exclusive, text) => {
  const format = new ChoiceFormat(pattern);
  expect([format.ranges, format.toPattern()]).toStrictEqual([[{ limit, exclusive, text }], pattern]);
  expect([format.ranges, ...format.ranges].every(Object.isFrozen)).toBe(true);
});

test.each([
  ['', 0, 'Expected a limit'],
  ['#a', 0, 'Expected a limit'],
  ['1a', 0, 'Expected a limit'],
  ['1', 0, 'Expected a limit'],
  ['1e#a', 0, 'Expected a limit'],
  ['1∞#a', 0, 'Expected a limit'],
  ['∞1#a', 0, 'Expected a limit'],
  ['1-0#a', 0, 'Expected a limit'],
  ['0#a|', 4, 'Expected a limit'],
  ['0#a}', 3, 'Unmatched brace'],
  ['0#{a,b', 6, 'Unmatched brace'],
  ['0#{}', 2, 'Expected an argument'],
  ['0#{a b}', 2, 'Expected an argument'],
  ['0#{a«}', 2, 'Expected an argument'],
])('%s is refused at %i', (pattern, offset, words) => {
  expect(() => new ChoiceFormat(pattern)).toThrow(
    coded('invalid-pattern', { offset, message: expect.stringContaining(words) }),
  );
});

test('a name ends where Unicode says that syntax or white space begins', () => {
  const isName = (char) => {
    try {
      return Boolean(new ChoiceFormat(`0#{${char}}`));
    } catch {
      return false;
    }
  };
  const isSyntax = (code) => /[\p{Pattern_Syntax}\p{Pattern_White_Space}]/u.test(String.fromCharCode(code));
  const edges = Array.from({ length: 0xffff }, (_, code) => code).filter(
    (code) => isSyntax(code) !== isSyntax(code + 1),
  );
  const codes = edges.flatMap((code) => [code, code + 1]);
  expect(codes.filter((code) => isName(String.fromCharCode(code)) === isSyntax(code))).toEqual([]);
});

test('arguments nest to a depth of 200', () => {
  const nested = (depth) => new ChoiceFormat(`0#${'{a,'.repeat(depth)}${'}'.repeat(depth)}`);
  expect(nested(200).ranges).toHaveLength(1);
  expect(() => nested(201)).toThrow(coded('limit'));
});

test('the first limit is not tested', () => {
  expect([0, 1, 3].map((value) => new ChoiceFormat('2#a|1#b|3#c').format(value))).toEqual(['a', 'b', 'c']);
});

test.each([
  ["0#'|'", '|', true],
  ["0#''a", "'a", false],
  ["0#a''", "a'", true],
  ["0#a'|'", 'a|', false],
  ["0#a'|'b'|'", 'a|b|', false],
  ["0#it's", "it's", true],
])('whether %s is found in %s', (pattern, text, isFound) => {
  expect(new ChoiceFormat(pattern).parseAt(text)).toEqual(isFound ? { value: 0, end: text.length } : { errorIndex: 0 });
});

test('parse wants the whole text', () => {
  expect(() => new ChoiceFormat('0#ab').parse('abc')).toThrow(coded('invalid-text', { offset: 2 }));
});

test.each([
  [0, '0'],
  [-0, '-0'],
  [0.0001, '0.0001'],
  [-0.00009, '-9e-5'],
  [1 / 3, '0.333333333333333'],
  [999999999999999, '999999999999999'],
  [1e15, '1e+15'],
  [-Infinity, '-∞'],
])('the limit %s is written as %s', (limit, written) => {
  expect(ChoiceFormat.fromRanges([{ limit, text: '' }]).toPattern()).toBe(`${written}#`);
});

test.each([
  ["it's", "it''s"],
  ['{name} {0,number}|', "{name} {0,number}'|'"],
  ["{}'|a", "'{}''|'a"],
])('the text %s is written as %s', (text, written) => {
  expect(ChoiceFormat.fromRanges([{ limit: 1, exclusive: true, text }]).toPattern()).toBe(`1<${written}`);
});
