import { oneOf, rangeError } from '@isoform/support/internal';
import { checkFile } from '../catalog.ts';
import { checkMessage, sourceMessageOf } from '../check/check-message.ts';
import { type OpenQuestion, reportOpenQuestions } from '../check/open-questions.ts';
import { byPlace, diagnose, type Finding } from '../diagnostic.ts';
import { DEFAULT_SOURCE } from '../locales/fallback.ts';
import { localeOf, unknownLocale } from '../locales/load.ts';
import { languageOf } from '../locales/tag.ts';
import { parseEntry, parseOrFault } from '../messages/parse.ts';
import { type FileEntry, isUntranslated, spell } from '../messages/reading.ts';
import { readCatalogOptions } from '../options.ts';
import { progressOf } from '../progress.ts';
import { locate } from '../read/locate.ts';
import type {
  AnyDialect,
  CatalogFile,
  CatalogOptions,
  Diagnostic,
  Dialect,
  Entry,
  Locale,
  MessageOptions,
} from '../types.ts';
import { changeFinder, printAsIcu } from './to-icu.ts';
import { type Mf2Converter, mf2Converter } from './to-mf2.ts';
import { writeJson, writeProperties } from './write.ts';

/** `Name` is the type of `toDialect`. To have `mf2` in it, write `ConvertOptions<AnyDialect>`. */
export interface ConvertOptions<Name extends AnyDialect = Dialect> extends Partial<CatalogOptions> {
  /** `json` is one flat object. */
  readonly to: 'json' | 'properties';
  /** `icu` rewrites Java's messages, and `mf2` those of both; either needs `loadLocale`. By default the messages stay as they are. */
  readonly toDialect?: Name;
  /** Writes every character outside ASCII as `\uXXXX`, as Java 8 needs. */
  readonly ascii?: boolean;
  /** The source locale's file. In ARB, it declares the formats of a translation's placeholders. */
  readonly source?: CatalogFile | undefined;
}

export interface Conversion {
  readonly text: string;
  /** A warning for each message whose output changes, and an error for each that is broken or cannot be converted, which is copied as it is. */
  readonly diagnostics: Diagnostic[];
}

interface Converted {
  readonly pattern: string;
  readonly findings: readonly Finding[];
  readonly question?: OpenQuestion | undefined;
}

interface Job {
  readonly tag: string;
  readonly locale: Locale | undefined;
  readonly options: MessageOptions;
}

type Convert = (found: FileEntry, source: FileEntry | undefined) => Converted;

/** The result has no way to leave open what the file did, so a conversion asks the questions that a check does. */
function verdictOf(found: FileEntry, source: FileEntry | undefined, job: Job): ReturnType<typeof checkMessage> {
  return checkMessage(found, { ...job, source: source && sourceMessageOf(source, job.options) });
}

function javaToIcu(job: Job): Convert {
  const { options } = job;
  const findChanges = changeFinder(job.locale);
  return (found, source) => {
    const parsed = parseEntry(found, source, options);
    const { findings, question } = verdictOf(found, source, job);
    if (parsed.fault) return { pattern: found.entry.message, findings };
    const pattern = printAsIcu(parsed.tree, options.tags);
    const { fault } = parseOrFault(pattern, 'icu', options);
    if (!fault) return { pattern, findings: findChanges(parsed.tree), question };
    const message = `ICU rejects this message; rewrite it by hand. ${fault.message}`;
    return { pattern, findings: [{ severity: 'error', rule: 'changed-output', message }] };
  };
}

function toMf2(job: Job, converter: Mf2Converter): Convert {
  return (found, source) => {
    const { message } = found.entry;
    const parsed = parseEntry(found, source, job.options);
    const verdict = verdictOf(found, source, job);
    if (parsed.fault) return { pattern: message, findings: verdict.findings };
    const { pattern = message, findings } = converter.convert(parsed.tree);
    const placed = findings.map((finding) => ({ ...finding, offset: parsed.originOf(finding.offset ?? 0) }));
    return { pattern, findings: placed, question: verdict.question };
  };
}

/** One warning for a file, since only the program knows which of its bare placeholders get numbers. */
function bareChanges(file: CatalogFile, converter: Mf2Converter | undefined): Diagnostic[] {
  const change = converter?.bareChange();
  const message = `A number changes in a placeholder without a type. ${change}`;
  return change ? [diagnose(file, { severity: 'warning', rule: 'changed-output', message })] : [];
}

/** The dialect to convert to, unless the file has it already. */
function targetOf(file: CatalogFile, toDialect: AnyDialect | undefined): AnyDialect | undefined {
  const own = file.syntax ?? file.dialect;
  if (oneOf('toDialect', toDialect ?? own, ['icu', 'java', 'mf2']) === own) return undefined;
  if (own === 'mf2') throw rangeError('MessageFormat 2 cannot be converted to an older dialect', 'unsupported');
  if (toDialect !== 'java') return toDialect;
  throw rangeError(
    "ICU's messages cannot be converted to Java's, which has no names, plurals or selects",
    'unsupported',
  );
}

/** What ARB or a browser extension declares beside a message goes into the message. */
function inOwnDialect(job: Job): Convert {
  return (found, source) => {
    const { pattern } = spell(found, source, job.options);
    return { pattern, findings: [], question: found.file.convention && verdictOf(found, source, job).question };
  };
}

function sourceEntryOf({ key }: Entry, file: CatalogFile | undefined): FileEntry | undefined {
  const entry = file?.entries.get(key);
  return file && entry && { file, entry };
}

/**
 * Writes a file's messages in another format, and if asked in another dialect. Comments and notes are not carried over.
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
export async function convertCatalog(file: CatalogFile, options: ConvertOptions<AnyDialect>): Promise<Conversion> {
  checkFile(file);
  const read = readCatalogOptions(options, ['to', 'toDialect', 'ascii', 'source']);
  const write = oneOf('to', read.to, ['json', 'properties']) === 'json' ? writeJson : writeProperties;
  const target = targetOf(file, read.toDialect);
  const sourceFile = read.source && checkFile(read.source);
  const sourceTag = read.sourceLocale || DEFAULT_SOURCE;
  const tag = file.locale || sourceTag;
  const needsLocale = target !== undefined || (file.convention === 'arb' && !!read.loadLocale);
  const locale = needsLocale ? await localeOf(tag, read as CatalogOptions) : undefined;
  const job = { tag, locale, options: read };
  const mf2 = target === 'mf2' ? mf2Converter(file.dialect, locale) : undefined;
  const convert = mf2 ? toMf2(job, mf2) : (target ? javaToIcu : inOwnDialect)(job);

  const isSource = languageOf(tag) === languageOf(sourceTag);
  const entries = [...file.entries.values()].filter((entry) => isSource || !isUntranslated(entry, read));
  const step = progressOf(entries.length, read.onProgress);
  const results = entries.map((entry) => {
    step();
    return { entry, ...convert({ file, entry }, sourceEntryOf(entry, sourceFile)) };
  });
  const questions = results.flatMap(({ question }) => question ?? []);
  const diagnostics = [
    ...file.diagnostics,
    ...(needsLocale && !locale ? [unknownLocale(file, tag)] : []),
    ...results.flatMap(({ entry, findings }) => locate(file, entry, findings)),
    ...reportOpenQuestions(file, questions),
    ...bareChanges(file, mf2),
  ];
  const pairs = results.map(({ entry, pattern }) => [entry.key, pattern] as const);
  return { text: write(pairs, !!read.ascii), diagnostics: diagnostics.sort(byPlace) };
}
