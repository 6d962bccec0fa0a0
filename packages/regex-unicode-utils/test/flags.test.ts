// The matches are JDK 25's.
import { test } from 'vitest';
import { expectMatches } from './helpers.ts';

const r = String.raw;

test.each([
  ['k', '«k»K\u212aéÉ'],
  ['(?i)k', '«k»«K»\u212aéÉ'],
  ['(?iu)k', '«k»«K»«\u212a»éÉ'],
  ['(?u)k', '«k»K\u212aéÉ'],
  ['(?iU)k', '«k»«K»«\u212a»éÉ'],
  ['(?i)é', 'kK\u212a«é»É'],
  ['(?iu)é', 'kK\u212a«é»«É»'],
  ['(?i)[a-z]', '«k»«K»\u212aéÉ'],
  ['(?iu)[a-z]', '«k»«K»«\u212a»éÉ'],
  ['(?iu)[A-Z]', '«k»«K»\u212aéÉ'],
  ['(?i)[^k]', 'kK«\u212a»«é»«É»'],
  ['(?iU-u)é', 'kK\u212a«é»É'],
  ['(?iu)σ', '«σ»«ς»«Σ»ßẞİiıI'],
  ['(?iu)ß', 'σςΣ«ß»ẞİiıI'],
  ['(?iu)i', 'σςΣßẞ«İ»«i»«ı»«I»'],
  ['(?iu)\u1f80\u1fb3', '«\u1f88\u1fbc»'],
  ['(?iu)𐐀𞥃', '«𐐨𞤡»'],
  ['(?i)[@-A]', '«@»`«a»«A»'],
  ['a(?i)b', '«ab» «aB» Ab AB'],
  ['(?i:a)b', '«ab» aB «Ab» AB'],
  ['(?i)a(?-i)b', '«ab» aB «Ab» AB'],
  ['((?i)a)b', '«ab» aB «Ab» AB'],
  ['(?i)x|ab', '«ab» «aB» «Ab» «AB»'],
  ['(?i-i)ab', '«ab» aB Ab AB'],
  ['(?x) a\tb # c\n c', '«abc»'],
  ['(?x)a#\rb', '«ab»'],
  ['(?xd)a#\rb', '«a»b'],
  [r`(?x)a\ [ b]\Q #\E`, '«a b #»'],
  [r`(?x)\p{ L} +`, '«ab»'],
])('%j finds %j', expectMatches);
