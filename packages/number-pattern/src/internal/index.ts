// For the other Isoform packages only, and free to change.
export { EN_US_NUMBERS } from '../en-us.generated.ts';
export type { Shown } from '../engine/types.ts';
export type { LocaleNumbers } from '../locale.ts';
export { shownDigits } from '../pattern-format.ts';
export { type DefaultFormat, defaultNumberFormat, javaDefaultNumberFormat } from './default-format.ts';
