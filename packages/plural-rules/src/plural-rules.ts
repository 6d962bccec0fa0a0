import type { Numeric } from '@isoform/decimal-core';
import { checkLocale, oneOf } from '@isoform/support/internal';
import { fromOperands, fromValue } from './operands.ts';
import { readSamples } from './samples.ts';
import { createSelectors, type Selectors, selectorsOf } from './select.ts';
import { parseRules } from './syntax.ts';
import type { PluralLocale, PluralOperands, PluralRule, PluralType } from './types.ts';

/** A number, or the result of a `NumberFormatter`'s `formatValue`. */
export type PluralValue = Numeric | { readonly operands: PluralOperands };

/**
 * Tells which plural form a number takes, by a locale's rules or your own, as ICU's `PluralRules`.
 *
 * @example
 * ```ts
 * const rules = new PluralRules('one: i = 1 and v = 0');
 * rules.select(1); // => 'one'
 * rules.select('1.0'); // => 'other'
 * ```
 */
export class PluralRules {
  #rules: readonly PluralRule[];
  #ranges: PluralLocale['plurals']['ranges'] | undefined;
  #selectors: Selectors;

  /** Reads rules in CLDR's current or legacy syntax. */
  constructor(ruleText: string) {
    this.#rules = parseRules(ruleText);
    this.#selectors = createSelectors(this.#rules);
  }

  /** A locale's rules for quantities (1 file, 2 files) or, with `ordinal`, for positions (1st, 2nd). */
  static forLocale(locale: PluralLocale, type: PluralType = 'cardinal'): PluralRules {
    const { plurals } = checkLocale(locale, 'plurals');
    const rules = new PluralRules('');
    rules.#rules = plurals[oneOf('The type', type, ['cardinal', 'ordinal'])];
    rules.#ranges = plurals.ranges;
    rules.#selectors = selectorsOf(rules.#rules);
    return rules;
  }

  /** The keywords in the order of the rules, with `other` last. */
  get keywords(): string[] {
    return [...new Set(this.#rules.map((rule) => rule.keyword).filter((keyword) => keyword !== 'other')), 'other'];
  }

  /** The keyword for a value, whatever its sign. A string keeps its zeros and compact exponent: `1.0`, `1.2c6`. */
  select(value: PluralValue): string {
    if (Number.isSafeInteger(value)) return this.#selectors.ofCount(Math.abs(value as number));
    if (typeof value === 'number' && !Number.isFinite(value)) return 'other';
    const operands = (value as { operands?: PluralOperands } | undefined)?.operands;
    return this.#selectors.ofShown(operands ? fromOperands(operands) : fromValue(value as Numeric));
  }

  /** The keyword for a range such as "1–2 days". Rules of your own have no data for this, and give `other`. */
  selectRange(start: PluralValue, end: PluralValue): string {
    return this.#ranges?.[`${this.select(start)} ${this.select(end)}`] ?? 'other';
  }

  /** The numbers that the rule lists after `@integer` and `@decimal`, as strings that `select` takes. */
  samples(keyword: string): string[] {
    return readSamples(this.#rules.find((rule) => rule.keyword === keyword)?.samples);
  }
}
