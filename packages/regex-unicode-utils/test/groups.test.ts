// The matches are JDK 25's.
import { test } from 'vitest';
import { expectGroups, expectInvalid, expectMatches } from './helpers.ts';

const r = String.raw;

test.each([
  ['a(?=b)', '«a»b ac bc'],
  ['a(?!b)', 'ab «a»c bc'],
  ['(?<=a).', 'a«b» a«c» bc'],
  ['(?<!a)c', 'ab ac b«c»'],
  ['(?<=a|ab.)[ab]', 'a«b» «a»c bc'],
  ['(?<=a.{1,3})c', 'ab a«c» b«c»'],
  ['(?<=(?=ab)..).', 'ab« »ac bc'],
  ['(?<=(?>b?){2})c', 'ab a«c» b«c»'],
  ['(?<=(?:a|b){2}+).', 'ab« »ac bc'],
  ['(?>a|ab)c', 'abc «ac»'],
  ['(?<=😀.)a', '😀😀«a»'],
  ['(?<=^.)a', '😀a'],
  ['(?<=^.)a|😁', '😀«a»'],
  [r`(a|b)\1`, '«aa»bab'],
  [r`(a)?b\1`, 'b «aba»'],
  [r`(?i)(a)\1`, '«aA»'],
  [r`(?i)(é)\1`, 'éÉ'],
  [r`(?iu)(é)\1`, '«éÉ»'],
  [r`(😀)\1`, '«😀😀»😀'],
  [r`(?<n>a)\k<n>`, '«aa»'],
  [r`(a)\11`, '«aa1»'],
  [r`(a)\2`, 'aa'],
  [r`()()()()()()()()()(a)\10`, '«aa»'],
  [r`(?:\1b|(a))+`, '«aab»'],
  [r`(a|b\1)+`, '«aba»'],
])('%j finds %j', expectMatches);

test.each([
  ['(?=(a+))a', 'aaa', ['a', 'aaa']],
  ['(?>(a+))(b)', 'aab', ['aab', 'aa', 'b']],
  ['(?>a|b)(c)', 'bc', ['bc', 'c']],
  [r`(?<=(\d{1,3}))x`, '123x', ['x', '3']],
  ['(?!(a))(b)', 'b', ['b', null, 'b']],
  ['(a)|b', 'b', ['b', null]],
  ['(?<x1>a)(b)', 'ab', ['ab', 'a', 'b']],
])('%s in %j has the groups %j', expectGroups);

test.each([
  ['(', 1, 'Expected ")" to close the group'],
  ['a)', 1, '")" closes no group'],
  ['(?', 2, 'Expected a flag of idmsuxU'],
  ['(?<1>a)', 3, "A group's name must start with an ASCII letter"],
  ['(?<a-b>c)', 4, 'Expected ">" to close the name'],
  ['(?<a>)(?<a>)', 6, 'Two groups are named a'],
  ['(?<=(a|bc)+)', 0, 'The look-behind has no obvious greatest length'],
  [r`(a)(?<=\1)`, 3, 'The look-behind has no obvious greatest length'],
  ['(?<=(?:c++)*)', 0, 'The look-behind has no obvious greatest length'],
  ['(?z)', 2, 'Expected a flag of idmsuxU'],
])('%s is invalid at %i', expectInvalid);
