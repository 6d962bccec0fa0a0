export type { ChoiceParseResult, ChoiceRange } from '../ranges.ts';
export { ChoiceFormat } from './choice-format.ts';
