// A rule text with its formats and its parser. Those of a locale are made once, since a text can have 60 kB.
import type { Numeric } from '@isoform/decimal-core';
import { localePart } from '@isoform/support/internal';
import { compileFormats } from './format.ts';
import type { RuleKind, SpelloutLocale } from './locale.ts';
import { createParser, type SpelloutParseResult } from './parse.ts';
import { resolveRules } from './resolve.ts';

export interface CompiledRules {
  /** The public sets, in the order of the text. */
  readonly names: readonly string[];
  /** The format of a public set. Any other name gives that of the default set. */
  readonly formatOf: (name: string | undefined) => (value: Numeric) => string;
  readonly parseAt: (text: string, index: number) => SpelloutParseResult;
}

function compile(source: string, locale: SpelloutLocale): CompiledRules {
  const book = resolveRules(source, locale);
  const formatOf = compileFormats(book);
  return {
    names: book.publicSets.map(({ name }) => name),
    formatOf: (name) => formatOf(book.publicSets.find((set) => set.name === name) ?? book.defaultSet),
    parseAt: createParser(book),
  };
}

/** At most four entries for each locale, which go when it does. */
const byLocale = /* @__PURE__ */ new WeakMap<SpelloutLocale, Map<string, CompiledRules>>();

export function compiledRules(source: string, locale: SpelloutLocale): CompiledRules {
  if (!Object.values(locale.spellout ?? {}).includes(source)) return compile(source, locale);
  const bySource = byLocale.get(locale) ?? new Map<string, CompiledRules>();
  const rules = bySource.get(source) ?? compile(source, locale);
  byLocale.set(locale, bySource.set(source, rules));
  return rules;
}

export function rulesOfLocale(kind: RuleKind, locale: SpelloutLocale): string {
  return localePart(locale, 'spellout')[kind];
}
