// For the other Isoform packages only, and free to change.

export {
  isStandardFunction,
  literalOption,
  type Origin,
  placeholdersOf,
  type UseKind,
  usesOf,
} from '../mf2/model/uses.ts';
export { absentKeysOf, exactValuesOf } from '../steps/operations.ts';
export { type FormatSource, type Plan, type PlanNode, type PlannedPlural, resolvePlan } from '../tree/plan.ts';
export { problemOf } from '../tree/style-errors.ts';
export { argumentKindOf, type ValueKind } from './kinds.ts';
export { type StoredDate, type StoredFormat, type StoredNumber, storeFormat, trySamples } from './store-format.ts';
