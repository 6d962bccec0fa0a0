// Which code page a file that is not Unicode is in. Bytes alone cannot tell, but a language can: in the right one,
// the letters are the language's own and stand where letters do.
import { candidatesOf } from '../locales/fallback.ts';
import { lettersOf } from '../locales/languages.ts';
import { languageOf } from '../locales/tag.ts';

interface Family {
  readonly languages: string;
  /** The commonest first. */
  readonly encodings: readonly string[];
  /** Letters that count beside those that CLDR lists. */
  readonly letters?: RegExp;
}

const TRADITIONAL_CHINESE = 'zh-Hant';
const HAN = /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/;
const WESTERN: Family = { languages: '', encodings: ['windows-1252'] };
const FAMILIES: readonly Family[] = [
  { languages: 'et fi fr', encodings: ['windows-1252', 'iso-8859-15', 'windows-1257'] },
  // Romanian's code pages have cedillas for its commas.
  { languages: 'bs cs hr hu pl ro sk sl sq', encodings: ['windows-1250', 'iso-8859-2'], letters: /[şţ]/ },
  { languages: 'az tr', encodings: ['windows-1254'], letters: /[âîûİ]/ },
  { languages: 'lt lv', encodings: ['windows-1257', 'iso-8859-4'] },
  { languages: 'be bg kk ky mk mn ru', encodings: ['windows-1251', 'koi8-r', 'iso-8859-5'] },
  { languages: 'uk', encodings: ['windows-1251', 'koi8-u', 'iso-8859-5'] },
  { languages: 'sr', encodings: ['windows-1251', 'windows-1250', 'iso-8859-2', 'iso-8859-5'] },
  { languages: 'el', encodings: ['windows-1253', 'iso-8859-7'] },
  { languages: 'he yi', encodings: ['windows-1255'], letters: /[\u05b0-\u05f4]/ },
  { languages: 'ar fa ur', encodings: ['windows-1256', 'iso-8859-6'], letters: /[\u060c-\u06d3]/ },
  { languages: 'th', encodings: ['windows-874'], letters: /[\u0e01-\u0e5b]/ },
  { languages: 'vi', encodings: ['windows-1258'], letters: /[\u0300-\u0323]/ },
  { languages: 'ja', encodings: ['shift_jis', 'euc-jp'], letters: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/ },
  { languages: 'ko', encodings: ['euc-kr'], letters: /[\u3000-\u303f\uac00-\ud7a3\uff01-\uff5e]/ },
  { languages: 'zh', encodings: ['gbk'], letters: HAN },
  { languages: TRADITIONAL_CHINESE, encodings: ['big5'], letters: HAN },
];

const OUTSIDE_ASCII = /[^\0-\x7f]/g;
const ESCAPE = /\\u[\da-f]{4}|\\[a-z]/gi;
const CONTROL_OR_PRIVATE = /[\x80-\x9f\ue000-\uf8ff\ufffd]/;
/** The signs that text has inside a word, and those that it has at the edge of one. */
const INSIDE_WORD = /[\xa0\xad´·’‘–—…\u200e\u200f]/;
const BESIDE_WORD = /[«»‹›“”„‚°ºªµ©®™€£§•№×]/;
/** Scripts that are written without spaces around a Latin word. */
const FIRST_EAST_ASIAN = '\u3000';

/** A locale's language, as far as its code pages go. */
export function writtenLanguageOf(tag: string): string {
  return candidatesOf(tag).includes(TRADITIONAL_CHINESE) ? TRADITIONAL_CHINESE : languageOf(tag);
}

function familyOf(language: string): Family {
  return FAMILIES.find(({ languages }) => languages.split(' ').includes(language)) ?? WESTERN;
}

const hasCase = (character: string): boolean => character.toLowerCase() !== character.toUpperCase();
const isSmall = (character: string): boolean => character !== character.toUpperCase();

function fitsAsLetter(before: string, letter: string, after: string): boolean {
  if (letter >= FIRST_EAST_ASIAN) return true;
  const isCapitalInsideWord = hasCase(letter) && !isSmall(letter) && isSmall(before);
  const mixesScripts = letter >= '\u0370' && letter < '\u1e00' && /[a-z]/i.test(before + after);
  return !isCapitalInsideWord && !mixesScripts;
}

function fitsAsSign(before: string, sign: string, after: string): boolean {
  if (CONTROL_OR_PRIVATE.test(sign) || (hasCase(sign) && sign !== 'µ') || /[\u0590-\u1fff]|[^\0-\u2bff]/.test(sign)) {
    return false;
  }
  const [followsLetter, leadsLetter] = [hasCase(before), hasCase(after)];
  if (INSIDE_WORD.test(sign) || !(followsLetter || leadsLetter)) return true;
  if (followsLetter && leadsLetter) return false;
  return BESIDE_WORD.test(sign) || (leadsLetter ? /[¿¡]/.test(sign) : /m[²³]/.test(before + sign));
}

/** The code pages that a language was commonly saved in, other than ISO-8859-1. */
export function encodingsOf(language: string): readonly string[] {
  return familyOf(language).encodings;
}

/** The share of a text's characters outside ASCII that would be out of place in a language, from 0 to 1. */
export function misfitOf(text: string, language: string): number {
  const alphabet = lettersOf(language) ?? '';
  const { letters } = familyOf(language);
  // The `n` of `\n` is not a letter of the word after it.
  const plain = text.replace(ESCAPE, ' ');
  let [count, misfits] = [0, 0];
  for (const { 0: character, index } of plain.matchAll(OUTSIDE_ASCII)) {
    const isLetter = alphabet.includes(character.toLowerCase()) || letters?.test(character);
    const fits = (isLetter ? fitsAsLetter : fitsAsSign)(plain.charAt(index - 1), character, plain.charAt(index + 1));
    count++;
    if (!fits) misfits++;
  }
  return count && misfits / count;
}
