// Gives a locale the data that a JDK has for a tag. A JDK matches tags and reads keywords by rules of its own.
import { lookUp, rangeError, type Subtags, tagOf } from '@isoform/support/internal';
import { fetchParts, fetchWhole, loadableTags } from '../fetch.ts';
import type { Locale } from '../types.ts';
import { type JdkLocale, withKeywords } from './keywords.ts';
import type { JdkData, JdkOtherTag, JdkTagTables, JdkVariants, JdkZones } from './types.ts';

export type JdkVersion = 17 | 25;

/** Those that change what the `/java` entries read, by the JDK's rules or by ICU's. */
const OBEYED_KEYWORDS = ['ca', 'cf', 'cu', 'fw', 'nu', 'rg', 'sd', 'va'];

/** The codes that `java.util.Locale` itself replaces. */
const OLD_CODES = ['in', 'iw', 'ji'];
/** Stands in `otherTags` for any language that the JDK lacks. */
const UNKNOWN_LANGUAGE = 'zxx';

export function jdkOption(jdk: unknown = 25): JdkVersion {
  if (jdk === 17 || jdk === 25) return jdk;
  const given = typeof jdk === 'number' ? jdk : `a ${typeof jdk}`;
  throw rangeError(
    `jdk must be the number 17 or 25, not ${given}. For another JDK, import the module that "isoform locale TAG --jdk PATH" prints`,
    'invalid-option',
  );
}

async function fetchJdk(tag: string, version: JdkVersion): Promise<JdkLocale> {
  const { jdkZones, jdkLists } = await fetchWhole(tag);
  if (version === 17) {
    const parts = await fetchParts<{ jdk17: JdkData; jdk17Variants: JdkVariants; jdk17Zones: JdkZones }>(tag, 'jdk17');
    return { tag, data: parts.jdk17, variants: parts.jdk17Variants, zones: parts.jdk17Zones, lists: jdkLists };
  }
  const parts = await fetchParts<{ jdk25: JdkData; jdk25Variants: JdkVariants }>(tag, 'variants');
  return { tag, data: parts.jdk25, variants: parts.jdk25Variants, zones: jdkZones as JdkZones, lists: jdkLists };
}

/** The tag whose data a JDK has for one that CLDR matches to `cldrTag`, and what it has for that. */
function matchInJdk(subtags: Subtags, cldrTag: string, { otherTags }: JdkTagTables): [string, JdkOtherTag] {
  const { language } = subtags;
  const tag = tagOf(subtags);
  for (const candidate of [tag, tagOf({ ...subtags, variants: [] }), language]) {
    const other = lookUp(otherTags, candidate);
    if (other && (candidate !== language || tag === language || OLD_CODES.includes(language)))
      return [candidate, other];
    if (candidate === cldrTag) break;
  }
  // A JDK knows an alias, such as `tl`, only as a whole tag, but for the names of zones.
  const isUnknown = tag !== language && cldrTag.split('-')[0] !== language;
  return isUnknown ? [UNKNOWN_LANGUAGE, otherTags[UNKNOWN_LANGUAGE] as JdkOtherTag] : [cldrTag, { like: cldrTag }];
}

/** The JDK's locale for the language, script, region and variants of a tag. */
async function nearestJdkLocale(subtags: Subtags, cldrTag: string, version: JdkVersion): Promise<JdkLocale> {
  const { region } = subtags;
  const matched = await fetchJdk(cldrTag, version);
  const { tables } = matched.variants;
  const [tag, { like, changes, zones }] = matchInJdk(subtags, cldrTag, tables);
  // A bundle may have been limited to a few locales.
  const base = like !== cldrTag && loadableTags().includes(like) ? await fetchJdk(like, version) : matched;
  const hasOtherRegion = region !== undefined && !tag.split('-').includes(region);
  const regional = hasOtherRegion ? (lookUp(tables.regions, region) ?? tables.regions.ZZ) : undefined;
  if (!regional && !changes && !zones && tag !== UNKNOWN_LANGUAGE) return base;
  return {
    ...base,
    tag: undefined,
    data: { ...base.data, ...changes, ...regional },
    zones: tag === UNKNOWN_LANGUAGE ? matched.zones : { ...base.zones, ...zones },
  };
}

export async function withJdk(
  request: Subtags,
  version: JdkVersion,
  cldrLocale: (subtags: Subtags) => Promise<Locale>,
): Promise<Locale> {
  const { keywords } = request;
  const locale = await cldrLocale(request);
  // CLDR's locale carries what JDK 25 has for its own tag.
  const mayCarryAll = version === 25 && OBEYED_KEYWORDS.every((key) => !keywords[key]);
  if (mayCarryAll && tagOf(request) === locale.tag) return locale;
  const own = await nearestJdkLocale(request, locale.tag, version);
  if (mayCarryAll && own.tag === locale.tag) return locale;

  const region = /^([a-z]{2})zzzz$/.exec(keywords.rg ?? '')?.[1]?.toUpperCase();
  const abroad = region ? { ...request, region, keywords: {} } : undefined;
  const regional = abroad && (await nearestJdkLocale(abroad, (await cldrLocale(abroad)).tag, version));
  const { data, zones, lists } = withKeywords(own, regional, request);
  return { ...locale, jdk: data, jdkZones: zones, jdkLists: lists };
}
