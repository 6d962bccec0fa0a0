import { oneOf, readOptions, wrongType } from '@isoform/support/internal';
import { diagnose, type Finding, type Source, unreadable } from '../diagnostic.ts';
import { likelyCurrency } from '../locales/languages.ts';
import { requireTag } from '../locales/tag.ts';
import { type GuessOptions, guessLocale } from '../paths/guess.ts';
import type { Place } from '../paths/layout.ts';
import { formatOf } from '../paths/readings.ts';
import type { AnyDialect, CatalogFile, Dialect, Entry, FileFormat } from '../types.ts';
import { type Decoded, type DecodeOptions, decode } from './decode.ts';
import { indexEntries } from './duplicates.ts';
import { type JsonCatalog, readJson } from './json/read-json.ts';
import { readProperties } from './properties.ts';

/** The largest file that {@link readCatalog} takes: 64 MB. */
export const MAX_FILE_BYTES = 67_108_864;

/** `Name` is the type of `dialect`. To have `mf2` in it, write `ReadOptions<AnyDialect>`. */
export interface ReadOptions<Name extends AnyDialect = Dialect> extends GuessOptions {
  /** By default, from the path's extension. */
  readonly format?: FileFormat;
  /** By default `java` for `.properties`, and `icu` otherwise. */
  readonly dialect?: Name;
  /** Overrides `@@locale` and the path. `root` makes it a base file. */
  readonly locale?: string;
  /** The code page of bytes without a byte order mark, by a name that `TextDecoder` knows. */
  readonly encoding?: string;
  /** The language of a base file, which is evidence for its code page. */
  readonly sourceLocale?: string | undefined;
  /**
   * In JSON, the member that holds the message in an object with notes, such as `message`. With `none`, every object
   * is a group of messages. By default the file as a whole decides.
   */
  readonly messageField?: string | undefined;
}

export type ContentOptions = Omit<ReadOptions<AnyDialect>, keyof GuessOptions | 'locale'>;

/** A file that has yet to be given its place, which its `@@locale` may change. */
export interface Content {
  readonly declaredLocale: string | undefined;
  at(place: Place): CatalogFile;
}

export function tooLarge(path: string): Error {
  return unreadable({ path, text: '' }, undefined, 'The file is larger than 64 MB; split it', 'limit');
}

/** Unlike `instanceof`, this knows the arrays of another realm, as a test in jsdom has them. */
function bytesOf(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content) && (content as Uint8Array).BYTES_PER_ELEMENT === 1) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  throw wrongType('The content', 'a string or a Uint8Array', content);
}

function textOf(content: string | Uint8Array, options: DecodeOptions): Decoded {
  const checked = typeof content === 'string' ? content : bytesOf(content);
  if (checked.length > MAX_FILE_BYTES) throw tooLarge(options.path);
  return typeof checked === 'string' ? { text: checked.replace(/^\ufeff/, '') } : decode(checked, options);
}

function requireFormat(path: string, format = formatOf(path)): FileFormat {
  if (format) return oneOf('format', format, ['properties', 'json', 'arb']);
  throw unreadable({ path, text: '' }, undefined, 'The name of a catalog file ends in .properties, .json or .arb');
}

/** @param locale As far as it is known without the content. */
export function readContent(
  path: string,
  content: string | Uint8Array,
  locale: string,
  options: ContentOptions,
): Content {
  const { encoding, sourceLocale = '', messageField } = options;
  const format = requireFormat(path, options.format);
  const dialect = oneOf('dialect', options.dialect ?? (format === 'properties' ? 'java' : 'icu'), [
    'icu',
    'java',
    'mf2',
  ]);
  if (messageField !== undefined && typeof messageField !== 'string') {
    throw wrongType('The option messageField', 'a string', messageField);
  }
  const writtenIn = locale || requireTag(sourceLocale);
  const allowsLatin1 = format === 'properties';
  const { text, warning } = textOf(content, { path, encoding, locale: writtenIn, allowsLatin1 });
  const source: Source = { path, text };
  const json: JsonCatalog | undefined =
    format === 'properties' ? undefined : readJson(source, { isArb: format === 'arb', locale, messageField });
  const findings: Finding[] = (json?.findings ?? []).concat(warning ?? []);
  const entries: ReadonlyMap<string, Entry> = indexEntries(source, json?.entries ?? readProperties(source), findings);
  const diagnostics = findings.map((finding) => diagnose(source, finding));
  const convention = dialect === 'icu' ? json?.convention : undefined;
  return {
    declaredLocale: json?.locale,
    at: (place) => ({
      ...source,
      format,
      ...(dialect === 'mf2' ? { dialect: 'icu', syntax: dialect } : { dialect }),
      ...place,
      entries,
      diagnostics,
      ...(convention && { convention }),
      ...(convention === 'arb' && { currency: likelyCurrency(place.locale || writtenIn) }),
    }),
  };
}

/**
 * Reads one `.properties`, JSON or ARB file. The path gives its format and locale, and names it in errors.
 * The messages are not parsed yet: that is the job of {@link checkCatalogs}.
 *
 * @throws A `SyntaxError` for a broken or ambiguous file, or a `RangeError` for one past a limit. Either has a `diagnostic`.
 * @example
 * ```ts
 * const file = readCatalog('i18n/messages_pt_BR.properties', 'greeting = Ol\\u00e1, {0}');
 * file.locale; // => 'pt-BR'
 * file.entries.get('greeting')?.message; // => 'Olá, {0}'
 * ```
 */
export function readCatalog(
  path: string,
  content: string | Uint8Array,
  options: ReadOptions<AnyDialect> = {},
): CatalogFile {
  const read = readOptions(options, [
    'format',
    'dialect',
    'locale',
    'encoding',
    'sourceLocale',
    'messageField',
    'isLanguage',
    'paths',
  ]);
  const locale = read.locale === undefined ? undefined : requireTag(read.locale);
  const place = guessLocale(path, { ...read, locale });
  const { declaredLocale, at } = readContent(path, content, place.locale, read);
  const isRedeclared = locale === undefined && declaredLocale !== undefined && declaredLocale !== place.locale;
  return at(isRedeclared ? guessLocale(path, { ...read, locale: declaredLocale }) : place);
}
