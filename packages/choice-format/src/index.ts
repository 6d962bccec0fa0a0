// Each dialect (icu/, java/) reads and writes its pattern; ranges.ts selects and parses for both.
export { ChoiceFormat } from './icu/choice-format.ts';
export type { ChoiceParseResult, ChoiceRange } from './ranges.ts';
