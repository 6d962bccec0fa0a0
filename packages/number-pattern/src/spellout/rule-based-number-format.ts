import type { Numeric } from '@isoform/decimal-core';
import { integerOption, oneOf, readOptions, wrongType } from '@isoform/support/internal';
import { type CompiledRules, compiledRules, rulesOfLocale } from './compiled.ts';
import { type RuleKind, type SpelloutLocale, spelloutLocale } from './locale.ts';
import type { SpelloutParseResult } from './parse.ts';

export interface RuleBasedNumberFormatOptions {
  /** Gives decimal patterns their symbols, and plurals their rules. By default a built-in `en-US`, which has no rules. */
  readonly locale?: SpelloutLocale | undefined;
  /**
   * One of `ruleSets`, such as `%spellout-ordinal`. The default is `%spellout-numbering`, `%digits-ordinal` or
   * `%duration`, or else the last public set.
   */
  readonly ruleSet?: string | undefined;
}

const OPTIONS = ['locale', 'ruleSet'] as const;

function ofLocale(kind: RuleKind, options: RuleBasedNumberFormatOptions | undefined): RuleBasedNumberFormat {
  const given = readOptions(options, OPTIONS);
  return new RuleBasedNumberFormat(rulesOfLocale(kind, spelloutLocale(given.locale)), given);
}

/**
 * Writes numbers by rules, in words or any other way, and reads them back, as ICU's `RuleBasedNumberFormat` does.
 *
 * @example
 * ```ts
 * const eggs = new RuleBasedNumberFormat('0: =0=; 12/12: << dozen[ and >>];');
 * eggs.format(40); // => '3 dozen and 4'
 * eggs.parseAt('2 dozen eggs'); // => { value: 24, end: 7 }
 * ```
 */
export class RuleBasedNumberFormat {
  readonly #rules: CompiledRules;
  readonly #format: (value: Numeric) => string;

  /**
   * @throws SyntaxError `invalid-pattern`, with the `offset` of the fault in `rules`.
   * @throws RangeError `invalid-option` if `ruleSet` is not a public set.
   */
  constructor(rules: string, options?: RuleBasedNumberFormatOptions) {
    const { locale, ruleSet } = readOptions(options, OPTIONS);
    this.#rules = compiledRules(rules, spelloutLocale(locale));
    if (ruleSet !== undefined) oneOf('ruleSet', ruleSet, this.#rules.names);
    this.#format = this.#rules.formatOf(ruleSet);
  }

  /**
   * Numbers in the locale's words. Like the other factories, it needs the locale part `spellout`.
   *
   * @example
   * ```ts
   * import locale from '@isoform/locale-data/en/all';
   *
   * RuleBasedNumberFormat.spellout({ locale }).format(42); // => 'forty-two'
   * RuleBasedNumberFormat.spellout({ locale, ruleSet: '%spellout-ordinal' }).format(42); // => 'forty-second'
   * ```
   */
  static spellout(options?: RuleBasedNumberFormatOptions): RuleBasedNumberFormat {
    return ofLocale('spellout', options);
  }

  /** Ordinals in digits, such as `21st`. */
  static ordinal(options?: RuleBasedNumberFormatOptions): RuleBasedNumberFormat {
    return ofLocale('ordinal', options);
  }

  /** A number of seconds as a duration, such as `1:01:05`. Only English, Irish and Maltese have such rules. */
  static duration(options?: RuleBasedNumberFormatOptions): RuleBasedNumberFormat {
    return ofLocale('duration', options);
  }

  /** Traditional numerals. Name them with `ruleSet`, such as `%roman-upper`. */
  static numberingSystem(options?: RuleBasedNumberFormatOptions): RuleBasedNumberFormat {
    return ofLocale('numberingSystem', options);
  }

  /** The names of the public sets, in the order of the rules. */
  get ruleSets(): string[] {
    return [...this.#rules.names];
  }

  /**
   * Formats a number, a bigint, a `Decimal` or a numeric string. From 2^63 on, it is written in the locale's digits.
   *
   * @throws RangeError `invalid-value` if no rule serves the value, and `limit` if the rules recurse without end.
   */
  format(value: Numeric): string {
    return this.#format(value);
  }

  /** Reads the number that starts at `index`. Every public set is tried, and the longest match wins. */
  parseAt(text: string, index = 0): SpelloutParseResult {
    if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
    return this.#rules.parseAt(text, integerOption('index', index));
  }
}
