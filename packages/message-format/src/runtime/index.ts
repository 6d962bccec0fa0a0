// What compiled catalogs import. Modules that users compiled call these for ever, so a signature can only gain
// optional parameters, and stored settings only optional fields. docs/compiled-catalogs.md describes the formats.

// Version 2: formats from stored settings.
export { withJavaZone, withPeriods, withZoneNames } from '@isoform/date-pattern/internal';
// Both format versions: formats that read their style when the module runs.
export type { Decimal } from '@isoform/decimal-core';
// Version 1: a message is a tree of steps.
export { defaultNumber, javaDefaultNumber, unformattedNumber } from '../formats/default-number.ts';
// Version 2: a message is code that calls operations.
export { lessOffset } from '../formats/values.ts';
export { icuDate } from '../icu/date.ts';
export { icuNumber, icuSkeleton } from '../icu/number.ts';
export { icuRuleBased } from '../icu/spellout.ts';
export { javaDate } from '../java/date.ts';
export { javaList } from '../java/list.ts';
export { javaCompact, javaNumber } from '../java/number.ts';
export type { MessagePart } from '../steps/operations.ts';
export {
  categorizer,
  choiceKey,
  countCategorizer,
  pluralKey,
  printAbsent,
  printFormatted,
  printPlain,
  printTag,
  printText,
  readArgument,
  selectKey,
  throwFault,
} from '../steps/operations.ts';
export { argument, choice, fault, join, plain, plural, pound, select, tag } from '../steps/step.ts';
export type { Amount } from '../typed/arguments.ts';
// Version 2: what the modules export.
export { type LoadOptions, messageLoader } from './loader.ts';
export { defineMessage, message, once, withFormats } from './messages.ts';
export {
  bareFormat,
  javaBareFormat,
  storedDate,
  storedJavaNumber,
  storedNumber,
  withAmounts,
} from './stored-formats.ts';
export type { MessageFunction, Translator } from './types.ts';
