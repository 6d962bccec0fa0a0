import { readFileSync } from 'node:fs';
import type { Spellout } from '../../../../../packages/locale-data/src/parts/spellout.ts';
import { durationRules } from '../../icu/durations.generated.ts';
import { cldrHas } from '../cldr.ts';
import { parentOf, ROOT } from '../tags.ts';

/** ICU spells numbers in Hong Kong as Cantonese does, and Macao does not inherit that. */
const RULES_OF: Readonly<Record<string, string>> = { 'zh-Hant-HK': 'yue', 'zh-Hant-MO': 'zh-Hant', [ROOT]: 'root' };

/** Drops what formatting and parsing do not need: line breaks, and the collation rules of ICU's lenient mode. */
const compacted = (rules: string): string => rules.replace(/^%%lenient-parse:\n(?:[^%].*\n?)*/m, '').replace(/\n/g, '');

/** The text files are in ICU's syntax; the JSON files spell it with arrows. */
function fileOf(kind: string, tag: string): string | undefined {
  const path = `cldr-rbnf/rbnf/${(RULES_OF[tag] ?? tag).replaceAll('-', '_')}-${kind}Rules.txt`;
  return cldrHas(path) ? readFileSync(new URL(import.meta.resolve(path)), 'utf8') : undefined;
}

/** Each kind of rules is inherited by itself, and whole. Root has them all. */
function inherited(tag: string, rulesOf: (tag: string) => string | undefined): string {
  const rules = rulesOf(tag);
  return rules === undefined ? inherited(parentOf(tag), rulesOf) : compacted(rules);
}

export function spellout(tag: string): Spellout {
  return {
    spellout: inherited(tag, (each) => fileOf('Spellout', each)),
    ordinal: inherited(tag, (each) => fileOf('Ordinal', each)),
    duration: inherited(tag, (each) => durationRules[each]),
    numberingSystem: inherited(tag, (each) => fileOf('NumberingSystem', each)),
  };
}
