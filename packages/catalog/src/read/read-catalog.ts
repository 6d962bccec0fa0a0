import { oneOf, wrongType } from '@isoform/support/internal';
import { diagnose, type Finding, type Source, unreadable } from '../diagnostic.ts';
import { type GuessOptions, guessLocale } from '../locales/guess.ts';
import { requireTag } from '../locales/tag.ts';
import type { CatalogFile, Dialect, Entry, FileFormat } from '../types.ts';
import { decode } from './decode.ts';
import { indexEntries } from './duplicates.ts';
import { readJson } from './json.ts';
import { readProperties } from './properties.ts';

/** The largest file that {@link readCatalog} takes: 64 MB. */
export const MAX_FILE_BYTES = 67_108_864;

export interface ReadOptions extends GuessOptions {
  /** By default, from the path's extension. */
  readonly format?: FileFormat;
  /** By default `java` for `.properties`, and `icu` otherwise. */
  readonly dialect?: Dialect;
  /** Overrides `@@locale` and the path. `root` makes it a base file. */
  readonly locale?: string;
  /** The code page of bytes without a byte order mark, by a name that `TextDecoder` knows. */
  readonly encoding?: string;
}

function formatOf(path: string): FileFormat {
  const extension = /\.(properties|json|arb)$/i.exec(path)?.[1];
  if (extension) return extension.toLowerCase() as FileFormat;
  throw unreadable({ path, text: '' }, undefined, 'The name of a catalog file ends in .properties, .json or .arb');
}

function textOf(path: string, content: string | Uint8Array, encoding?: string): { text: string; warning?: Finding } {
  if (typeof content !== 'string' && !(ArrayBuffer.isView(content) && content.BYTES_PER_ELEMENT === 1)) {
    throw wrongType('The content', 'a string or a Uint8Array', content);
  }
  if (content.length > MAX_FILE_BYTES) {
    throw unreadable({ path, text: '' }, undefined, 'The file is larger than 64 MB; split it', 'limit');
  }
  return typeof content === 'string' ? { text: content.replace(/^\ufeff/, '') } : decode(content, path, encoding);
}

function parse(source: Source, format: FileFormat): { entries: Iterable<Entry>; findings: Finding[]; locale?: string } {
  return format === 'properties'
    ? { entries: readProperties(source), findings: [] }
    : readJson(source, format === 'arb');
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
export function readCatalog(path: string, content: string | Uint8Array, options: ReadOptions = {}): CatalogFile {
  if (typeof path !== 'string') throw wrongType('The path', 'a string', path);
  const format = oneOf('format', options.format ?? formatOf(path), ['properties', 'json', 'arb']);
  const dialect = oneOf('dialect', options.dialect ?? (format === 'properties' ? 'java' : 'icu'), ['icu', 'java']);
  const { text, warning } = textOf(path, content, options.encoding);
  const source = { path, text };
  const { entries, findings, locale: declared } = parse(source, format);
  if (warning) findings.push(warning);
  return {
    ...source,
    format,
    dialect,
    ...guessLocale(path, { ...options, locale: options.locale === undefined ? declared : requireTag(options.locale) }),
    entries: indexEntries(source, entries, findings),
    diagnostics: findings.map((finding) => diagnose(source, finding)),
  };
}
