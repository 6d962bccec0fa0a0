// What compiled catalogs import. Modules that users compiled call these for ever, so a signature can only gain
// optional parameters. docs/catalogs.md describes the format.
export type { Decimal } from '@isoform/decimal-core';
export { defaultNumber, javaDefaultNumber } from '../formats/default-number.ts';
export { icuDate } from '../formats/icu-date.ts';
export { icuNumber } from '../formats/icu-number.ts';
export { icuSkeleton } from '../formats/icu-skeleton.ts';
export { javaDate } from '../formats/java-date.ts';
export { javaCompact, javaNumber } from '../formats/java-number.ts';
export { argument } from '../steps/argument.ts';
export { choice } from '../steps/choice.ts';
export { fault } from '../steps/fault.ts';
export { join } from '../steps/join.ts';
export { message } from '../steps/message.ts';

export { plain } from '../steps/plain.ts';
export { plural, pound } from '../steps/plural.ts';
export { select } from '../steps/select.ts';
export type { MessagePart } from '../steps/step.ts';
export { tag } from '../steps/tag.ts';
export type { Amount } from '../typed/arguments.ts';
