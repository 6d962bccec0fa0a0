export type { DateFormatOptions, DateLocale, DateParseResult, DateStyle, DateStyleOptions } from '../types.ts';
export { DateFormat } from './date-format.ts';
