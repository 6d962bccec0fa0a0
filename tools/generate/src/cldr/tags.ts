// The locales of CLDR, and how they relate.
import { cldr, supplemental } from './cldr.ts';

/** The locales that have files. */
const filed = new Set(
  cldr<{ availableLocales: { full: string[] } }>('cldr-core/availableLocales.json').availableLocales.full,
);
/** Locales such as `de-DE`, whose data is all their parent's. */
const { defaultContent } = cldr<{ defaultContent: string[] }>('cldr-core/defaultContent.json');
export const { likelySubtags } = supplemental<{ likelySubtags: Record<string, string> }>('likelySubtags');
export const { parentLocale } = supplemental<{ parentLocales: { parentLocale: Record<string, string> } }>(
  'parentLocales',
).parentLocales;

export const ROOT = 'und';

const truncated = (tag: string): string => (tag.includes('-') ? tag.slice(0, tag.lastIndexOf('-')) : ROOT);

export const parentOf = (tag: string): string => parentLocale[tag] ?? truncated(tag);

/** The locale whose files hold the data of `tag`. */
export const filedAs = (tag: string): string => (filed.has(tag) ? tag : filedAs(parentOf(tag)));

/** A locale and its ancestors, the nearest first, without the root. */
export const lineageOf = (tag: string): string[] => (tag === ROOT ? [] : [tag, ...lineageOf(parentOf(tag))]);

const depthOf = (tag: string): number => lineageOf(tag).length;

/** Every locale, parents before their children. */
export const tags: readonly string[] = [
  ...new Set([...filed, ...defaultContent.filter((tag) => filedAs(tag) !== ROOT)]),
]
  .sort()
  .sort((a, b) => depthOf(a) - depthOf(b));

export const languageOf = (tag: string): string => tag.split('-')[0] as string;

export const regionOf = (tag: string): string | undefined => /-([A-Z]{2}|\d{3})(-|$)/.exec(tag)?.[1];

/** The tag's own region, or the one where its language and script are most used. */
export function likelyRegionOf(tag: string): string {
  return regionOf(tag) ?? regionOf(likelySubtags[tag] ?? likelySubtags[languageOf(tag)] ?? '') ?? '001';
}
