export type { DateFormatOptions, DateParseResult, DateStyleOptions } from '../engine/formatter.ts';
export type { DateLocale, DateStyle } from '../locale/types.ts';
export { DateFormat } from './date-format.ts';
