// The tag that a catalog knows a file by: one spelling for each locale, without extensions.
import { lookUp, quote, rangeError, subtagsOf, type Table } from '@isoform/support/internal';

/** The codes that ISO 639 withdrew and that Java's bundles still have. */
const RENAMED_LANGUAGES: Table<string> = { iw: 'he', in: 'id', ji: 'yi' };

/** Bundles from before Java 7 have their script as a variant, as in `sr_RS_latin`. */
const SCRIPT_VARIANTS: Table<string> = { latin: 'Latn', cyrillic: 'Cyrl' };

/** Each is `''` if the tag has none. */
export interface TagParts {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

export function partsOf(name: string): TagParts | undefined {
  const subtags = subtagsOf(name);
  if (!subtags) return undefined;
  const { language, script = '', region = '' } = subtags;
  const variant = subtags.variants.join('-');
  // Java's name for Nynorsk is `no_NO_NY`.
  if (language === 'no' && variant === 'ny') return { language: 'nn', script, region, variant: '' };
  const namedScript = lookUp(SCRIPT_VARIANTS, variant);
  if (namedScript) return { language, script: namedScript, region, variant: '' };
  return { language: lookUp(RENAMED_LANGUAGES, language) ?? language, script, region, variant };
}

export function joinSubtags(...subtags: string[]): string {
  return subtags.filter(Boolean).join('-');
}

/** `pt_br` is `pt-BR`. What is not shaped like a locale is `undefined`. */
export function normalizeTag(name: string): string | undefined {
  const parts = partsOf(name);
  return parts && joinSubtags(parts.language, parts.script, parts.region, parts.variant);
}

/** The tag for a locale that the user named. `root` and `''` name the base file. */
export function requireTag(name: string): string {
  const tag = name === '' || name === 'root' ? '' : normalizeTag(String(name));
  if (tag !== undefined) return tag;
  throw rangeError(`${quote(String(name))} is not a locale; write a tag such as de or pt-BR`, 'invalid-option');
}

export function languageOf(tag: string): string {
  return tag.split('-', 1)[0] as string;
}
