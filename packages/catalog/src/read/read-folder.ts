// Reads files as a set: which of them are catalogs, and what one shows about another.
import { groupBy } from '../collections.ts';
import { diagnose, diagnosticOf } from '../diagnostic.ts';
import { requireTag } from '../locales/tag.ts';
import { Layout, type Place } from '../paths/layout.ts';
import { formatOf, type IsLanguage } from '../paths/readings.ts';
import type { CatalogFile, Diagnostic } from '../types.ts';
import { MESSAGE_FIELDS } from './json/descriptors.ts';
import { NOT_AN_OBJECT } from './json/read-json.ts';
import { type Content, type ContentOptions, readContent } from './read-catalog.ts';

export interface Input {
  readonly path: string;
  /** Whether the user named the file itself. Otherwise it may be settings rather than messages. */
  readonly isNamed: boolean;
  /** The path, folder or glob by which the user gave it. */
  readonly operand: string;
  readonly locale?: string | undefined;
  readonly encoding?: string | undefined;
  /** Called only for a file that is needed. An error with a `diagnostic` is reported, and any other ends the reading. */
  readonly load: () => string | Uint8Array;
}

export interface FolderOptions extends Omit<ContentOptions, 'encoding' | 'format'> {
  readonly isLanguage: IsLanguage;
}

export interface FolderContents {
  readonly files: CatalogFile[];
  /** An error for each file that could not be read, and a warning for each translation whose locale is not known. */
  readonly diagnostics: Diagnostic[];
  /** The files that were taken for settings. */
  readonly skipped: string[];
}

const CATALOG_NAME = /\.arb$|(messages|strings|labels|resources|bundle|i18n|l10n|translations)\.\w+$/i;

const idOf = (catalog: string, path: string): string => `${formatOf(path)}:${catalog}`;

/** A folder also holds `package.json` or `application.properties`. A catalog has a translation, or a telling name. */
function catalogsAmong(inputs: readonly Input[], layout: Layout): Input[] {
  const placeOf = ({ path, isNamed }: Input): Place => (isNamed ? layout.placeOf(path) : layout.placeByPath(path));
  const placed = inputs.map((input) => ({ input, ...placeOf(input) }));
  const translated = new Set(placed.filter(({ locale }) => locale).map(({ catalog }) => catalog));
  const isCatalog = ({ input, catalog }: (typeof placed)[number]): boolean =>
    input.isNamed || translated.has(catalog) || CATALOG_NAME.test(input.path);
  const chosen = [...groupBy(placed, ({ input }) => input.operand).values()].flatMap((folder) =>
    folder.some(isCatalog) ? folder.filter(isCatalog) : folder,
  );
  return chosen.map(({ input }) => input);
}

/** A file, or why it could not be read. */
type Outcome = { readonly input: Input } & (
  | { readonly file: CatalogFile; readonly failure?: undefined }
  | { readonly file?: undefined; readonly failure: Diagnostic }
);

type Catalogs = ReadonlyMap<string, Outcome[]>;

function attempt<Result>(
  work: () => Result,
): { result: Result; failure?: undefined } | { result?: undefined; failure: Diagnostic } {
  try {
    return { result: work() };
  } catch (error) {
    return { failure: diagnosticOf(error) };
  }
}

/** Tools keep lists beside a catalog and name them like one, as in `whitelist_de.json`. */
function isMereList({ input, file, failure }: Outcome): boolean {
  return !input.isNamed && (file ? /^\s*\[\s*\]\s*$/.test(file.text) : failure.message === NOT_AN_OBJECT);
}

function hasMostKeysOf({ entries }: CatalogFile, other: CatalogFile): boolean {
  const sharedCount = [...other.entries.keys()].filter((key) => entries.has(key)).length;
  return sharedCount > 0 && 2 * sharedCount >= other.entries.size;
}

const folderOf = (path: string): string => idOf(path.replace(/[^\\/]*$/, ''), path);

/** The catalog of each folder that has just one. */
function soleCatalogs(catalogs: Iterable<Outcome[]>): Map<string, Outcome[]> {
  const byFolder = groupBy(catalogs, ([first]) => folderOf(first?.input.path ?? ''));
  return new Map([...byFolder].flatMap(([folder, [sole, other]]) => (sole && !other ? [[folder, sole]] : [])));
}

/** A file such as `german.properties`, once the user has named its locale, joins the catalog whose keys it has. */
function joinedByKeys(catalogs: Catalogs): Outcome[] {
  const isLoose = (members: readonly Outcome[]): boolean => members.every(({ input }) => input.locale);
  const hosts = soleCatalogs([...catalogs.values()].filter((members) => !isLoose(members)));
  const joined = (outcome: Outcome): Outcome => {
    const { input, file } = outcome;
    const others = hosts.get(folderOf(input.path))?.flatMap((other) => other.file ?? []) ?? [];
    const host = file && others.find((other) => hasMostKeysOf(other, file));
    const isVacant = others.every(({ locale }) => locale !== file?.locale);
    return file && host && isVacant ? { input, file: { ...file, catalog: host.catalog } } : outcome;
  };
  return [...catalogs.values()].flatMap((members) => (isLoose(members) ? members.map(joined) : members));
}

function strayTranslation(file: CatalogFile, beside: CatalogFile, isLeftOut: boolean): Diagnostic {
  const outcome = isLeftOut ? 'is left out' : 'is a catalog of its own';
  const message =
    `The file has the keys of ${beside.path}, but its path names no locale that CLDR knows, so it ${outcome}. ` +
    `Name its locale with --locale ${file.path}=TAG`;
  return diagnose(file, { severity: 'warning', rule: 'unknown-locale', message });
}

class FolderReader {
  readonly #inputs: readonly Input[];
  readonly #options: FolderOptions;
  /** The locales that flags and `@@locale` give, by path. */
  readonly #named = new Map<string, string>();
  #layout: Layout;

  constructor(inputs: readonly Input[], options: FolderOptions) {
    this.#inputs = inputs;
    this.#options = options;
    for (const { path, locale } of inputs) if (locale !== undefined) this.#named.set(path, requireTag(locale));
    this.#layout = this.#newLayout();
  }

  read(): FolderContents {
    const catalogs = this.#readCatalogs();
    const taken = new Map([...catalogs.values()].flat().map((outcome) => [outcome.input, outcome]));
    const sole = soleCatalogs(catalogs.values());
    const neighboursOf = (input: Input): Outcome[] => [
      ...this.#layout.catalogsAround(input.path).flatMap((name) => catalogs.get(idOf(name, input.path)) ?? []),
      ...((!taken.has(input) && sole.get(folderOf(input.path))) || []),
    ];
    const contents: FolderContents = { files: [], diagnostics: [], skipped: [] };
    for (const input of this.#inputs) {
      const outcome = taken.get(input);
      const stray = outcome?.failure ? undefined : this.#strayWarning(input, outcome?.file, neighboursOf(input));
      const problem = outcome?.failure ?? stray;
      // As a second catalog, it would move the modules of the first into a folder.
      const file = stray && !input.isNamed ? undefined : outcome?.file;
      if (file) contents.files.push(this.#inShapeOf(catalogs.get(idOf(file.catalog, file.path)) ?? [], input, file));
      if (problem) contents.diagnostics.push(problem);
      else if (!file) contents.skipped.push(input.path);
    }
    return contents;
  }

  #newLayout(): Layout {
    const paths = this.#inputs.map(({ path }) => path);
    return new Layout(paths, this.#options.isLanguage, new Map(this.#named));
  }

  #content({ path, load, encoding }: Input, messageField = this.#options.messageField): Content {
    return readContent(path, load(), this.#layout.placeOf(path).locale, { ...this.#options, encoding, messageField });
  }

  #tryFile(input: Input, messageField?: string): CatalogFile | undefined {
    return attempt(() => this.#content(input, messageField)).result?.at(this.#layout.placeOf(input.path));
  }

  #readCatalogs(): Catalogs {
    const attempts = catalogsAmong(this.#inputs, this.#layout).map((input) => ({
      input,
      ...attempt(() => this.#content(input)),
    }));
    const namedCount = this.#named.size;
    for (const { input, result } of attempts) {
      if (result?.declaredLocale && !this.#named.has(input.path)) this.#named.set(input.path, result.declaredLocale);
    }
    if (this.#named.size > namedCount) this.#layout = this.#newLayout();

    const placeOf = ({ path }: Input): Place => this.#layout.placeOf(path);
    const outcomes = attempts.map(
      ({ input, result, failure }): Outcome =>
        result ? { input, file: result.at(placeOf(input)) } : { input, failure },
    );
    const byCatalog = (all: readonly Outcome[]): Catalogs =>
      groupBy(all, ({ input, file }) => idOf((file ?? placeOf(input)).catalog, input.path));
    const catalogs = byCatalog(joinedByKeys(byCatalog(outcomes)));
    const real = [...catalogs].filter(([, members]) => !members.every(isMereList));
    return real.length ? new Map(real) : catalogs;
  }

  /** For a file without a locale that has the keys of a catalog around it. */
  #strayWarning(input: Input, taken: CatalogFile | undefined, around: readonly Outcome[]): Diagnostic | undefined {
    const file = around.length ? (taken ?? this.#tryFile(input)) : undefined;
    const beside = file && around.find((other) => other.file && hasMostKeysOf(other.file, file))?.file;
    return file && beside && strayTranslation(file, beside, !input.isNamed);
  }

  /** A partial translation can consist of groups that look like descriptors, which the larger files show they are not. */
  #inShapeOf(catalog: readonly Outcome[], input: Input, file: CatalogFile): CatalogFile {
    const [firstKey] = file.entries.keys();
    if (file.format !== 'json' || firstKey === undefined || this.#options.messageField !== undefined) return file;
    const hasGroup = ({ entries }: CatalogFile): boolean =>
      !entries.has(firstKey) && MESSAGE_FIELDS.some((field) => entries.has(`${firstKey}.${field}`));
    return (catalog.some((other) => other.file && hasGroup(other.file)) && this.#tryFile(input, 'none')) || file;
  }
}

/** Reads the catalogs among `inputs`, in their order. */
export function readFolder(inputs: readonly Input[], options: FolderOptions): FolderContents {
  return new FolderReader(inputs, options).read();
}
