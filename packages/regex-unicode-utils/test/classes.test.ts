// The matches are JDK 25's.
import { test } from 'vitest';
import { expectInvalid, expectMatches } from './helpers.ts';

const r = String.raw;

test.each([
  ['[a-c]', '«a»«b»«c»d-]^&é😀'],
  ['[^a-c]', 'abc«d»«-»«]»«^»«&»«é»«😀»'],
  ['[a-]', '«a»bcd«-»]^&é😀'],
  ['[-a]', '«a»bcd«-»]^&é😀'],
  ['[]a]', '«a»bcd-«]»^&é😀'],
  ['[^]a]', 'a«b»«c»«d»«-»]«^»«&»«é»«😀»'],
  ['[a^]', '«a»bcd-]«^»&é😀'],
  ['[a&b]', '«a»«b»cd-]^«&»é😀'],
  ['[a[cd]]', '«a»b«c»«d»-]^&é😀'],
  ['[^a[cd]]', 'a«b»cd«-»«]»«^»«&»«é»«😀»'],
  ['[a-c&&b-d]', 'a«b»«c»d-]^&é😀'],
  ['[a-d&&[^b]]', '«a»b«c»«d»-]^&é😀'],
  ['[^a-c&&b-d]', '«a»bc«d»«-»«]»«^»«&»«é»«😀»'],
  ['[a-d&&b-d&&a-c]', 'a«b»«c»d-]^&é😀'],
  ['[&&a]', '«a»bcd-]^&é😀'],
  ['[a-[c]]', '«a»b«c»d«-»]^&é😀'],
  [r`[\w&&[^a]]`, 'a«b»«c»«d»-]^&é😀'],
  [r`[\W[^\W]]`, '«a»«b»«c»«d»«-»«]»«^»«&»«é»«😀»'],
  ['[[^a][^b]]', '«a»«b»«c»«d»«-»«]»«^»«&»«é»«😀»'],
  [r`[\w-a]`, '«a»«b»«c»«d»«-»]^&é😀'],
  ['[a-a]', '«a»bcd-]^&é😀'],
  ['[é-😀]', 'abcd-]^&«é»«😀»'],
  [r`[\x61-\x63]`, '«a»«b»«c»d-]^&é😀'],
  ['[é&&[a-é]]', 'abcd-]^&«é»😀'],
  [r`[\v-\r]`, '\n«\u000b»«\f»«\r»\u0085'],
  [r`[\t-\v]`, '«\t»«\u000b»\f'],
  [r`[\v]`, '«\n»«\u0085»'],
  ['.', '«a»\n\r\u0085\u2028\u2029«\u000b»'],
  ['(?d).', '«a»\n«\r»«\u0085»'],
  ['(?s).', '«\n»«😀»'],
])('%j finds %j', expectMatches);

test.each([
  ['[', 1, 'Expected "]" to close the class'],
  ['[a', 2, 'Expected "]" to close the class'],
  ['[]', 2, 'Expected "]" to close the class'],
  ['[b-a]', 1, 'A range must go from one character up to another'],
  [r`[a-\d]`, 1, 'A range must go from one character up to another'],
  ['[&&]', 0, '"&&" needs a set beside it'],
  [r`[\b]`, 1, '\\b has no meaning here'],
])('%s is invalid at %i', expectInvalid);
