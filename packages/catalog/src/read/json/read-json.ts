// The messages in a JSON file: flat or nested, plain or in descriptors, and with ARB's notes.
import { quote } from '@isoform/support/internal';
import { type Finding, type Source, unreadable } from '../../diagnostic.ts';
import { isCommonLanguage } from '../../locales/languages.ts';
import { languageOf, normalizeTag } from '../../locales/tag.ts';
import type { CatalogFile, Entry } from '../../types.ts';
import { duplicateKey } from '../duplicates.ts';
import { arbPlaceholders } from './arb-formats.ts';
import { type Descriptors, descriptorsWith, recogniseDescriptors } from './descriptors.ts';
import { refuseCompiled, refuseForeign } from './foreign.ts';
import { type JsonMember, type JsonValue, memberOf, membersOf, parseJson, textOf } from './syntax.ts';

/** Every message repeats the keys around it, so without a bound a small file could take any amount of memory. */
const MAX_PREFIX_LENGTH = 1000;
const EXTENSION_PATH = /(^|[\\/])_locales[\\/]/;
const ICU_ARGUMENT = /(^|[^{])\{\s*\w+\s*[,}]/;

export const NOT_AN_OBJECT = 'A catalog is an object: { "key": "message" }';

export interface JsonOptions {
  readonly isArb: boolean;
  /** The file's locale as far as it is known before the file is read. */
  readonly locale: string;
  readonly messageField: string | undefined;
}

export interface JsonCatalog extends Pick<CatalogFile, 'convention'> {
  readonly entries: Entry[];
  readonly findings: Finding[];
  /** From `@@locale`. */
  readonly locale?: string | undefined;
}

interface Collector {
  readonly source: Source;
  readonly fieldOf: Descriptors['fieldOf'];
  readonly entries: Entry[];
  readonly findings: Finding[];
}

/** As in `JSON.parse`, the last member of a name replaces the earlier ones whole. */
function distinct(members: readonly JsonMember[], prefix: string, { source, findings }: Collector): JsonMember[] {
  const byKey = new Map<string, JsonMember>();
  for (const member of members) {
    const earlier = byKey.get(member.key);
    if (earlier) findings.push(duplicateKey(source, prefix + member.key, earlier.keyOffset, member.keyOffset));
    byKey.set(member.key, member);
  }
  return [...byKey.values()];
}

/** A browser extension declares the `content` of `$name$`, in any letter case. */
function extensionPlaceholders(descriptor: JsonValue): Pick<Entry, 'placeholders'> {
  const declared = membersOf(memberOf(descriptor, 'placeholders')).flatMap(({ key, value }): [string, string][] => {
    const content = textOf(value, 'content');
    return content === undefined ? [] : [[key.toLowerCase(), content]];
  });
  return declared.length ? { placeholders: new Map(declared) } : {};
}

/** Lingui leaves `translation` empty until there is one. The source's text is beside it, or else is the key. */
function untranslatedText({ key, keyOffset, value }: JsonMember): Omit<Entry, 'key' | 'keyOffset'> | undefined {
  const text = memberOf(value, 'message') ?? memberOf(value, 'defaults');
  if (text?.type === 'string') return { message: text.text, messageOffset: text.offset, isUntranslated: true };
  return memberOf(value, 'origin') && { message: key, messageOffset: keyOffset + 1, isUntranslated: true };
}

function collect(members: readonly JsonMember[], prefix: string, into: Collector): void {
  for (const member of distinct(members, prefix, into)) {
    const { keyOffset } = member;
    const key = prefix + member.key;
    const field = into.fieldOf(member.value);
    const value = field === undefined ? member.value : memberOf(member.value, field);
    if (!value) {
      const message = `This object has notes but no "${field}", so it is left out. If it is a group, pass --message-field none`;
      into.findings.push({ severity: 'warning', rule: 'not-a-message', message, key, offset: member.value.offset });
    } else if (value.type === 'string') {
      const untranslated = field === 'translation' && !value.text && untranslatedText(member);
      const declared = field !== undefined && extensionPlaceholders(member.value);
      into.entries.push({
        key,
        message: value.text,
        keyOffset,
        messageOffset: value.offset,
        ...declared,
        ...untranslated,
      });
    } else if (value.type === 'literal') {
      const message = `${value.text.slice(0, 40)} is not a message, so it is left out. Put it in double quotes`;
      into.findings.push({ severity: 'warning', rule: 'not-a-message', message, key, offset: value.offset });
    } else if (key.length > MAX_PREFIX_LENGTH) {
      const cause = `The key of this group has more than ${MAX_PREFIX_LENGTH} characters; shorten it`;
      throw unreadable(into.source, keyOffset, cause, 'limit');
    } else {
      refuseCompiled(into.source, value);
      collect(value.members, `${key}.`, into);
    }
  }
}

function declaredLocale(source: Source, root: JsonValue): string | undefined {
  const value = memberOf(root, '@@locale');
  if (!value) return undefined;
  const text = 'text' in value ? value.text : '';
  const tag = value.type === 'string' && normalizeTag(text.trim());
  if (tag) return tag;
  throw unreadable(source, value.offset, `@@locale must be a locale such as "pt_BR", not ${quote(text)}`);
}

/** What a tool keeps for itself at the top of a file. */
function isSetting({ key, value }: JsonMember): boolean {
  if (key === 'smartling')
    return membersOf(value).some((setting) => /^(translate_|placeholder_|string_|variants_)/.test(setting.key));
  return key === '$schema' || (key === '@metadata' && value.type === 'object');
}

/** The members that hold messages. FormatJS's Babel plugin writes a list of descriptors, each with its `id`. */
function topMembers(source: Source, root: JsonValue, locale: string): readonly JsonMember[] {
  if (root.type === 'object') {
    const [first, second] = root.members;
    // Rails and some exports put all messages under the name of their locale.
    const isWrapped = first?.value.type === 'object' && !second && !!locale && normalizeTag(first.key) === locale;
    return isWrapped ? membersOf(first.value) : root.members.filter((member) => !isSetting(member));
  }
  const refusal = (offset: number): Error => unreadable(source, offset, NOT_AN_OBJECT);
  if (!('members' in root)) throw refusal(root.offset);
  return root.members.map(({ value }) => {
    const id = memberOf(value, 'id');
    if (id?.type !== 'string') throw refusal(root.offset);
    return { key: id.text, keyOffset: id.offset - 1, value };
  });
}

function severalLocales(members: readonly JsonMember[]): Finding | undefined {
  const keySets = members.map(({ value }) => membersOf(value)[0]?.key);
  const isLocale = ({ key }: JsonMember): boolean => isCommonLanguage(languageOf(normalizeTag(key) ?? key));
  const isAlike = keySets.length > 1 && keySets[0] !== undefined && keySets[0] === keySets[1];
  if (!isAlike || !members.every(isLocale)) return undefined;
  const message =
    'The file seems to hold several locales, which are read as groups of one. Give each locale its own file';
  return { severity: 'warning', rule: 'json-shape', message, offset: members[0]?.keyOffset };
}

/** Some programs keep ICU's messages in an extension's files, and never pass them to `i18n.getMessage`. */
function isForExtension(path: string, entries: readonly Entry[]): boolean {
  if (entries.some(({ placeholders }) => placeholders)) return true;
  const has = (syntax: RegExp): boolean => entries.some(({ message }) => syntax.test(message));
  return EXTENSION_PATH.test(path) && (has(/\$1/) || !has(ICU_ARGUMENT));
}

function readArb(source: Source, root: JsonValue): JsonCatalog {
  const notes = new Map(membersOf(root).map(({ key, value }) => [key, value]));
  const into: Collector = { source, fieldOf: () => undefined, entries: [], findings: [] };
  const messages = topMembers(source, root, '').filter(({ key }) => !key.startsWith('@'));
  collect(messages, '', into);
  const entries = into.entries.map((entry) => {
    const placeholders = arbPlaceholders(notes.get(`@${entry.key}`), into.findings);
    return placeholders ? { ...entry, placeholders } : entry;
  });
  return { entries, findings: into.findings, locale: declaredLocale(source, root), convention: 'arb' };
}

function hasArbNotes(root: JsonValue): boolean {
  const isNote = ({ key, value }: JsonMember, index: number, members: readonly JsonMember[]): boolean =>
    key === '@@locale' || (value.type === 'object' && key === `@${members[index - 1]?.key}`);
  return membersOf(root).some(isNote);
}

export function readJson(source: Source, { isArb, locale, messageField }: JsonOptions): JsonCatalog {
  const isExtensionPath = EXTENSION_PATH.test(source.path);
  // Browsers allow comments in an extension's messages.
  const root = parseJson(source, isExtensionPath);
  if (!root) return { entries: [], findings: [] };
  if (isArb || hasArbNotes(root)) return readArb(source, root);
  refuseForeign(source, root);

  const members = topMembers(source, root, locale);
  const hasOnlyMessages = isExtensionPath && members.every(({ value }) => memberOf(value, 'message'));
  const field = messageField ?? (hasOnlyMessages ? 'message' : undefined);
  const { fieldOf, warning } = field === undefined ? recogniseDescriptors(members) : descriptorsWith(field);
  const shapeWarning = warning ?? (locale ? undefined : severalLocales(members));
  const into: Collector = { source, fieldOf, entries: [], findings: shapeWarning ? [shapeWarning] : [] };
  collect(members, '', into);
  const { entries, findings } = into;
  const isExtension = members.some(({ value }) => fieldOf(value) === 'message') && isForExtension(source.path, entries);
  return { entries, findings, ...(isExtension && { convention: 'extension' }) };
}
