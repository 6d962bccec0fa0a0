import { oneOf, rangeError, wrongType } from '@isoform/support/internal';
import { verbatimHint } from '../check/verbatim-hint.ts';
import { byPlace, type Finding } from '../diagnostic.ts';
import { localeOf } from '../locales/load.ts';
import { isVerbatim, literal, parseOrFault } from '../messages/parse.ts';
import { progressOf } from '../progress.ts';
import { locate } from '../read/locate.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Dialect, MessageOptions } from '../types.ts';
import { changeFinder, printAsIcu } from './to-icu.ts';
import { type Pairs, writeJson, writeProperties } from './write.ts';

export interface ConvertOptions extends Partial<CatalogOptions> {
  /** `json` is one flat object. */
  readonly to: 'json' | 'properties';
  /** `icu` rewrites Java's messages, and needs `loadLocale`. By default the messages stay as they are. */
  readonly toDialect?: Dialect;
  /** Writes every character outside ASCII as `\uXXXX`, as Java 8 needs. */
  readonly ascii?: boolean;
}

export interface Conversion {
  readonly text: string;
  /** A warning for each message whose output changes, and an error for each broken one, which is copied as it is. */
  readonly diagnostics: Diagnostic[];
}

function convertMessage(
  message: string,
  options: MessageOptions,
  findChanges: ReturnType<typeof changeFinder>,
): { converted: string; findings: Finding[] } {
  const parsed = isVerbatim(message, undefined, 'java', options)
    ? { tree: literal(message) }
    : parseOrFault(message, 'java', options);
  if (parsed.fault) return { converted: message, findings: [parsed.fault] };
  const converted = printAsIcu(parsed.tree, options.tags);
  const { fault } = parseOrFault(converted, 'icu', options);
  if (!fault) return { converted, findings: findChanges(parsed.tree) };
  const cause = `ICU rejects this message; rewrite it by hand. ${fault.message}`;
  return { converted, findings: [{ severity: 'error', rule: 'changed-output', message: cause }] };
}

async function toIcu(file: CatalogFile, options: CatalogOptions, diagnostics: Diagnostic[]): Promise<Pairs> {
  const findChanges = changeFinder(
    await localeOf(file, file.locale || options.sourceLocale || 'en', options, diagnostics),
  );
  const step = progressOf(file.entries.size, options.onProgress);
  diagnostics.push(...verbatimHint(file, options));
  return [...file.entries.values()].map((entry) => {
    step();
    const { converted, findings } = convertMessage(entry.message, options, findChanges);
    for (const diagnostic of locate(file, entry, findings)) diagnostics.push(diagnostic);
    return [entry.key, converted];
  });
}

/**
 * Writes a file's messages in another format, and if asked in ICU's dialect. Comments and notes are not carried over.
 *
 * @example
 * ```ts
 * import { loadLocale } from '@isoform/locale-data';
 *
 * const file = readCatalog('app_fr.properties', "open=Impossible d''ouvrir {0}");
 * const { text } = await convertCatalog(file, { to: 'json', toDialect: 'icu', loadLocale });
 * JSON.parse(text); // => { open: "Impossible d'ouvrir {0}" }
 * ```
 */
export async function convertCatalog(file: CatalogFile, options: ConvertOptions): Promise<Conversion> {
  if (!(file?.entries instanceof Map)) throw wrongType('The file', 'a result of readCatalog', file);
  const write = oneOf('to', options?.to, ['json', 'properties']) === 'json' ? writeJson : writeProperties;
  const toDialect = oneOf('toDialect', options.toDialect ?? file.dialect, ['icu', 'java']);
  if (toDialect === 'java' && file.dialect === 'icu') {
    throw rangeError(
      "ICU's messages cannot be converted to Java's, which has no names, plurals or selects",
      'unsupported',
    );
  }
  const diagnostics = [...file.diagnostics];
  const pairs: Pairs =
    toDialect === file.dialect
      ? [...file.entries.values()].map(({ key, message }) => [key, message])
      : await toIcu(file, options as CatalogOptions, diagnostics);
  return { text: write(pairs, !!options.ascii), diagnostics: diagnostics.sort(byPlace) };
}
