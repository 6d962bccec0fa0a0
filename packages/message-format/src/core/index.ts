// The lean entry point, and the other entry points' argument types for it to add one by one.
import type { BuiltInFormatter, Formatter } from '../formats/user-formatters.ts';
import { icuDate } from '../icu/date.ts';
import { icuNumber, icuNumberOrSkeleton } from '../icu/number.ts';
import { icuRuleBased } from '../icu/spellout.ts';
import { javaDateTime } from '../java/date-time.ts';
import { javaList } from '../java/list.ts';

export type { MessageLocale } from '../formats/locale.ts';
export type { FormatObject, Formatter, FormatterContext, Formatters } from '../formats/user-formatters.ts';
export type { IcuOptions as MessageFormatOptions } from '../icu/parse-message.ts';
export type { MessagePart } from '../steps/operations.ts';
export type { Amount } from '../typed/arguments.ts';
export { MessageFormat } from './message-format.ts';

/** For `number`, with style words and patterns. */
export const numberFormatter: Formatter = { create: icuNumber as never };

/** For `number`, with `::` skeletons as well. */
export const skeletonFormatter: Formatter = { create: icuNumberOrSkeleton as never };

/** For `date` and `time`. */
export const dateFormatter: Formatter = { create: icuDate as never };

/** For `spellout`, `ordinal` and `duration`. The locale needs its part `spellout`. */
export const spelloutFormatter: BuiltInFormatter = { isBuiltIn: true, create: icuRuleBased as never };

/** For Java's `list`, of strings, numbers and booleans. A locale other than the built-in one needs its part `jdkLists`. */
export const listFormatter: BuiltInFormatter = { isBuiltIn: true, create: javaList as never };

/** For Java's `dtf_date`, `dtf_time` and `dtf_datetime`, and for its predefined names, such as `iso_local_date`. */
export const dateTimeFormatter: BuiltInFormatter = { isBuiltIn: true, create: javaDateTime as never };
