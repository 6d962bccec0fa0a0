// plural-rules, answered by icu::PluralRules.
import { type Handle, icu } from './native.ts';
import { NumberRangeFormatter } from './skeleton.ts';
import { numberOrText, numeric, ordinal } from './values.ts';

export const PLURAL_TYPES = ['cardinal', 'ordinal'];
const CLDR_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];

export class PluralRules {
  readonly #handle: Handle;
  readonly #locale: string | undefined;

  constructor(ruleText: string, locale?: string, type?: string) {
    this.#locale = locale;
    this.#handle = locale ? icu.pluralForLocale(locale, ordinal(PLURAL_TYPES, type)) : icu.pluralOpen(ruleText);
  }

  static forLocale(locale: string, type = 'cardinal'): PluralRules {
    return new PluralRules('', locale, type);
  }

  select(value: unknown): string {
    return typeof value === 'number'
      ? icu.pluralSelect(this.#handle, value)
      : icu.pluralSelectText(this.#handle, String(numberOrText(value)));
  }

  /** ICU selects for a formatted range; this one is formatted without rounding. */
  selectRange(a: unknown, b: unknown): string {
    const range = new NumberRangeFormatter('precision-unlimited', { locale: this.#locale });
    return icu.pluralSelectRange(range.handle, numeric(a), numeric(b), this.#handle);
  }

  get keywords(): string[] {
    const found = icu.pluralKeywords(this.#handle);
    return this.#locale ? CLDR_ORDER.filter((keyword) => found.includes(keyword)) : found;
  }
}
