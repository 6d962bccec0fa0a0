// For the other Isoform packages only, and free to change.
export { skeletonIn } from '../icu/tokens.ts';
export { isCompactStyle } from '../java/number.ts';
export { type FormatSource, type Plan, type PlanNode, resolvePlan } from '../tree/plan.ts';
export { problemOf } from '../tree/style-errors.ts';
export { argumentKindOf, type ValueKind } from '../typed/kinds.ts';
