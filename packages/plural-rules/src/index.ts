// Rule text becomes plain data (parse.ts), which is also how a locale holds its rules. A number becomes the digits
// that are shown (operands.ts), and select.ts tests those against the rules.
export { PluralRules, type PluralValue } from './plural-rules.ts';
export type { PluralLocale, PluralOperands, PluralType } from './types.ts';
