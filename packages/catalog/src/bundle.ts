import { EN_US_PLURALS } from '@isoform/number-pattern/internal';
import { checkLocale, lookUp, quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';
import { checkFile } from './catalog.ts';
import { getOrCreate } from './collections.ts';
import { candidatesOf, englishAmong } from './locales/fallback.ts';
import { requireTag } from './locales/tag.ts';
import { isUntranslated, spell, type WrittenMessage } from './messages/reading.ts';
import { checkReadingOptions } from './options.ts';
import type { CatalogFile, ReadingOptions } from './types.ts';

/** Flat objects of messages by locale tag, with `root` for the base; or files from {@link readCatalog}. */
export type BundleMessages = Readonly<Record<string, Readonly<Record<string, string>>>> | readonly CatalogFile[];

export type BundleArguments = Readonly<Record<string, unknown>> | readonly unknown[];

export interface BundleOptions<Locale, Formatter> extends ReadingOptions {
  /** The user's locale. */
  readonly locale: Locale;
  /** Makes the formatter of a message. This picks the dialect and its options. */
  readonly formatter: (pattern: string, locale: Locale) => Formatter;
  /** The tag to look keys up by, where that is not the one that `locale` was loaded by. */
  readonly tag?: string;
  /** The locale whose messages are the last resort, and the language of the base. By default, English. */
  readonly sourceLocale?: Locale;
  /** `format` without arguments returns the message as it stands, as Spring's `MessageSource` does. */
  readonly verbatim?: boolean;
}

interface Layer {
  readonly tag: string;
  readonly find: (key: string) => WrittenMessage | undefined;
}

interface Found extends WrittenMessage {
  readonly tag: string;
}

/** What a bundle reads of a locale, where the locale has it. */
interface LocaleFields {
  readonly tag: string;
  readonly requestedTag?: string;
  readonly plurals?: unknown;
}

const HAS_PLURAL = /,\s*(plural|selectordinal)\s*,|\.match/i;

function fileLayer(file: CatalogFile): Layer {
  const { locale, entries } = checkFile(file);
  const find = (key: string): WrittenMessage | undefined => {
    const entry = entries.get(key);
    return entry && { file, entry };
  };
  return { tag: locale, find };
}

function tableLayer([name, table]: [string, Readonly<Record<string, string>>]): Layer {
  if (typeof table !== 'object' || !table) throw wrongType(`The messages of ${quote(name)}`, 'an object', table);
  const find = (key: string): WrittenMessage | undefined => {
    const message = lookUp(table, key);
    return message === undefined ? undefined : { file: {}, entry: { message } };
  };
  return { tag: requireTag(name), find };
}

function layersOf(messages: BundleMessages): Layer[] {
  if (typeof messages !== 'object' || !messages) throw wrongType('The messages', 'an object or an array', messages);
  return Array.isArray(messages) ? messages.map(fileLayer) : Object.entries(messages).map(tableLayer);
}

/** `loadLocale` gives `de` for `de-US`, and the user's file may be named for either. */
function tagsOf({ tag, requestedTag = tag }: LocaleFields): string[] {
  return [requestedTag, tag].flatMap(candidatesOf);
}

/**
 * One user's view of a catalog. It looks a key up along the fallback chain, as Java's `ResourceBundle` does, and
 * parses each message once, when it is first used.
 *
 * @example
 * ```ts
 * import locale from '@isoform/locale-data/de-AT';
 * import { MessageFormat } from '@isoform/message-format/java';
 *
 * const messages = { root: { bye: 'Bye' }, de: { hello: 'Hallo {0}' } };
 * const bundle = new MessageBundle(messages, {
 *   locale,
 *   formatter: (pattern, locale) => new MessageFormat(pattern, { locale }),
 * });
 * bundle.format('hello', ['Ada']); // => 'Hallo Ada'
 * bundle.format('bye'); // => 'Bye'
 * ```
 */
export class MessageBundle<Locale extends { readonly tag: string }, Formatter extends { format(args: never): string }> {
  readonly #options: BundleOptions<Locale, Formatter>;
  readonly #ownTags: readonly string[];
  readonly #layers: readonly Layer[];
  readonly #sourceLayers: readonly Layer[];
  /** For a plural that falls back. English forms under Russian rules would give "21 file". */
  readonly #withSourcePlurals: Locale;
  /** Bounded by the catalog, since an unknown key throws. */
  readonly #formatters = new Map<string, Formatter>();

  constructor(messages: BundleMessages, options: BundleOptions<Locale, Formatter>) {
    const names = ['locale', 'formatter', 'tag', 'sourceLocale', 'verbatim', 'empty', 'arb'] as const;
    this.#options = readOptions(options, names) as BundleOptions<Locale, Formatter>;
    const { locale, sourceLocale, formatter, tag } = this.#options;
    checkLocale(locale);
    checkReadingOptions(this.#options);
    if (typeof formatter !== 'function') throw wrongType('The option formatter', 'a function', formatter);

    const layers = layersOf(messages);
    const inOrder = (tags: readonly string[]): Layer[] =>
      [...new Set(tags)].flatMap((link) => layers.filter((layer) => layer.tag === link));
    const source: LocaleFields = sourceLocale
      ? checkLocale(sourceLocale)
      : { tag: englishAmong(layers.map((layer) => layer.tag)), plurals: EN_US_PLURALS };
    this.#ownTags = tag === undefined ? tagsOf(locale) : candidatesOf(requireTag(tag));
    this.#layers = inOrder([...this.#ownTags, '', ...tagsOf(source)]);
    this.#sourceLayers = inOrder([...tagsOf(source), '']);
    this.#withSourcePlurals = source.plurals ? { ...locale, plurals: source.plurals } : (sourceLocale as Locale);
  }

  has(key: string): boolean {
    return this.#layers.some(({ find }) => find(key));
  }

  /** The message as it is written. */
  pattern(key: string): string {
    return this.#require(key).entry.message;
  }

  /** The message's formatter, for its other methods, such as `formatToParts`. */
  formatter(key: string): Formatter {
    return getOrCreate(this.#formatters, key, () => {
      const found = this.#require(key);
      const { pattern } = spell(found, this.#find(key, this.#sourceLayers), this.#options);
      const needsSourcePlurals = !this.#ownTags.includes(found.tag) && HAS_PLURAL.test(pattern);
      return this.#options.formatter(pattern, needsSourcePlurals ? this.#withSourcePlurals : this.#options.locale);
    });
  }

  format(key: string, args: BundleArguments = []): string {
    if (this.#options.verbatim && !Object.keys(args ?? []).length) return this.pattern(key);
    return this.formatter(key).format(args as never);
  }

  #find(key: string, layers: readonly Layer[]): Found | undefined {
    let untranslated: Found | undefined;
    for (const { tag, find } of layers) {
      const message = find(key);
      if (message && !isUntranslated(message.entry, this.#options)) return { ...message, tag };
      untranslated = message ? { ...message, tag } : untranslated;
    }
    return untranslated;
  }

  #require(key: string): Found {
    const found = this.#find(key, this.#layers);
    if (!found) {
      const searched = this.#layers.map(({ tag }) => tag || 'root').join(', ') || 'any locale of the fallback chain';
      throw rangeError(`No message has the key ${quote(String(key))} in ${searched}`);
    }
    const { message } = found.entry;
    if (typeof message !== 'string') throw wrongType(`The message ${quote(key)}`, 'a string', message);
    return found;
  }
}
