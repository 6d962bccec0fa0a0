import type { Table } from '@isoform/support/internal';
import type { Regional } from './types.ts';

/** What the generator knows about all locales at once. Only a tag that is not itself one of `tags` needs it. */
export interface Registry {
  /** The locales that have data. */
  readonly tags: readonly string[];
  /** Old and three-letter names, such as `iw`, and what replaces them. */
  readonly languageAliases: Table<string>;
  readonly regionAliases: Table<string>;
  /** The script that a language, or a language in a region such as `zh-TW`, is most likely written in. */
  readonly likelyScripts: Table<string>;
  /** The parents of locales that have no data of their own, such as `es-JP`. */
  readonly parents: Table<string>;
  /** The countries and territories, and `001`, the world. */
  readonly regions: Table<Regional & { readonly currency: string }>;
}
