// The matches are JDK 25's.
import { test } from 'vitest';
import { expectGroups, expectInvalid, expectMatches } from './helpers.ts';

const r = String.raw;

test.each([
  ['a?', '«a»«a»«a»«a»«a»«» «»b«»'],
  ['a*', '«aaaaa»«» «»b«»'],
  ['a+', '«aaaaa» b'],
  ['a{2}', '«aa»«aa»a b'],
  ['a{2,}', '«aaaaa» b'],
  ['a{2,3}', '«aaa»«aa» b'],
  ['a{0}', '«»a«»a«»a«»a«»a«» «»b«»'],
  ['a{1}', '«a»«a»«a»«a»«a» b'],
  ['a??', '«»a«»a«»a«»a«»a«» «»b«»'],
  ['a*?', '«»a«»a«»a«»a«»a«» «»b«»'],
  ['a+?', '«a»«a»«a»«a»«a» b'],
  ['a{2,3}?', '«aa»«aa»a b'],
  ['a{2}?', '«aa»«aa»a b'],
  ['a?+a', '«aa»«aa»a b'],
  ['a*+a', 'aaaaa b'],
  ['a{1,2}+a', '«aaa»aa b'],
  ['a{2}+a', '«aaa»aa b'],
  ['a{2,2147483647}', '«aaaaa» b'],
  ['{2}b', 'aaaaa «b»'],
  ['(?:ab)?', '«ab»«ab»«ab»«»'],
  ['(?:ab)*', '«ababab»«»'],
  ['(?:ab){2}', '«abab»ab'],
  ['(?:ab){2,}', '«ababab»'],
  ['(?:ab){1,2}', '«abab»«ab»'],
  ['(?:ab)+?', '«ab»«ab»«ab»'],
  ['(?:ab){2,}?', '«abab»ab'],
  ['(?:ab)*+ab', 'ababab'],
  ['(?:ab){1,2}+ab', '«ababab»'],
  ['.*😀', '«a😀b😀»c'],
  ['.{1,3}😀', '«😀😀😀»'],
  ['(?:a|ab){2}+', 'aba'],
  ['(?:a|ab){2}', '«aba»'],
  ['(|a)*', '«»a«»'],
  ['(?:^|a){2}$', 'a'],
])('%j finds %j', expectMatches);

test.each([
  ['(a*)*', 'aa', ['aa', '']],
  ['(a*)+', 'b', ['', '']],
  ['(a*)?', 'b', ['', '']],
  ['(a|b)*', 'ab', ['ab', 'b']],
  ['(?:(a)|(b))+', 'ab', ['ab', 'a', 'b']],
  ['()*', 'a', ['', null]],
  ['()+', 'a', ['', '']],
  [r`()(\1)*`, 'a', ['', '', null]],
  [r`()(\1)+`, 'a', ['', '', '']],
  [r`((?!\1)){2}`, 'a', null],
  ['(a+?)(a*)', 'aaa', ['aaa', 'a', 'aa']],
  ['(a|ab)(c|bcd)?', 'abcd', ['abcd', 'a', 'bcd']],
])('%s in %j has the groups %j', expectGroups);

test.each([
  ['*', 0, '"*" has nothing to repeat'],
  ['a**', 2, '"*" has nothing to repeat'],
  ['a|+', 2, '"+" has nothing to repeat'],
  ['?', 0, '"?" has nothing to repeat'],
  ['a{', 2, 'Expected a count after "{"'],
  ['a{,2}', 2, 'Expected a count after "{"'],
  ['a{1', 3, 'Expected "}" to close the count'],
  ['a{2,1}', 1, 'Counts must rise'],
  ['a{2147483648}', 1, 'Counts must rise'],
])('%s is invalid at %i', expectInvalid);
