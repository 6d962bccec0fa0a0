// 1. syntax/ cuts a pattern into runs of letters and literal text.
// 2. A dialect (icu/, java/) resolves the runs and a locale (locale/) into settings, which are plain data.
// 3. engine/ turns settings and an instant into text, with the day from calendar/ and the offset from zone/.
// 4. parse/ reads a value for each field, and puts the values together into an instant.
export type { DateFormatOptions, DateParseResult, DateStyleOptions } from './engine/formatter.ts';
export { DateFormat } from './icu/date-format.ts';
export type { DateLocale, DateStyle } from './locale/types.ts';
