import type { Locale, Week } from './types.ts';

type Table<Value> = Readonly<Record<string, Value>>;

/** What the generator knows about all locales at once. It holds none of their data. */
export interface Registry {
  /** Each imports the modules of one locale. */
  readonly loaders: Table<() => Promise<{ readonly default: Locale }>>;
  /** Old and three-letter names, such as `iw`, and what replaces them. */
  readonly languageAliases: Table<string>;
  readonly regionAliases: Table<string>;
  /** The script that a language, or a language in a region such as `zh-TW`, is most likely written in. */
  readonly likelyScripts: Table<string>;
  /** The parents of locales that have no data of their own, such as `es-JP`. */
  readonly parents: Table<string>;
  readonly regions: Table<{ readonly currency: string; readonly week: Week }>;
}

export function lookUp<Value>(table: Table<Value>, key: string | undefined): Value | undefined {
  return key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}
