// What compiled catalogs import. Modules that users compiled call these for ever, so a signature can only gain
// optional parameters. docs/compiled-catalogs.md describes the formats.
export type { Decimal } from '@isoform/decimal-core';
export { defaultNumber, javaDefaultNumber } from '../formats/default-number.ts';
export { icuDate } from '../icu/date.ts';
export { icuNumber, icuSkeleton } from '../icu/number.ts';
export { javaDate } from '../java/date.ts';
export { javaCompact, javaNumber } from '../java/number.ts';
export type { MessagePart } from '../steps/operations.ts';
export { argument, choice, fault, join, plain, plural, pound, select, tag } from '../steps/step.ts';
export type { Amount } from '../typed/arguments.ts';
export { message } from './messages.ts';
