// What CLDR knows about languages, as far as it is evidence for reading a path or a file.
import { lookUp } from '@isoform/support/internal';
import { commonLanguages, lettersByLanguage, placesByCurrency, regionsByLanguage } from './languages.generated.ts';
import { partsOf, type TagParts } from './tag.ts';

const isIn = (list: string | undefined, code: string): boolean => ` ${list} `.includes(` ${code} `);

/** Whether software is commonly translated into a language. `de` is far likelier to be a locale than `sms` is. */
export function isCommonLanguage(language: string): boolean {
  return isIn(commonLanguages, language);
}

/** Whether a language is spoken in a region: `es_ar` is a locale, and `id_de` more likely the end of `user_id_de`. */
export function isSpokenIn({ language, region }: TagParts): boolean {
  return region === language.toUpperCase() || isIn(lookUp(regionsByLanguage, language), region);
}

/** The small letters outside ASCII that a language is written with, if it has a Latin, Greek or Cyrillic alphabet. */
export function lettersOf(language: string): string | undefined {
  return lookUp(lettersByLanguage, language);
}

/** The currency of a locale's region, or else of the region where its language is most spoken. */
export function likelyCurrency(tag: string): string {
  const { language = 'en', region = '' } = partsOf(tag) ?? {};
  const currencyIn = (place: string): string | undefined =>
    Object.entries(placesByCurrency).find(([, places]) => isIn(places, place))?.[0];
  return currencyIn(region) ?? currencyIn(language) ?? 'USD';
}
