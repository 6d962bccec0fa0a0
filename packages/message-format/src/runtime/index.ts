// What compiled catalogs import. Modules that users compiled call these for ever, so a signature can only gain
// optional parameters, and stored settings only optional fields. docs/compiled-catalogs.md describes the formats.
// biome-ignore-all assist/source/organizeImports: the exports are grouped by the format version that needs them.

// Both versions: formats that read their style when the module runs.
export type { Decimal } from '@isoform/decimal-core';
export { icuDate } from '../icu/date.ts';
export { icuNumber } from '../icu/number.ts';
export { storedSkeleton as icuSkeleton } from './stored-skeleton.ts';
export { icuRuleBased } from '../icu/spellout.ts';
export { javaDate } from '../java/date.ts';
export { javaDateTime } from '../java/date-time.ts';
export { javaList } from '../java/list.ts';
export { javaCompact, javaNumber } from '../java/number.ts';
export type { MessagePart } from '../steps/operations.ts';
export type { Amount } from '../typed/arguments.ts';

// Version 1: a message is a tree of steps.
export { defaultNumber, javaDefaultNumber } from '../formats/default-number.ts';
export { argument, choice, fault, join, plain, plural, pound, select, tag } from '../steps/step.ts';
export { message } from './messages.ts';

// Version 2: a message is code that calls operations.
export { lessOffset } from '../formats/values.ts';
export { choiceKey, pluralKey, readArgument, selectKey, throwFault, withOffset } from '../steps/operations.ts';
export { printAbsent, printFormatted, printPlain, printTag, printText } from '../steps/operations.ts';

// Version 2: formats from stored settings.
export { withJavaZone, withPeriods, withZoneNames } from '@isoform/date-pattern/internal';
export { bareFormat, javaBareFormat, storedDate, withAmounts, withoutAmounts } from './stored-formats.ts';
export { storedJavaNumber, storedNumber, storedUnformatted } from './stored-number.ts';
export { storedPlural, withDigits } from './stored-plural.ts';

// Version 2: dates whose style is code.
export { timeZoneOf } from '@isoform/date-pattern/internal';
export { localOffset } from '@isoform/support/internal';
export { calendarDate, codedDate, javaOffset, padded, utcOffset, zoneLoader } from './coded-date.ts';

// Version 2: MessageFormat 2.
export { date as mf2Date, datetime as mf2Datetime, time as mf2Time } from '../mf2/functions/datetime.ts';
export { unit as mf2Unit } from '../mf2/functions/unit.ts';
export { mf2Printer } from './mf2.ts';

// Version 2: what the modules export.
export { type LoadOptions, messageLoader } from './loader.ts';
export { once } from '../formats/once.ts';
export { defineMessage, withFormats } from './messages.ts';
export type { MessageFunction, Translator } from './types.ts';
