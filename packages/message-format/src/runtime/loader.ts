// `loadMessages` of a compiled catalog, and the `t` that it gives.
import { quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';
import { type Arguments, checkArguments, chunksOf, type MessagePart } from '../steps/operations.ts';
import type { OffsetAt } from './coded-date.ts';
import type { Formats, Print } from './messages.ts';

export interface LoadOptions {
  /** `UTC`, `local`, an offset such as `+05:30`, or an IANA name. The default is the one that `compile` was given. */
  readonly timeZone?: string | undefined;
}

/** One viewer's module. */
interface Chunk {
  /** By key, without a prototype. */
  readonly texts: Readonly<Record<string, string | Print>>;
  makeFormats(timeZone: string | undefined, offsetAt: OffsetAt | undefined): Formats;
}

/** What a catalog's index says of it. */
interface Index extends LoadOptions {
  /** By tag. */
  readonly chunks: Readonly<Record<string, () => Chunk | Promise<Chunk>>>;
  /** For other tags, in lower case, the tag of the chunk that serves them. */
  readonly aliases: Readonly<Record<string, string>>;
  readonly fallback: string;
  /** Present if any viewer has a `codedDate`. */
  readonly loadZone?: (id: string | undefined) => Promise<OffsetAt>;
}

interface Translate {
  (key: string, args?: Arguments): string;
  rich(key: string, args?: Arguments): unknown[];
  readonly locale: string;
}

/** The first language that has a chunk wins. A tag is tried whole, cut short, and with its region but not its script. */
function bestTag({ chunks, aliases, fallback }: Index, languages: unknown): string {
  const tags = new Map(Object.entries(aliases));
  for (const tag of Object.keys(chunks)) tags.set(tag.toLowerCase(), tag);
  for (const wanted of [languages].flat()) {
    if (typeof wanted !== 'string') throw wrongType('A language', 'a tag such as de-CH', wanted);
    const [language, ...rest] = wanted.toLowerCase().split(/[-_]/);
    const endings = [
      rest.slice(0, 3),
      rest.slice(0, 2),
      rest.slice(0, 1),
      rest[0]?.length === 4 ? rest.slice(1, 2) : [],
      [],
    ];
    const found = endings.map((ending) => tags.get([language, ...ending].join('-'))).find(Boolean);
    if (found) return found;
  }
  return fallback;
}

/** React wants a key on each element of an array. Its elements are frozen, and have fields that a spread would drop. */
function withKeys(chunks: readonly unknown[]): unknown[] {
  return chunks.map((chunk, index) => {
    const element = chunk as { $$typeof?: unknown; key?: unknown } | null | undefined;
    if (!element?.$$typeof || element.key !== null) return chunk;
    const key = { value: String(index), enumerable: true };
    return Object.create(Object.getPrototypeOf(element), { ...Object.getOwnPropertyDescriptors(element), key });
  });
}

/** The content that a tag's function gets is an array for React too. */
function withKeyedContent(args: Arguments): Arguments {
  const entries = Object.entries(args).map(([name, value]) => [
    name,
    typeof value === 'function' ? (chunks: unknown[], ...more: unknown[]) => value(withKeys(chunks), ...more) : value,
  ]);
  return Object.fromEntries(entries);
}

function translator(locale: string, texts: Chunk['texts'], formats: Formats): Translate {
  function messageOf(key: string): string | Print {
    const message = texts[key];
    if (message === undefined) throw rangeError(`No message has the key ${quote(String(key))} in ${locale}`);
    return message;
  }

  function translate(key: string, args: Arguments = {}): string {
    const message = messageOf(key);
    return typeof message === 'string' ? message : message(checkArguments(args), formats);
  }

  function rich(key: string, args: Arguments = {}): unknown[] {
    const message = messageOf(key);
    if (typeof message === 'string') return message ? [message] : [];
    const parts: MessagePart[] = [];
    message(withKeyedContent(checkArguments(args)), formats, parts);
    return withKeys(chunksOf(parts));
  }

  return Object.assign(translate, { rich, locale });
}

/** Makes the `loadMessages` of a catalog. */
export function messageLoader(
  index: Index,
): (languages: string | readonly string[], options?: LoadOptions) => Promise<Translate> {
  return async (languages, options) => {
    const { timeZone = index.timeZone } = readOptions(options, ['timeZone']);
    const tag = bestTag(index, languages);
    const [chunk, offsetAt] = await Promise.all([index.chunks[tag]?.() as Promise<Chunk>, index.loadZone?.(timeZone)]);
    return translator(tag, chunk.texts, chunk.makeFormats(timeZone, offsetAt));
  };
}
