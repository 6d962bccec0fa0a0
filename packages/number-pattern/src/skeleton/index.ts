// ICU's number skeletons, with the stages that ../index.ts names.
// 1. syntax.ts turns the text into a typed `Skeleton` (skeleton.ts), and print.ts turns that back.
// 2. format.ts finds the locale and the unit, and resolve.ts makes the engine's steps of them.
// 3. units/ names any unit, and converts a value for a usage or a mixed unit.
// 4. range.ts puts two numbers in one frame.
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
