// Decides for a set of files where their locales stand: in the part of the path that varies between siblings.
import { getOrCreate } from '../collections.ts';
import { DEFAULT_SOURCE } from '../locales/fallback.ts';
import { isCommonLanguage } from '../locales/languages.ts';
import { languageOf } from '../locales/tag.ts';
import { type Cut, cutsOf, type IsLanguage, type Path, type Reading, readingsOf, splitPath } from './readings.ts';

export interface Place {
  readonly catalog: string;
  /** `''` for a base file. */
  readonly locale: string;
}

/** The locales that the paths have at one spot, such as `app_*.json`. */
interface Siblings {
  readonly locales: Set<string>;
  commonCount: number;
  hasEnglish: boolean;
}

/** Of two lists, the one with the larger number at the first difference is the better. */
type Rank = readonly number[];

const NO_SIBLINGS: Siblings = { locales: /* @__PURE__ */ new Set(), commonCount: 0, hasEnglish: false };
/** A namespace such as `user-id` in `en/` and `de/` is far commoner than a catalog of its own in each. */
const PRECEDENCE = { name: 0, folder: 1, both: 2 } as const;
const LIKE_A_CODE = /^[a-z]{2,3}([-_][a-z\d]{2,8}){0,3}$/i;

function spotOf({ where, catalog }: Pick<Reading, 'where' | 'catalog'>, { format }: Path): string {
  return `${where}:${format}:${catalog}`;
}

function isBetter(rank: Rank, than: Rank): boolean {
  const index = rank.findIndex((value, at) => value !== than[at]);
  return index >= 0 && (rank[index] as number) > (than[index] ?? -1);
}

function best<Item>(items: readonly Item[], rankOf: (item: Item) => Rank | undefined): [Item, Rank] | undefined {
  let found: [Item, Rank] | undefined;
  for (const item of items) {
    const rank = rankOf(item);
    if (rank && (!found || isBetter(rank, found[1]))) found = [item, rank];
  }
  return found;
}

/** Takes time in proportion to the number of paths, and then answers for each without looking at the others. */
export class Layout {
  readonly #isLanguage: IsLanguage;
  readonly #named: ReadonlyMap<string, string>;
  readonly #readings = new Map<string, Reading[]>();
  readonly #stems = new Set<string>();
  readonly #siblings = new Map<string, Siblings>();
  /** The best rank of any file in a locale's folder, which also serves the files that only this folder has. */
  readonly #folderRanks = new Map<string, Rank>();
  /** By spot, the locales that the user gave to files whose paths name none. */
  readonly #namedSiblings = new Map<string, string[]>();

  /** @param named The locale of each file that has it from elsewhere than its path. */
  constructor(paths: readonly string[], isLanguage: IsLanguage, named: ReadonlyMap<string, string> = new Map()) {
    this.#isLanguage = isLanguage;
    this.#named = named;
    const split = paths.map(splitPath);
    for (const path of split) this.#addSiblings(path);
    for (const path of split) this.#rankFolders(path);
    for (const [name, locale] of named) {
      const path = splitPath(name);
      if (this.#placeByPath(path)) continue;
      for (const cut of cutsOf(path)) getOrCreate(this.#namedSiblings, spotOf(cut, path), () => []).push(locale);
    }
  }

  /** Whatever locale the file has from elsewhere. */
  placeByPath(name: string): Place {
    const path = splitPath(name);
    return this.#placeByPath(path) ?? { catalog: path.stem, locale: '' };
  }

  /** With `locale`, only the catalog is left to find. */
  placeOf(name: string, locale = this.#named.get(name)): Place {
    if (locale === undefined) return this.placeByPath(name);
    const path = splitPath(name);
    const byPath = this.#placeByPath(path);
    if (byPath?.locale === locale) return byPath;
    const spelled = this.#readingsOf(path).find((reading) => reading.locale === locale);
    // In a file that is called a base, what looks like a locale is part of the name.
    const kept = byPath && locale === '' ? { catalog: path.stem } : byPath;
    return { catalog: (spelled ?? kept ?? this.#vacancyFor(path, locale))?.catalog ?? path.stem, locale };
  }

  /** For a file that has no locale and no translations, the catalogs that it is named like a translation of. */
  catalogsAround(name: string): string[] {
    const path = splitPath(name);
    if (this.#named.has(name) || this.#placeByPath(path)) return [];
    const isAround = (cut: Cut): boolean =>
      this.#siblings.has(spotOf(cut, path)) || (LIKE_A_CODE.test(cut.text) && this.#extendsBase(cut, path));
    return cutsOf(path)
      .filter(isAround)
      .map(({ catalog }) => catalog);
  }

  #readingsOf(path: Path): Reading[] {
    return getOrCreate(this.#readings, `${path.format}:${path.stem}`, () => readingsOf(path, this.#isLanguage));
  }

  #addSiblings(path: Path): void {
    this.#stems.add(`${path.format}:${path.stem}`);
    for (const reading of this.#readingsOf(path)) {
      if (reading.isUnlikely) continue;
      const create = (): Siblings => ({ ...NO_SIBLINGS, locales: new Set() });
      const siblings = getOrCreate(this.#siblings, spotOf(reading, path), create);
      if (siblings.locales.has(reading.locale)) continue;
      const language = languageOf(reading.locale);
      siblings.locales.add(reading.locale);
      siblings.commonCount += Number(isCommonLanguage(language));
      siblings.hasEnglish ||= language === DEFAULT_SOURCE;
    }
  }

  #rankFolders(path: Path): void {
    for (const reading of this.#readingsOf(path)) {
      const rank = reading.where === 'folder' && this.#rankOf(reading, path);
      const folder = `${path.format}:${path.stem.slice(0, reading.end)}`;
      if (rank && isBetter(rank, this.#folderRanks.get(folder) ?? [])) this.#folderRanks.set(folder, rank);
    }
  }

  #hasBase(catalog: string, { format }: Path): boolean {
    return this.#stems.has(`${format}:${catalog}`);
  }

  #extendsBase(cut: Cut, path: Path): boolean {
    return cut.end === path.stem.length && this.#hasBase(cut.catalog, path);
  }

  /** `undefined` if the reading lacks its proof. Its first number is 1 if it makes a whole catalog, with a source. */
  #rankOf(reading: Reading, path: Path): Rank | undefined {
    const { locales, commonCount, hasEnglish } = this.#siblings.get(spotOf(reading, path)) ?? NO_SIBLINGS;
    const language = languageOf(reading.locale);
    const isNew = !locales.has(reading.locale);
    const count = locales.size + Number(isNew);
    const isFromEnglish = count > 1 && (hasEnglish || language === DEFAULT_SOURCE);
    const varies = isFromEnglish || count > 2 || commonCount + Number(isNew && isCommonLanguage(language)) > 1;
    const hasBase = this.#hasBase(reading.catalog, path);
    const isProved = { none: true, baseOrSiblings: hasBase || count > 1, siblings: varies }[reading.proof];
    if (!isProved) return undefined;
    const isWhole = isFromEnglish || hasBase;
    const precedence = isWhole || count > 1 ? PRECEDENCE[reading.where] : 0;
    return [Number(isWhole), Number(!reading.isUnlikely), precedence, count + Number(hasBase)];
  }

  /** The rank of a file as the base of those that have its whole name and then a locale. */
  #rankAsBase(path: Path): Rank | undefined {
    const count = this.#siblings.get(spotOf({ where: 'name', catalog: path.stem }, path))?.locales.size;
    return count ? [1, 1, PRECEDENCE.name, count + 1] : undefined;
  }

  /** `undefined` for a file that has neither a locale nor translations. */
  #placeByPath(path: Path): Place | undefined {
    const rankOf = (reading: Reading): Rank | undefined =>
      (reading.where === 'folder' && this.#folderRanks.get(`${path.format}:${path.stem.slice(0, reading.end)}`)) ||
      this.#rankOf(reading, path);
    const [reading, rank = []] = best(this.#readingsOf(path), rankOf) ?? [];
    const asBase = this.#rankAsBase(path);
    if (asBase && !isBetter(rank, asBase)) return { catalog: path.stem, locale: '' };
    return reading && { catalog: reading.catalog, locale: reading.locale };
  }

  /** The spot where a file fits among others that lack its locale, as `german.json` does beside `en.json`. */
  #vacancyFor(path: Path, locale: string): Cut | undefined {
    const rankOf = (cut: Cut): Rank | undefined => {
      const { locales } = this.#siblings.get(spotOf(cut, path)) ?? NO_SIBLINGS;
      const named = this.#namedSiblings.get(spotOf(cut, path)) ?? [];
      const isTaken = locales.has(locale) || named.indexOf(locale) !== named.lastIndexOf(locale);
      const hasCatalog = locales.size > 0 || (locale !== '' && this.#extendsBase(cut, path));
      if (isTaken || !(hasCatalog || named.length > 1)) return undefined;
      return [Number(hasCatalog), cut.catalog.length];
    };
    return best(cutsOf(path), rankOf)?.[0];
  }
}
