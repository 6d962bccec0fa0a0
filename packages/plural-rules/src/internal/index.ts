// For the other Isoform packages and the CLDR generator only, and free to change.
export { fromOperands, type Selectable, toOperands } from '../operands.ts';
export { countSelector, pluralSelector } from '../select.ts';
export { parseRules } from '../syntax.ts';
export type { PluralLocale, PluralOperands, PluralRule, PluralType } from '../types.ts';
