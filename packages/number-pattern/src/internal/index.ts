// For the other Isoform packages only, and free to change.
export { numbers as EN_US_NUMBERS, plurals as EN_US_PLURALS } from '../en-us.generated.ts';
export type { Shown } from '../engine/types.ts';
export { asJavaLocale } from '../java/locale.ts';
export type { LocaleNumbers } from '../locale.ts';
export { shownDigits } from '../pattern-format.ts';
export { type DefaultFormat, defaultNumberFormat, javaDefaultNumberFormat } from './default-format.ts';
