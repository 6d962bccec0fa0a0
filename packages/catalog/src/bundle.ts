import { checkLocale, quote, rangeError, wrongType } from '@isoform/support/internal';
import { candidatesOf, fallbackChain, needsOwnLocale } from './locales/fallback.ts';
import { requireTag } from './locales/tag.ts';
import type { CatalogFile } from './types.ts';

/** Flat objects of messages by locale tag, with `root` for the base; or files from {@link readCatalog}. */
export type BundleMessages = Readonly<Record<string, Readonly<Record<string, string>>>> | readonly CatalogFile[];

export type BundleArguments = Readonly<Record<string, unknown>> | readonly unknown[];

export interface BundleOptions<Locale, Formatter> {
  /** The user's locale. */
  readonly locale: Locale;
  /** Makes the formatter of a message. This picks the dialect and its options. */
  readonly formatter: (pattern: string, locale: Locale) => Formatter;
  /** The tag to look keys up by, where that is not `locale.tag`. */
  readonly tag?: string;
  /** The locale whose messages are the last resort, and the language of the base. */
  readonly sourceLocale?: Locale;
  /** `format` without arguments returns the message as it stands, as Spring's `MessageSource` does. */
  readonly verbatim?: boolean;
}

interface Layer {
  readonly tag: string;
  readonly lookUp: (key: string) => string | undefined;
}

function layersOf(messages: BundleMessages): Layer[] {
  if (typeof messages !== 'object' || !messages) throw wrongType('The messages', 'an object or an array', messages);
  if (Array.isArray(messages)) {
    return (messages as readonly CatalogFile[]).map((file) => {
      if (!(file?.entries instanceof Map)) throw wrongType('A file', 'a result of readCatalog', file);
      return { tag: file.locale, lookUp: (key) => file.entries.get(key)?.message };
    });
  }
  return Object.entries(messages).map(([name, table]) => {
    if (typeof table !== 'object' || !table) throw wrongType(`The messages of ${quote(name)}`, 'an object', table);
    return { tag: requireTag(name), lookUp: (key) => (Object.hasOwn(table, key) ? table[key] : undefined) };
  });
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
  /** Bounded by the catalog, since an unknown key throws. */
  readonly #formatters = new Map<string, Formatter>();

  constructor(messages: BundleMessages, options: BundleOptions<Locale, Formatter>) {
    this.#options = { ...options };
    const { locale, sourceLocale, formatter, tag = checkLocale(locale).tag } = this.#options;
    if (typeof formatter !== 'function') throw wrongType('The option formatter', 'a function', formatter);
    const layers = layersOf(messages);
    const chain = fallbackChain(requireTag(tag), sourceLocale ? checkLocale(sourceLocale).tag : '');
    this.#ownTags = candidatesOf(tag);
    this.#layers = chain.flatMap((link) => layers.filter((layer) => layer.tag === link));
  }

  has(key: string): boolean {
    return this.#layers.some(({ lookUp }) => lookUp(key) !== undefined);
  }

  /** The message as it is written. */
  pattern(key: string): string {
    return this.#find(key).pattern;
  }

  /** The message's formatter, for its other methods, such as `formatToParts`. */
  formatter(key: string): Formatter {
    let formatter = this.#formatters.get(key);
    if (!formatter) {
      const { pattern, tag } = this.#find(key);
      const { locale, sourceLocale = locale } = this.#options;
      const keepsOwnLocale = !this.#ownTags.includes(tag) && needsOwnLocale(pattern);
      formatter = this.#options.formatter(pattern, keepsOwnLocale ? sourceLocale : locale);
      this.#formatters.set(key, formatter);
    }
    return formatter;
  }

  format(key: string, args: BundleArguments = []): string {
    if (this.#options.verbatim && !Object.keys(args ?? []).length) return this.pattern(key);
    return this.formatter(key).format(args as never);
  }

  #find(key: string): { pattern: string; tag: string } {
    for (const { tag, lookUp } of this.#layers) {
      const pattern = lookUp(key);
      if (typeof pattern === 'string') return { pattern, tag };
      if (pattern !== undefined) throw wrongType(`The message ${quote(key)}`, 'a string', pattern);
    }
    const searched = this.#layers.map(({ tag }) => tag || 'root').join(', ') || 'any locale of the fallback chain';
    throw rangeError(`No message has the key ${quote(String(key))} in ${searched}`);
  }
}
