// What rules read of a locale, and the decimal formats that they hand numbers to.
import type { Numeric } from '@isoform/decimal-core';
import type { PluralLocale } from '@isoform/plural-rules/internal';
import { checkLocale } from '@isoform/support/internal';
import { formatWith } from '../engine/format.ts';
import { plainFormat } from '../engine/plain.ts';
import { icuNumberParser } from '../icu/parse/parser.ts';
import { resolvePattern } from '../icu/resolve.ts';
import { defaultSettings } from '../locale/decimal-pattern.ts';
import { plurals } from '../locale/en-us.generated.ts';
import { EN_US, type NumberLocale } from '../locale/locale.ts';

/** The kinds of rules that a locale has. */
export type RuleKind = 'spellout' | 'ordinal' | 'duration' | 'numberingSystem';

/** What `RuleBasedNumberFormat` reads of a locale. */
export interface SpelloutLocale extends NumberLocale {
  readonly plurals: PluralLocale['plurals'];
  /** The locale's own rule texts. Custom rules do not need them. */
  readonly spellout?: Readonly<Record<RuleKind, string>> | undefined;
}

/** A pattern such as `#,##0` in a substitution. As in ICU, it parses strictly. */
export interface DecimalPattern {
  readonly format: (value: Numeric) => string;
  readonly parseAt: (text: string, index: number) => { readonly value?: number; readonly end?: number };
}

export function spelloutLocale(locale: SpelloutLocale | undefined): SpelloutLocale {
  return locale === undefined ? { ...EN_US, plurals } : checkLocale(locale, 'numbers', 'plurals');
}

export function decimalPattern(pattern: string, locale: SpelloutLocale): DecimalPattern {
  const steps = resolvePattern(pattern, { locale, strict: true });
  return { format: (value) => formatWith(steps, value), parseAt: icuNumberParser(steps) };
}

export function localeNumberFormat({ numbers }: SpelloutLocale): (value: Numeric) => string {
  return plainFormat(defaultSettings(numbers)).format;
}
