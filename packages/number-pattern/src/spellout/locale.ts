// What rules read of a locale, and the decimal formats that they hand numbers to.
import type { Numeric } from '@isoform/decimal-core';
import type { PluralLocale } from '@isoform/plural-rules/internal';
import { checkLocale } from '@isoform/support/internal';
import { defaultNumberFormat } from '../internal/default-format.ts';
import { patternNumber } from '../internal/pattern-number.ts';
import { EN_US } from '../locale/currency.ts';
import { plurals } from '../locale/en-us.generated.ts';
import type { NumberLocale } from '../locale/locale.ts';

/** The kinds of rules that a locale has. */
export type RuleKind = 'spellout' | 'ordinal' | 'duration' | 'numberingSystem';

/** What `RuleBasedNumberFormat` reads of a locale. */
export interface SpelloutLocale extends NumberLocale {
  readonly plurals: PluralLocale['plurals'];
  /** The locale's own rule texts. Custom rules do not need them. */
  readonly spellout?: Readonly<Record<RuleKind, string>> | undefined;
}

/** A pattern such as `#,##0` in a substitution. */
export interface DecimalPattern {
  readonly format: (value: Numeric) => string;
  readonly parseAt: (text: string, index: number) => { readonly value?: number; readonly end?: number };
}

export function spelloutLocale(locale: SpelloutLocale | undefined): SpelloutLocale {
  return locale === undefined ? { ...EN_US, plurals } : checkLocale(locale, 'numbers', 'plurals');
}

export function decimalPattern(pattern: string, locale: SpelloutLocale): DecimalPattern {
  return patternNumber(pattern, { locale });
}

export function localeNumberFormat({ numbers }: SpelloutLocale): (value: Numeric) => string {
  return defaultNumberFormat(numbers).format;
}
