// Spells a locale for a module, with only the parts that a format needs.
import type { FormattedNode } from '@isoform/message-format';
import { DIALECTS } from '../messages/parse.ts';
import type { Dialect, Locale } from '../types.ts';
import type { Imports } from './imports.ts';

const PARTS = ['compact', 'currencies', 'currencyNames', 'dates', 'numberingSystems', 'units'];
/** What `loadLocale` changes in a CLDR locale for a region that has none of its own, as in en-JP. */
const REGIONAL_FIELDS = ['currency', 'week'] as const;

/** Such a format takes an amount in any currency. */
export const showsCurrency = ({ format, style }: FormattedNode): boolean =>
  format === 'number' && /currency|¤/i.test(style);

export class LocaleSource {
  readonly #locale: Locale;
  readonly #regional: string[];
  readonly #partsByFormat = new Map<string, string[]>();

  /** `importable` is the locale that `locale.tag` names. */
  constructor(locale: Locale, importable: Locale) {
    this.#locale = locale;
    const json = (from: Locale, field: string): string => JSON.stringify(Reflect.get(from, field));
    this.#regional = REGIONAL_FIELDS.filter((field) => json(locale, field) !== json(importable, field)).map(
      (field) => `${field}: ${json(locale, field)}`,
    );
  }

  /** Enough for plurals and plain numbers. */
  core(imports: Imports): string {
    return imports.data(this.#locale.tag);
  }

  forFormat(node: FormattedNode, dialect: Dialect, imports: Imports): string {
    const parts = this.#partsFor(node, dialect).map((part) => `${part}: ${imports.data(this.#locale.tag, part)}`);
    const fields = [...this.#regional, ...parts];
    return fields.length ? `{ ...${this.core(imports)}, ${fields.join(', ')} }` : this.core(imports);
  }

  /** A formatter names a part that it lacks, so the formatters themselves tell which ones matter. */
  #partsFor(node: FormattedNode, dialect: Dialect): string[] {
    const pattern = `{0,${node.format},${node.style}}`;
    const isNeeded = (part: string): boolean => {
      if (part === 'currencies' && showsCurrency(node)) return true;
      try {
        new DIALECTS[dialect].MessageFormat(pattern, { locale: { ...this.#locale, [part]: undefined } }).format([1e6]);
        return false;
      } catch (error) {
        return (error as { code?: string }).code === 'missing-locale-data';
      }
    };
    const parts = this.#partsByFormat.get(dialect + pattern) ?? PARTS.filter(isNeeded);
    this.#partsByFormat.set(dialect + pattern, parts);
    return parts;
  }
}
