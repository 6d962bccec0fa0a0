// Java's rules for the rarer constructs. The answers are those of JDK 25, and for sets those of ICU 78.
import { Pattern, UnicodeSet } from '@isoform/regex-unicode-utils';
import { expect, test } from 'vitest';
import { expectGroups, expectMatches } from './helpers.ts';

test.each([
  ['(){0,1}', 'a', ['', '']],
  ['()*', 'a', ['', null]],
  ['(){2,}', 'a', ['', '']],
  ['(?:())*', 'a', ['', '']],
  ['(|)*', 'a', ['', '']],
  ['(a?)*', 'b', ['', '']],
  ['(a{0})*', 'b', ['', null]],
  ['((?=a|b))*', 'a', ['', null]],
  ['(a)(\\1)*', 'aaa', ['aaa', 'a', 'a']],
  ['(a?)(\\1)*', 'b', ['', '', null]],
  ['(a|b\\1)+', 'aba', ['aba', 'ba']],
  ['(a)(b\\1|\\2c)+', 'ababac', ['ababa', 'a', 'ba']],
  ['(?:a|ab){2}+', 'abab', null],
  ['(?:a|ab){1}+c', 'abc', null],
  ['(?:\\b|a){2}b', 'ab', null],
  ['(?:(?=a)|a){2}b', 'ab', null],
  ['(?:^|a){2}b', 'ab', null],
  ['(?<=(?:a|bc)?)d', 'bcd', ['d']],
  ['(?<=(?=(?:a|bc)*)b)c', 'bc', ['c']],
  ['(?<=\\R{2})a', '\n\r\na', ['a']],
  ['(?<=(?:ab{2}){2})c', 'abbabbc', ['c']],
  ['(?<=(?>ab))c', 'abc', ['c']],
  ['(?<=(a{1,2})(a{1,2}))b\\2', 'aaaba', ['ba', 'a', 'a']],
  ['(?>(?:(a)|b)+)\\1', 'aba', null],
  ['(?:(a)|b)+\\1', 'aba', ['aba', 'a']],
  ['(?=(a))\\1b', 'ab', ['ab', 'a']],
  ['(a)\\1', 'aA', null],
  ['(ab)\\1', 'aba', null],
  ['(?=(b))?\\1c', 'bc', ['bc', 'b']],
  [
    '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)\\11\\12',
    'abcdefghijkka2',
    ['abcdefghijkka2', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k'],
  ],
  ['\\b+g', 'g', ['g']],
  ['\\b(g)', 'g', ['g', 'g']],
  ['(?x)[ ^a]+', 'a^b', ['a^']],
  ['(?x) a # b\n \\Q c\\E', 'a c', ['a c']],
  ['a #bQ', 'a #bQ', ['a #bQ']],
  ['(?s)...', 'S\n!', ['S\n!']],
  ['(?i)(?-i)a b', 'a b', ['a b']],
  ['(?i)[b-c]+', 'ABCD', ['BC']],
  ['(?iu)ǆ+', 'ǄǅǆD', ['Ǆǅǆ']],
  ['(?iu)[ａ-ｂ]+', 'ＡＢＣ', ['ＡＢ']],
  ['(?iu)ⓩ', 'Ⓩ', ['Ⓩ']],
  ['(?iu)ᲀ', 'в', ['в']],
  ['(?iu)в', 'ᲀ', ['ᲀ']],
  ['[^\\p{L}\\p{N}]+', 'a1-b', ['-']],
  ['[\\x80a]+', 'a\u0080', ['a\u0080']],
  ['\\x80+', 'a\u0080', ['\u0080']],
])('%s finds in %j the groups %j', (source, text, groups) => expectGroups(source, text, groups));

test.each([
  ['(?U)\\d', '1٣x', '«1»«٣»x'],
  ['(?U)\\s', ' \u2003x', '« »«\u2003»x'],
  ['\\h', '\t\u00a0\n', '«\t»«\u00a0»\n'],
  ['\\a|\\e|\\f|\\t', '\u0007\u001b\f\tx', '«\u0007»«\u001b»«\f»«\t»x'],
  ['\\p{IsEmoji_Modifier_Base}', '👍😀', '«👍»😀'],
  ['(?U)\\p{Print}', 'é\n ', '«é»\n« »'],
  ['\\p{InCombiningMarksForSymbols}', 'a\u20d0', 'a«⃐»'],
  ['\\p{sc=Unknown}', 'a\u0378', 'a«\u0378»'],
  ['\\p{block=Greek}', 'aα', 'a«α»'],
  ['\\p{general_category=Lu}', 'aA', 'a«A»'],
  ['\\b', 'a\u0300 b', '«»à«» «»b«»'],
  ['\\b', 'a\u036f\u0370 b', '«»aͯ«»Ͱ «»b«»'],
  ['\\b', 'z\u0301 {\u0301', '«»ź«» {́'],
  ['.\\b{g}', 'ae\u0301', '«a»e«́»'],
  ['\\X', 'a\u0300 b\r\n', '«à»« »«b»«\r\n»'],
  ['\\X', '\ud83d\u0301\uffff\u0301', '«\ud83d»«\u0301»«\uffff»«\u0301»'],
  ['\\X', '\u0600\u0379\u{e1000}\u0301', '«\u0600»«\u0379»«\u{e1000}»«\u0301»'],
  ['\\X', '\u0378\u0301\u{1fffd}\u0301', '«\u0378\u0301»«\u{1fffd}\u0301»'],
  ['\\X{2}', '😀\u0301', '\ud83d«\ude00\u0301»'],
  ['\\X{2}+', 'abc', '«ab»c'],
  ['(?m)$', 'a\r\nb', 'a«»\r\nb«»'],
  ['(?md)$', 'a\nb\r', 'a«»\nb\r«»'],
  ['\\R{2}', '\r\n-\n\r\n', '\r\n-«\n\r\n»'],
  ['\\Ga+?|b', 'aacab', '«a»«a»ca«b»'],
  ['(?:x|y)?\\Ga|b', 'cbaca', 'c«b»«a»ca'],
  ['^a|^b', 'bb', '«b»b'],
  ['(^a)', 'aa', '«a»a'],
])('%s in %j matches %j', (source, _, marked) => expectMatches(source, marked));

test.each([
  ['(?<n1>a)', 'replaceAll', ['ab', `<\${n1}>`], '<a>b'],
  ['(a)', 'replaceAll', ['ab', '$10\\ $1'], 'a0 ab'],
  ['(a)|b', 'replaceFirst', ['ba', '<$1>'], '<>a'],
  ['(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)', 'replaceAll', ['abcdefghijk', '$11 $12 $1\\0'], 'k a2 a0'],
  ['(a)\\1', 'split', ['1aa2a3'], ['1', '2a3']],
  ['(,)', 'split', ['a,b,,'], ['a', 'b']],
  ['[^a]', 'split', ['a😀a'], ['a', 'a']],
  ['x*', 'split', ['abc'], ['a', 'b', 'c']],
  ['(?:\\b|a){2}b', 'matches', ['ab'], false],
  ['(?:(?=a)|a){2}b', 'matches', ['ab'], false],
  ['(?:^|a){2}b', 'matches', ['ab'], false],
  ['(?:(a)|b)+\\1', 'matches', ['ab'], false],
  ['(?:(a)|b)+\\1', 'matches', ['aba'], true],
  ['(?>(?:|a)*)', 'matches', ['a'], false],
  ['(?:(a)|b)+\\G', 'matches', ['a'], false],
])('%s: %s%j is %j', (source, method, args, result) => {
  expect(new Pattern(source)[method](...args)).toEqual(result);
});

test('a second replacement is not taken for the first', () => {
  const pattern = new Pattern('a');
  expect(['1', '2', '1'].map((replacement) => pattern.replaceAll('ab', replacement))).toEqual(['1b', '2b', '1b']);
});

test.each([
  ['[:cntrl:]', '\n', true],
  ['[:gc=digit:]', '1', true],
  ['[:Combining_Mark:]', '\u0301', true],
  ['[:sc=Unknown:]', '\u0378', true],
  ['[\\x{10FFFF}]', '\u{10ffff}', true],
  ['[\\uD83Da]', 'a', true],
  ['[a   b]', ' ', false],
  ['[{}]', '', true],
  ['[\\x00]', '', false],
])('whether %s has %j: %s', (pattern, text, isMember) => {
  expect(new UnicodeSet(pattern).has(text)).toBe(isMember);
});

test.each([
  ['(?:\\Ga|b)*?c', 'acbacac', '«ac»ba«c»«ac»'],
  ['(?:a|aa)*\\Gb|a', 'aab', '«a»«a»«b»'],
  ['(?:(a?)b?)*c', 'abbac', '«abbac»'],
  ['(?:a?|b)*c', 'bac', '«bac»'],
  ['(?:a|b?)+c|d', 'abdabc', 'ab«d»«abc»'],
  ['(?:a|aa)(a?)a*\\1b', 'aaab', '«aaab»'],
  ['(a|ab)(?:b|)c*\\1', 'abcab', '«abca»b'],
  ['(?iu)a', 'A\u00aa', '«A»ª'],
  ['(?iu)[K-K]', 'k\u212a', '«k»K'],
  ['(?i)[A-B]', 'abc', '«a»«b»c'],
  ['(?i)(é)\\1', 'éÉéé', 'éÉ«éé»'],
  ['\\b', 'a\u0482 \u0483', '«»a«»҂ ҃'],
  ['(?=.)\\x{FFFF}{1,3}\\x{FFFF}', '\uffff\uffff', '«\uffff\uffff»'],
  ['\\uD83D\\x41\\uDE00', '\ud83dA\ude00', '«\ud83dA\ude00»'],
])('with memory or without, %s in %j matches %j', (source, _, marked) => expectMatches(source, marked));
