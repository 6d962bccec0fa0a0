import { quote, rangeError } from '@isoform/support/internal';

const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3})){0,3})$/;

/** The codes that ISO 639 withdrew and that Java's bundles still have. */
const RENAMED_LANGUAGES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };

export interface Subtags {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

/** The subtags of a BCP 47 tag or a Java name, each in its usual case, or `''`. Extensions are dropped. */
export function subtagsOf(name: string): Subtags | undefined {
  const match = TAG.exec(
    name
      .toLowerCase()
      .replaceAll('_', '-')
      .split(/-[ux]-/)[0] as string,
  );
  if (!match) return undefined;
  const [, language = '', script = '', region = '', variant = ''] = match;
  return {
    language: RENAMED_LANGUAGES[language] ?? language,
    script: script.charAt(0).toUpperCase() + script.slice(1),
    region: region.toUpperCase(),
    variant: variant.slice(1),
  };
}

export function joinSubtags(...subtags: string[]): string {
  return subtags.filter(Boolean).join('-');
}

/** `pt_br` is `pt-BR`. What is not shaped like a locale is `undefined`. */
export function normalizeTag(name: string): string | undefined {
  const subtags = subtagsOf(name);
  return subtags && joinSubtags(subtags.language, subtags.script, subtags.region, subtags.variant);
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
