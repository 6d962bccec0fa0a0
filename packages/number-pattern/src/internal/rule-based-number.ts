import type { Numeric } from '@isoform/decimal-core';
import { type CompiledRules, compiledRules, rulesOfLocale } from '../spellout/compiled.ts';
import { type RuleKind, type SpelloutLocale, spelloutLocale } from '../spellout/locale.ts';

/** What a message needs of `RuleBasedNumberFormat`. */
export interface RuleBasedNumber {
  readonly format: (value: Numeric) => string;
  readonly parseAt: CompiledRules['parseAt'];
}

function rulesOf(kind: RuleKind, given: SpelloutLocale | undefined): CompiledRules {
  const locale = spelloutLocale(given);
  return compiledRules(rulesOfLocale(kind, locale), locale);
}

/** As in ICU's messages, a `ruleSet` that is not a public set is ignored. */
export function ruleBasedNumber(kind: RuleKind, locale: SpelloutLocale | undefined, ruleSet?: string): RuleBasedNumber {
  const { formatOf, parseAt } = rulesOf(kind, locale);
  return { format: formatOf(ruleSet), parseAt };
}

/** The names of a locale's public sets. */
export function ruleSetsOf(kind: RuleKind, locale: SpelloutLocale | undefined): readonly string[] {
  return rulesOf(kind, locale).names;
}
