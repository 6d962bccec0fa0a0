// 1. syntax.ts reads a rule text into typed data.
// 2. resolve.ts links it: each rule gets its range, and each substitution its meaning and its target.
// 3. format.ts compiles the linked rules into closures, which take a number apart exactly (amount.ts).
// 4. parse.ts runs the same rules backwards.
export type { SpelloutLocale } from './locale.ts';
export type { SpelloutParseResult } from './parse.ts';
export { RuleBasedNumberFormat, type RuleBasedNumberFormatOptions } from './rule-based-number-format.ts';
