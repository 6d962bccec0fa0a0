// A pattern is read into runs of letters (pattern.ts), and a dialect (icu/, java/) makes a field of each run.
// To format, each field prints its part of a moment (calendar.ts). To parse, each reads a value, and the
// values are resolved into an instant (resolve.ts).
export { DateFormat } from './icu/date-format.ts';
export type { DateFormatOptions, DateLocale, DateParseResult, DateStyle, DateStyleOptions } from './types.ts';
