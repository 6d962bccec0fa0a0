// Reads a BCP 47 tag (RFC 5646) and its `-u-` extension (UTS #35, "Unicode Locale Identifier").
import { asBcp47 } from './platform-names.ts';

type Keywords = Readonly<Record<string, string | undefined>>;

/** What a locale's name asks for, in BCP 47's letter case. */
export interface Subtags {
  readonly language: string;
  readonly script?: string | undefined;
  readonly region?: string | undefined;
  /** In lower case. Java's, such as the last `JP` of `ja_JP_JP`, are among them. */
  readonly variants: readonly string[];
  readonly keywords: Keywords;
}

const LONGEST_TAG = 200;
const WELL_FORMED = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/;
const EXTENDED_LANGUAGE = /^[a-z]{3}$/;
const SCRIPT = /^[a-z]{4}$/;
const REGION = /^([a-z]{2}|\d{3})$/;

/** The two locales whose variant stands for a keyword in Java. */
const KEYWORDS_OF_JAVA_NAME: Readonly<Record<string, Keywords>> = {
  'ja-JP-jp': { ca: 'japanese' },
  'th-TH-th': { nu: 'thai' },
};

/** The subtags that follow each singleton, and under `''` those before the first. All that follows `x` is private. */
function sectionsOf(tag: string): Map<string, string[]> {
  let singleton = '';
  const sections = new Map<string, string[]>([[singleton, []]]);
  for (const subtag of tag.split('-')) {
    if (subtag.length === 1 && singleton !== 'x') singleton = subtag;
    else sections.set(singleton, [...(sections.get(singleton) ?? []), subtag]);
  }
  return sections;
}

/** A key has two characters, and its value is the longer subtags after it. Of two equal keys the first counts. */
function keywordsOf(subtags: readonly string[]): Keywords {
  const keywords: Record<string, string> = {};
  for (const [, key = '', value = ''] of `-${subtags.join('-')}`.matchAll(/-(\w\w)((?:-\w{3,})+)/g)) {
    keywords[key] ??= value.slice(1);
  }
  return keywords;
}

/** Reads a BCP 47 tag, or a locale's name in Java, Android, POSIX or ICU. A malformed one gives nothing. */
export function subtagsOf(name: string): Subtags | undefined {
  const tag = name.length <= LONGEST_TAG ? asBcp47(name) : '';
  if (!WELL_FORMED.test(tag)) return undefined;
  const sections = sectionsOf(tag);
  const [primary = '', ...rest] = sections.get('') ?? [];
  const takeNext = (shape: RegExp): string | undefined => (shape.test(rest[0] ?? '') ? rest.shift() : undefined);
  // `zh-yue` is `yue`.
  const language = takeNext(EXTENDED_LANGUAGE) ?? primary;
  const earlyScript = takeNext(SCRIPT);
  const region = takeNext(REGION)?.toUpperCase();
  // Java and POSIX name the script last. No variant of BCP 47 has four letters.
  const script = earlyScript ?? rest.find((subtag) => SCRIPT.test(subtag));
  // Dropping a region that is out of place would change the output.
  if (!region && rest.some((subtag) => REGION.test(subtag))) return undefined;

  const privateUse = sections.get('x') ?? [];
  const javaVariants = privateUse.includes('lvariant') ? privateUse.slice(privateUse.indexOf('lvariant') + 1) : [];
  const variants = [...rest.filter((subtag) => subtag !== script), ...javaVariants];
  return {
    language,
    script: script?.replace(/./, (initial) => initial.toUpperCase()),
    region,
    variants,
    keywords: {
      ...KEYWORDS_OF_JAVA_NAME[[language, region, ...variants].join('-')],
      ...keywordsOf(sections.get('u') ?? []),
    },
  };
}

/** The tag without its keywords. */
export function tagOf({ language, script, region, variants }: Subtags): string {
  return [language, script, region, ...variants].filter(Boolean).join('-');
}
