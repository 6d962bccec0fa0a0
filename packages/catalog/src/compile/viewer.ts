// One locale in which a catalog is shown, and what its modules take from that locale's data.
import type { FormattedNode } from '@isoform/message-format';
import { type StoredFormat, storeFormat, trySamples } from '@isoform/message-format/internal';
import { getOrCreate } from '../collections.ts';
import { candidatesOf } from '../locales/fallback.ts';
import type { Dialect, Locale } from '../types.ts';
import { type ModuleWriter, WHOLE } from './module-writer.ts';
import type { PluralRules } from './plural-code.ts';
import { literal, objectOf } from './source-text.ts';

export type Style = Pick<FormattedNode, 'format' | 'style'>;

/** The fields of a whole locale that are imports of their own, as `@isoform/locale-data/TAG/PART`. */
export const PARTS: readonly string[] = [
  'calendars',
  'compact',
  'currencies',
  'currencyNames',
  'dates',
  'jdkLists',
  'jdkZones',
  'numberingSystems',
  'numerals',
  'spellout',
  'units',
  'zonePlaces',
];

/** The formats themselves tell which parts they need: each part is watched while one is made and used. */
function partsReadBy({ format, style }: Style, dialect: Dialect, locale: Locale): string[] {
  const read = new Set<string>();
  const watched = PARTS.flatMap((name) => {
    const part: object | undefined = Reflect.get(locale, name);
    const get = (target: object, key: PropertyKey): unknown => {
      read.add(name);
      return Reflect.get(target, key);
    };
    return part ? [[name, new Proxy(part, { get })]] : [];
  });
  trySamples(dialect, { type: format, style, locale: { ...locale, ...Object.fromEntries(watched) } });
  return [...read];
}

export interface ViewerData {
  readonly tag: string;
  readonly locale: Locale;
  /** The locale that `locale.tag` names, which a module can import. It differs from `locale` for a tag such as en-JP. */
  readonly importable: Locale;
  /** Every currency that has a symbol or digits of its own. */
  readonly currencyCodes: readonly string[];
  /** The locales of the files that have been met so far, by tag. */
  readonly fileLocales: ReadonlyMap<string, Locale>;
}

/** A run's `loadLocale` may give the data of a JDK that the user named. The imports of the tag do not have that. */
export function withoutOtherJdk(locale: Locale): Locale {
  const hasOtherJdk = 'format' in (locale.jdk ?? {});
  return hasOtherJdk ? { ...locale, ...{ jdk: undefined, jdkZones: undefined, jdkLists: undefined } } : locale;
}

/** A run has one viewer for each tag, so that its catalogs share the work on a style. */
export class Viewer {
  readonly #data: ViewerData;
  readonly #storedByStyle = new Map<string, StoredFormat>();
  readonly #partsByStyle = new Map<string, readonly string[]>();

  constructor(data: ViewerData) {
    this.#data = data;
  }

  get tag(): string {
    return this.#data.tag;
  }

  /** The locale of a message that is written in `tag`, if that is another language than the viewer's. */
  languageOf(tag: string): Locale | undefined {
    return candidatesOf(this.tag).includes(tag) ? undefined : this.#data.fileLocales.get(tag);
  }

  /** The rules for a plural that is written in `tag`. English forms under Russian rules would give "21 file". */
  pluralRules(tag: string, type: 'cardinal' | 'ordinal'): PluralRules {
    return (this.languageOf(tag) ?? this.#data.locale).plurals[type];
  }

  stored({ format, style }: Style, dialect: Dialect): StoredFormat {
    const { locale, currencyCodes } = this.#data;
    return getOrCreate(this.#storedByStyle, `${dialect},${format},${style}`, () =>
      storeFormat(dialect, { type: format, style, locale }, currencyCodes),
    );
  }

  partsFor(node: Style, dialect: Dialect): readonly string[] {
    const key = `${dialect},${node.format},${node.style}`;
    return getOrCreate(this.#partsByStyle, key, () => partsReadBy(node, dialect, this.#data.locale));
  }

  /** An expression for the locale, with only the parts that a style needs. `dataOf` spells what cannot be imported. */
  localeFor(node: Style, dialect: Dialect, module: ModuleWriter, dataOf: (data: unknown) => string): string {
    return this.localeWith(this.partsFor(node, dialect), dialect, module, dataOf);
  }

  localeWith(
    parts: readonly string[],
    dialect: Dialect,
    module: ModuleWriter,
    dataOf: (data: unknown) => string,
  ): string {
    const { locale, importable } = this.#data;
    const imported = (specifier: string, name: string): string => module.imported(specifier, WHOLE, () => name);
    const path = module.packaged(`locale-data/${locale.tag}`);
    const fields = Object.keys({ ...importable, ...locale }).flatMap((field): [string, string][] => {
      const isPart = PARTS.includes(field);
      const isUnread = isPart ? !parts.includes(field) : field === 'jdk' && dialect !== 'java';
      if (isUnread) return [];
      const value: unknown = Reflect.get(locale, field);
      const importedValue: unknown = Reflect.get(importable, field);
      const differs = value !== importedValue && JSON.stringify(value) !== JSON.stringify(importedValue);
      if (differs) return [[field, typeof value === 'object' ? dataOf(value) : literal(value)]];
      return isPart ? [[field, imported(`${path}/${field}`, field)]] : [];
    });
    const core = imported(path, 'locale');
    return fields.length === 0 ? core : `{ ...${core},${objectOf(fields).slice(1)}`;
  }
}
