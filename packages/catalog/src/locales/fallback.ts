import { lookUp } from '@isoform/support/internal';
import { joinSubtags, languageOf, partsOf } from './tag.ts';

export const DEFAULT_SOURCE = 'en';

const CHINESE_SCRIPTS: Readonly<Record<string, string>> = {
  CN: 'Hans',
  SG: 'Hans',
  TW: 'Hant',
  HK: 'Hant',
  MO: 'Hant',
};
const CHINESE_REGIONS: Readonly<Record<string, string>> = { Hans: 'CN', Hant: 'TW' };

/** Languages that have two codes in use. The files of either serve both. */
const OTHER_CODE: Readonly<Record<string, string>> = { nb: 'no', no: 'nb', fil: 'tl', tl: 'fil', mo: 'ro' };

/**
 * The locales whose files serve `tag`, the nearest first and without the base file: the candidates that the
 * Javadoc of `ResourceBundle.Control.getCandidateLocales` lists.
 */
export function candidatesOf(tag: string): string[] {
  const subtags = partsOf(tag);
  if (!subtags) return [];
  const { language, variant } = subtags;
  let { script, region } = subtags;
  if (language === 'zh') {
    script ||= lookUp(CHINESE_SCRIPTS, region) ?? '';
    region ||= lookUp(CHINESE_REGIONS, script) ?? '';
  }
  const codes = [language, lookUp(OTHER_CODE, language) ?? language];
  const endings = [script, ''].flatMap((each) => [[each, region, variant], [each, region], [each]]);
  const names = endings.flatMap((ending) => codes.map((code) => joinSubtags(code, ...ending)));
  return [...new Set(language === 'nn' ? [...names, 'no-NO', 'no'] : names)];
}

/** Where a key is looked up: the locale's own candidates, the base file, and last the source locale's. */
export function fallbackChain(tag: string, sourceTag: string): string[] {
  return [...new Set([...candidatesOf(tag), '', ...candidatesOf(sourceTag)])];
}

/** The source locale of a catalog with files in `tags`, unless the user names one: the English that it has. */
export function englishAmong(tags: readonly string[]): string {
  if (tags.includes('') || tags.includes(DEFAULT_SOURCE)) return DEFAULT_SOURCE;
  if (tags.includes('en-US')) return 'en-US';
  return tags.find((tag) => languageOf(tag) === DEFAULT_SOURCE) ?? DEFAULT_SOURCE;
}
