// skeleton ─ stems.ts ─► one stem per setting ─ resolve.ts ─► steps (round, affixes, naming) on the shared engine.
// format.ts runs the steps for one number, with a fast path, and range.ts for two.

export type { FieldPosition, FieldPositions } from '../engine/field-positions.ts';
export type { NumberPart, NumberPartType } from '../engine/types.ts';
export type { NumberFormatterOptions, SkeletonLocale } from './locale.ts';
export { type FormattedNumber, NumberFormatter } from './number-formatter.ts';
export {
  type FormattedRange,
  type IdentityFallback,
  NumberRangeFormatter,
  type NumberRangeFormatterOptions,
} from './number-range-formatter.ts';
export type { NumberRangePart, RangeCollapse } from './range.ts';
