// Reads files as a set: which of them are catalogs, and what one shows about another.
import { groupBy } from '../collections.ts';
import { diagnose, diagnosticOf } from '../diagnostic.ts';
import { requireTag } from '../locales/tag.ts';
import { Layout, type Place } from '../paths/layout.ts';
import { formatOf, type IsLanguage } from '../paths/readings.ts';
import type { CatalogFile, Diagnostic } from '../types.ts';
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
function catalogsAmong(inputs: readonly Input[], layout: Layout): Set<Input> {
  const placeOf = ({ path, isNamed }: Input): Place => (isNamed ? layout.placeOf(path) : layout.placeByPath(path));
  const placed = inputs.map((input) => ({ input, ...placeOf(input) }));
  const translated = new Set(placed.filter(({ locale }) => locale).map(({ catalog }) => catalog));
  const isCatalog = ({ input, catalog }: (typeof placed)[number]): boolean =>
    input.isNamed || translated.has(catalog) || CATALOG_NAME.test(input.path);
  const chosen = [...groupBy(placed, ({ input }) => input.operand).values()].flatMap((folder) =>
    folder.some(isCatalog) ? folder.filter(isCatalog) : folder,
  );
  return new Set(chosen.map(({ input }) => input));
}

function hasMostKeysOf({ entries }: CatalogFile, other: CatalogFile): boolean {
  const sharedCount = [...other.entries.keys()].filter((key) => entries.has(key)).length;
  return sharedCount > 0 && 2 * sharedCount >= other.entries.size;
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
  readonly #named = new Map<string, string>();
  #layout: Layout;

  constructor(inputs: readonly Input[], options: FolderOptions) {
    this.#inputs = inputs;
    this.#options = options;
    for (const { path, locale } of inputs) if (locale !== undefined) this.#named.set(path, requireTag(locale));
    this.#layout = this.#newLayout();
  }

  read(): FolderContents {
    const chosen = catalogsAmong(this.#inputs, this.#layout);
    const diagnostics: Diagnostic[] = [];
    const read = this.#readChosen(chosen, diagnostics);
    const catalogs = groupBy(read.values(), ({ catalog, path }) => idOf(catalog, path));

    const skipped: string[] = [];
    for (const input of this.#inputs) {
      const isLeftOut = !chosen.has(input);
      const around = this.#layout.catalogsAround(input.path).map((catalog) => idOf(catalog, input.path));
      const neighbours = around.flatMap((id) => catalogs.get(id) ?? []);
      const file = neighbours.length ? (read.get(input) ?? this.#tryFile(input)) : undefined;
      const beside = file && neighbours.find((other) => hasMostKeysOf(other, file));
      if (file && beside) diagnostics.push(strayTranslation(file, beside, isLeftOut));
      else if (isLeftOut) skipped.push(input.path);
    }
    const files = [...read].map(([input, file]) =>
      this.#inShapeOf(catalogs.get(idOf(file.catalog, file.path)), input, file),
    );
    return { files, diagnostics, skipped };
  }

  #newLayout(): Layout {
    const paths = this.#inputs.map(({ path }) => path);
    return new Layout(paths, this.#options.isLanguage, new Map(this.#named));
  }

  #content({ path, load, encoding }: Input, messageField = this.#options.messageField): Content {
    return readContent(path, load(), this.#layout.placeOf(path).locale, { ...this.#options, encoding, messageField });
  }

  #tryFile(input: Input, messageField?: string): CatalogFile | undefined {
    try {
      return this.#content(input, messageField).at(this.#layout.placeOf(input.path));
    } catch (error) {
      diagnosticOf(error);
      return undefined;
    }
  }

  #readChosen(chosen: ReadonlySet<Input>, failures: Diagnostic[]): Map<Input, CatalogFile> {
    const contents = new Map<Input, Content>();
    const namedCount = this.#named.size;
    for (const input of this.#inputs.filter((each) => chosen.has(each))) {
      try {
        const content = this.#content(input);
        contents.set(input, content);
        if (content.declaredLocale && !this.#named.has(input.path)) this.#named.set(input.path, content.declaredLocale);
      } catch (error) {
        failures.push(diagnosticOf(error));
      }
    }
    if (this.#named.size > namedCount) this.#layout = this.#newLayout();
    return new Map([...contents].map(([input, { at }]) => [input, at(this.#layout.placeOf(input.path))]));
  }

  /** A partial translation can consist of groups that look like descriptors, which the larger files show they are not. */
  #inShapeOf(catalog: readonly CatalogFile[] = [], input: Input, file: CatalogFile): CatalogFile {
    const [firstKey] = file.entries.keys();
    if (file.format !== 'json' || firstKey === undefined || this.#options.messageField !== undefined) return file;
    const isGroup = catalog.some(({ entries }) => entries.has(`${firstKey}.message`) && !entries.has(firstKey));
    return (isGroup && this.#tryFile(input, 'none')) || file;
  }
}

/** Reads the catalogs among `inputs`, in their order. */
export function readFolder(inputs: readonly Input[], options: FolderOptions): FolderContents {
  return new FolderReader(inputs, options).read();
}
