// The messages in a JSON value: flat, nested, FormatJS's `{ defaultMessage }`, and ARB.
import { quote } from '@isoform/support/internal';
import { type Finding, type Source, unreadable } from '../diagnostic.ts';
import { normalizeTag } from '../locales/tag.ts';
import type { Entry } from '../types.ts';
import { duplicateKey } from './duplicates.ts';
import { type JsonMember, type JsonValue, parseJson } from './json-syntax.ts';

/** Every message repeats the keys around it, so without a bound a small file could take any amount of memory. */
const MAX_PREFIX_LENGTH = 1000;

export interface JsonCatalog {
  readonly entries: Entry[];
  readonly findings: Finding[];
  /** From `@@locale`. */
  readonly locale?: string;
}

function memberOf(value: JsonValue, name: string): JsonValue | undefined {
  return value.type === 'object' ? value.members.findLast(({ key }) => key === name)?.value : undefined;
}

/** As in `JSON.parse`, the last member of a name replaces the earlier ones whole. */
function distinct(source: Source, members: readonly JsonMember[], prefix: string, findings: Finding[]): JsonMember[] {
  const byKey = new Map<string, JsonMember>();
  for (const member of members) {
    const earlier = byKey.get(member.key);
    if (earlier) findings.push(duplicateKey(source, prefix + member.key, earlier.keyOffset, member.keyOffset));
    byKey.set(member.key, member);
  }
  return [...byKey.values()];
}

function collect(source: Source, members: readonly JsonMember[], prefix: string, into: JsonCatalog): void {
  for (const member of distinct(source, members, prefix, into.findings)) {
    const { keyOffset } = member;
    const key = prefix + member.key;
    const value = memberOf(member.value, 'defaultMessage') ?? member.value;
    if ('members' in value) {
      if (key.length > MAX_PREFIX_LENGTH) {
        const cause = `The key of this group has more than ${MAX_PREFIX_LENGTH} characters; shorten it`;
        throw unreadable(source, keyOffset, cause, 'limit');
      }
      collect(source, value.members, `${key}.`, into);
    } else if (value.type === 'string') {
      into.entries.push({ key, message: value.text, keyOffset, messageOffset: value.offset });
    } else {
      const message = `${value.text.slice(0, 40)} is not a message, so it is left out. Put it in double quotes`;
      into.findings.push({ severity: 'warning', rule: 'not-a-message', message, key, offset: value.offset });
    }
  }
}

function declaredLocale(source: Source, value: JsonValue): string {
  const text = 'text' in value ? value.text : '';
  const tag = value.type === 'string' && normalizeTag(text.trim());
  if (tag) return tag;
  throw unreadable(source, value.offset, `@@locale must be a locale such as "pt_BR", not ${quote(text)}`);
}

export function readJson(source: Source, isArb: boolean): JsonCatalog {
  const catalog: JsonCatalog = { entries: [], findings: [] };
  const root = parseJson(source);
  if (!root) return catalog;
  if (root.type !== 'object') throw unreadable(source, root.offset, 'A catalog is an object: { "key": "message" }');
  const declared = memberOf(root, '@@locale');
  const isNote = ({ key }: JsonMember): boolean => (isArb || declared ? key.startsWith('@') : key === '$schema');
  const messages = root.members.filter((member) => !isNote(member));
  collect(source, messages, '', catalog);
  return declared ? { ...catalog, locale: declaredLocale(source, declared) } : catalog;
}
