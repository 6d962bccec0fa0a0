// The ways in which one path can be cut into a catalog and a locale. layout.ts chooses among them.
import { isCommonLanguage, isSpokenIn } from '../locales/languages.ts';
import { normalizeTag, partsOf, type TagParts } from '../locales/tag.ts';
import type { FileFormat } from '../types.ts';

/** A part of a path that is taken out: a folder, or some words of the file's name. */
export interface Cut {
  readonly text: string;
  /** The path without this part and without its extension. */
  readonly catalog: string;
  readonly where: 'folder' | 'name';
  /** Its offsets in the path. */
  readonly start: number;
  readonly end: number;
}

/** What other files must show before a reading is believed. */
export type Proof = 'none' | 'baseOrSiblings' | 'siblings';

export interface Reading extends Omit<Cut, 'where'> {
  /** `both` is for a locale that the folder and the name repeat, as in `de/app_de.json`. */
  readonly where: Cut['where'] | 'both';
  readonly locale: string;
  readonly proof: Proof;
  /** An unlikely reading proves nothing about other files, as `ca` in `messages_fr_ca` does not. */
  readonly isUnlikely: boolean;
}

export interface Path {
  /** With `/` between its folders, and without its extension. */
  readonly stem: string;
  readonly nameStart: number;
  readonly format: FileFormat | undefined;
}

export type IsLanguage = (code: string) => boolean;

const EXTENSION = /\.(properties|json|arb)$/i;
const MOST_WORDS = 5;
const LOCALE_NAME = /^(b\+)?[a-z]{2,3}([-_+@]|$)/i;
/** A dot, an extension, or three letters after the language: in a path, `app-fil` is not a name for `fil`. */
const NO_LOCALE_NAME = /\.|[-_][ux]([-_]|$)|^(?!zh|no)[a-z]+[-_](?!r[A-Z])[a-z]{3}([-_]|$)/i;
/** Any word of four letters has the shape of a script, so only those that catalogs are written in count. */
const SCRIPTS = /^(Adlm|Arab|Beng|Cyrl|Deva|Guru|Han[st]|Jpan|Kore|Latn|Mong|Mtei|Olck|Tfng|Vaii)?$/;
const VARIANTS = /^(posix|valencia|tarask|polyton|1901|1996|formal|informal)?$/;
/** Codes that are also everyday words in a path, as in `sign-in` and `src/it/`. */
const WORDS = /^(am|as|be|hr|id|in|is|it|ml|my|no|or|so|to)$/i;
const FOLDER_OF_LOCALES = /(^|\/)_?(i18n|l10n|intl|lang|languages|locales?|messages|translations)\/$/i;

export function formatOf(path: string): FileFormat | undefined {
  return EXTENSION.exec(path)?.[1]?.toLowerCase() as FileFormat | undefined;
}

export function splitPath(path: string): Path {
  const stem = path
    .replace(/\\/g, '/')
    // Shopify marks the source file in its name, as in `en.default.json`.
    .replace(/([^/])\.default(?=(\.schema)?\.json$)/, '$1')
    .replace(EXTENSION, '');
  return { stem, nameStart: stem.lastIndexOf('/') + 1, format: formatOf(path) };
}

/** In `application-it.properties`, the hyphen starts a Spring profile. */
export function isSpringProfile({ stem, nameStart, format }: Path): boolean {
  return format === 'properties' && /^(application|bootstrap)-/.test(stem.slice(nameStart));
}

function folderCuts({ stem, nameStart }: Path): Cut[] {
  const cuts: Cut[] = [];
  for (let start = 0, end = 0; start < nameStart; start = end + 1) {
    end = stem.indexOf('/', start);
    const catalog = stem.slice(0, start) + stem.slice(end + 1);
    cuts.unshift({ text: stem.slice(start, end), catalog, where: 'folder', start, end });
  }
  return cuts;
}

function nameCuts({ stem, nameStart }: Path): Cut[] {
  const words = [...stem.slice(nameStart).matchAll(/[^_.-]+/g)].map(({ 0: word, index }) => ({
    start: nameStart + index,
    end: nameStart + index + word.length,
  }));
  return words.flatMap(({ start }, first) =>
    words
      .slice(first, first + MOST_WORDS)
      .reverse()
      .map(({ end }): Cut => {
        // One separator goes with the words: the one before them, or at the start of the name the one after.
        const catalog =
          start > nameStart ? stem.slice(0, start - 1) + stem.slice(end) : stem.slice(0, start) + stem.slice(end + 1);
        return { text: stem.slice(start, end), catalog, where: 'name', start, end };
      }),
  );
}

/** Every part of a path that could stand for a locale, whatever it says. The name comes first, then the nearest folder. */
export function cutsOf(path: Path): Cut[] {
  return isSpringProfile(path) ? [] : [...nameCuts(path), ...folderCuts(path)];
}

function proofForFolder({ text, start, end }: Cut, { language, region, script }: TagParts, path: Path): Proof {
  // `ResourceBundle` reads only the name, and the folders are Java packages.
  if (path.format === 'properties') return 'siblings';
  if (region || script || FOLDER_OF_LOCALES.test(path.stem.slice(0, start))) return 'none';
  const isCodeInUse = isCommonLanguage(language) && text.toLowerCase() === language;
  const isNearest = end + 1 === path.nameStart;
  return isCodeInUse && (isNearest || !WORDS.test(text)) ? 'none' : 'siblings';
}

function proofForName({ text, start, end }: Cut, { language }: TagParts, { stem, nameStart, format }: Path): Proof {
  const [isFirst, isLast] = [start === nameStart, end === stem.length];
  if (isFirst && isLast) return 'none';
  if (!isLast) {
    const isSetApart = stem[end] === '.' && (isFirst || stem[start - 1] === '.');
    return isSetApart && isCommonLanguage(language) && format !== 'properties' ? 'none' : 'siblings';
  }
  if (stem[start - 1] !== '-') return 'none';
  const isRareWord = WORDS.test(text) && !(isCommonLanguage(language) && text === language);
  return format === 'properties' || isRareWord ? 'siblings' : 'none';
}

/** A region in small letters has to be one where the language is spoken. */
function isLikely(text: string, subtags: TagParts): boolean {
  const { region, script, variant } = subtags;
  const isInUsualCase = /^[a-z]/.test(text) && text.includes(region);
  return VARIANTS.test(variant) && (!region || !!script || isInUsualCase || isSpokenIn(subtags));
}

function readingOf(cut: Cut, path: Path, isLanguage: IsLanguage): Reading | undefined {
  const { text } = cut;
  const subtags = LOCALE_NAME.test(text) && !NO_LOCALE_NAME.test(text) ? partsOf(text) : undefined;
  if (!subtags || !SCRIPTS.test(subtags.script) || !isLanguage(subtags.language)) return undefined;
  const hasOddVariant = !VARIANTS.test(subtags.variant);
  if (hasOddVariant && !(subtags.region && text.includes(subtags.region))) return undefined;

  const locale = normalizeTag(text) as string;
  const proof = (cut.where === 'folder' ? proofForFolder : proofForName)(cut, subtags, path);
  const isWhole = cut.where === 'folder' || text.length === path.stem.length - path.nameStart;
  const isUnlikely = !isLikely(text, subtags) && !(isWhole && !hasOddVariant && isCommonLanguage(subtags.language));
  return { ...cut, locale, proof: isUnlikely && proof === 'none' ? 'baseOrSiblings' : proof, isUnlikely };
}

function withRepeatingFolder(name: Reading, folders: readonly Reading[]): Reading[] {
  const folder = folders.find(({ locale }) => `${name.locale}-`.startsWith(`${locale}-`));
  if (!folder) return [];
  const catalog = name.catalog.slice(0, folder.start) + name.catalog.slice(folder.end + 1);
  return [{ ...name, where: 'both', catalog, proof: folder.proof === 'none' ? 'none' : 'siblings' }];
}

/** The parts of a path that name a locale. Of those that other files do not decide between, the first is the best. */
export function readingsOf(path: Path, isLanguage: IsLanguage): Reading[] {
  const all = cutsOf(path).flatMap((cut) => readingOf(cut, path, isLanguage) ?? []);
  const isInsideLonger = (inner: Reading): boolean =>
    all.some((outer) => outer !== inner && !outer.isUnlikely && outer.start <= inner.start && inner.end <= outer.end);
  const readings = all.map(
    (reading): Reading => (isInsideLonger(reading) ? { ...reading, proof: 'siblings', isUnlikely: true } : reading),
  );
  const folders = readings.filter(({ where }) => where === 'folder');
  const names = readings.filter(({ where }) => where === 'name').sort((a, b) => b.end - a.end || a.start - b.start);
  return [...names.flatMap((name) => withRepeatingFolder(name, folders)), ...names, ...folders];
}
