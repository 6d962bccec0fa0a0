// Java's two date formats.
// 1. locale/ reads a locale as a JDK has it, and zones/ has Java's rules and names for time zones.
// 2. text/ is java.text.SimpleDateFormat: it resolves a pattern for the shared engine, and parses.
// 3. time/ is java.time's DateTimeFormatter: it has its own syntax and values, and resolves a pattern into closures.
export type { DateFormatOptions, DateParseResult, DateStyleOptions } from '../engine/formatter.ts';
export type { DateLocale, DateStyle } from '../locale/types.ts';
export { DateFormat } from './text/date-format.ts';
export {
  DateTimeFormatter,
  type DateTimeFormatterOptions,
  type DateTimeStyleOptions,
} from './time/date-time-formatter.ts';
export type { DateTimeValue } from './time/value.ts';
