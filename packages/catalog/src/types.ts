import type { MessageFormatOptions } from '@isoform/message-format';

/** Whose message syntax and output a catalog has: ICU's `MessageFormat`, or `java.text.MessageFormat`. */
export type Dialect = 'icu' | 'java';

/** One of those, or Unicode's MessageFormat 2. */
export type AnyDialect = Dialect | 'mf2';

export type FileFormat = 'properties' | 'json' | 'arb';

/** One message, and its place in the text of its file. */
export interface Entry {
  /** The keys of nested JSON are joined by dots. */
  readonly key: string;
  /** The message, with the file format's escapes resolved. */
  readonly message: string;
  readonly keyOffset: number;
  readonly messageOffset: number;
  /**
   * What the file declares about the placeholders, by name. In ARB it is the ICU syntax that prints the value, and in a
   * browser extension the placeholder's `content`. A translation also has those of its source message.
   * @internal
   */
  readonly placeholders?: ReadonlyMap<string, string>;
  /**
   * The file marks the key as having no translation, and `message` is its copy of the source's.
   * @internal
   */
  readonly isUntranslated?: boolean;
}

/** One locale's file of a catalog. */
export interface CatalogFile {
  readonly path: string;
  /** The decoded content, without a byte order mark. Offsets count its UTF-16 units. */
  readonly text: string;
  readonly format: FileFormat;
  /** For MessageFormat 2 it is `icu`, whose locale data that has. */
  readonly dialect: Dialect;
  /** Present where the messages are in MessageFormat 2. */
  readonly syntax?: 'mf2';
  /** The path without its locale and extension. Files that share it are one catalog. */
  readonly catalog: string;
  /** A BCP 47 tag, or `''` for a base file such as `messages.properties`. */
  readonly locale: string;
  /** By key, in the file's order. A key that is given twice has its last message. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** What was wrong with the file but did not stop the reading, such as a duplicate key. */
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Whose conventions the messages follow, where they are not simply patterns of the dialect.
   * @internal
   */
  readonly convention?: 'arb' | 'extension';
  /**
   * In ARB, the currency of a placeholder that names none.
   * @internal
   */
  readonly currency?: string;
}

/** The kinds of fault. Later releases may add to them. */
export type Rule =
  | 'unreadable-file'
  | 'encoding'
  | 'json-shape'
  | 'duplicate-key'
  | 'not-a-message'
  | 'duplicate-locale'
  | 'unknown-locale'
  | 'no-source'
  | 'syntax'
  | 'unsupported'
  | 'bad-expression'
  | 'named-style'
  | 'swallowed-placeholder'
  | 'lost-apostrophe'
  | 'arb-reading'
  | 'empty-translation'
  | 'no-currency'
  | 'unknown-argument'
  | 'argument-type'
  | 'dropped-argument'
  | 'missing-plural'
  | 'unused-plural'
  | 'missing-keys'
  | 'renamed-export'
  | 'changed-output';

/** A fault in a file. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly rule: Rule;
  /** The cause and the remedy. It may quote the file, so escape it for a terminal or a page. */
  readonly message: string;
  readonly path: string;
  /** Counted from 1. A fault of the whole file is at line 1, column 1, and has no `excerpt`. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
  readonly key?: string;
  /** The line on either side of the fault. A side that is cut short has `…` at the cut. */
  readonly excerpt?: { readonly before: string; readonly after: string };
}

/** The part of a locale that catalogs read. `loadLocale` of `@isoform/locale-data` gives it. */
export type Locale = NonNullable<MessageFormatOptions['locale']>;

/** Options for what a file leaves open. Without one, a file to which it matters gets a warning. */
export interface ReadingOptions {
  /** An empty translation gives way to its fallback, or is kept, as it is by default. */
  readonly empty?: 'fallback' | 'keep' | undefined;
  /**
   * Whose rules the messages of ARB files follow: ICU's (the default), Flutter's, or Flutter's with its setting
   * `use-escaping`.
   */
  readonly arb?: 'icu' | 'flutter' | 'flutter-escaping' | undefined;
}

/** How the program that uses a catalog reads its messages. */
export interface MessageOptions extends ReadingOptions {
  /** `<b>…</b>` is a tag that calls a function among the arguments, as with the `tags` of `MessageFormat`. */
  readonly tags?: boolean;
  /**
   * A message without arguments is printed as it stands, as Spring does: its apostrophes and braces are text.
   * By default it is formatted like any other, and `false` says that this is meant.
   */
  readonly verbatim?: boolean;
}

export interface CatalogOptions extends MessageOptions {
  /** `loadLocale` of `@isoform/locale-data`. */
  readonly loadLocale: (tag: string) => Promise<Locale>;
  /** The locale that the others are translated from, and the language of base files. By default, English. */
  readonly sourceLocale?: string;
  /** The viewers' locales, such as `de-CH`. Each gets its language's messages with its own numbers, currency and dates. */
  readonly locales?: readonly string[] | undefined;
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}
