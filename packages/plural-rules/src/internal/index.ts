// For the other Isoform packages and the CLDR generator only, and free to change.
export { toOperands } from '../operands.ts';
export { parseRules } from '../parse.ts';
export { countSelector, selectKeyword } from '../select.ts';
export type { PluralLocale, PluralOperands, PluralRule, PluralType } from '../types.ts';
