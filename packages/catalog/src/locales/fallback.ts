import { joinSubtags, subtagsOf } from './tag.ts';

const CHINESE_SCRIPTS: Readonly<Record<string, string>> = {
  CN: 'Hans',
  SG: 'Hans',
  TW: 'Hant',
  HK: 'Hant',
  MO: 'Hant',
};
const CHINESE_REGIONS: Readonly<Record<string, string>> = { Hans: 'CN', Hant: 'TW' };
const NORWEGIAN: Readonly<Record<string, string[]>> = { nb: ['nb', 'no'], no: ['no', 'nb'], nn: ['nn'] };

/**
 * The locales whose files serve `tag`, the nearest first and without the base file: the candidates that the
 * Javadoc of `ResourceBundle.Control.getCandidateLocales` lists.
 */
export function candidatesOf(tag: string): string[] {
  const subtags = subtagsOf(tag);
  if (!subtags) return [];
  const { language, variant } = subtags;
  let { script, region } = subtags;
  if (language === 'zh') {
    script ||= CHINESE_SCRIPTS[region] ?? '';
    region ||= CHINESE_REGIONS[script] ?? '';
  }
  const endings = [script, ''].flatMap((each) => [[each, region, variant], [each, region], [each]]);
  const names = endings.flatMap((ending) =>
    (NORWEGIAN[language] ?? [language]).map((code) => joinSubtags(code, ...ending)),
  );
  return [...new Set(language === 'nn' ? [...names, 'no-NO', 'no'] : names)];
}

/** Where a key is looked up: the locale's own candidates, the base file, and last the source locale's. */
export function fallbackChain(tag: string, sourceTag: string): string[] {
  return [...new Set([...candidatesOf(tag), '', ...candidatesOf(sourceTag)])];
}

/**
 * Whether a message that fell back to another language keeps that language's locale. English plural forms
 * under Russian rules would give "21 file". Any other message shows its numbers and dates in the user's locale.
 */
export function needsOwnLocale(message: string): boolean {
  return /,\s*(plural|selectordinal)\s*,/i.test(message);
}
