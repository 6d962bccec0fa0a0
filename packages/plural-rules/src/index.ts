// 1. syntax.ts turns rule text into plain data, which is also how a locale holds its rules.
// 2. operands.ts turns a value into the digits that it shows.
// 3. select.ts tests those digits against the rules.
export { PluralRules, type PluralValue } from './plural-rules.ts';
export type { PluralLocale, PluralOperands, PluralType } from './types.ts';
