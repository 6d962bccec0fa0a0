// 1. syntax (icu/, java/): a pattern becomes ranges. 2. ranges.ts: a number picks a range, and a text finds its range,
// in both dialects and in messages. 3. print (icu/, java/): ranges become a pattern again.
export { ChoiceFormat } from './icu/choice-format.ts';
export type { ChoiceParseResult, ChoiceRange } from './ranges.ts';
