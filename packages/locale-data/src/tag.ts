import { quote, rangeError, wrongType } from '@isoform/support/internal';

/** What a locale's name asks for, in BCP 47's letter case. */
export interface Subtags {
  readonly language: string;
  readonly script?: string | undefined;
  readonly region?: string | undefined;
  readonly variant?: string | undefined;
  readonly numberingSystem?: string | undefined;
}

const LONGEST_TAG = 200;
const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{1,8})*)$/;

/** Reads a BCP 47 tag, or a name as Java prints it: `pt_BR`, `sr_RS_#Latn`, `th_TH_TH_#u-nu-thai`. */
export function readTag(tag: string): Subtags {
  if (typeof tag !== 'string') throw wrongType('The tag', 'a string', tag);
  const [name = '', afterHash = ''] = tag.slice(0, LONGEST_TAG).toLowerCase().replace(/[-_]+/g, '-').split(/-?#/);
  const match = tag.length <= LONGEST_TAG && TAG.exec(name);
  if (!match) throw rangeError(`${quote(tag)} is not a locale; write a tag such as "de" or "pt-BR"`, 'unknown-locale');
  const [, language = '', script = /^[a-z]{4}\b/.exec(afterHash)?.[0], region, rest = ''] = match;
  const [extensions = ''] = `${rest}-${afterHash}`.split('-x-');
  return {
    language,
    script: script?.replace(/./, (initial) => initial.toUpperCase()),
    region: region?.toUpperCase(),
    variant: /^-(\w{2,})/.exec(rest)?.[1],
    numberingSystem: /-u(?:-\w{2,})*?-nu-(\w+)/.exec(extensions)?.[1],
  };
}
