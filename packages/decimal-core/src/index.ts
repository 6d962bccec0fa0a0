// A Decimal is a checked, immutable shell (decimal.ts) around `units × 10^-scale`. Free functions do the work:
// read.ts and print.ts for text, scaled.ts for exact arithmetic, round.ts and divide.ts for the rest.
export type { PrecisionContext, RoundingContext, ScaleContext } from './context.ts';
export { Decimal, type Numeric } from './decimal.ts';
export { nextDown, nextUp } from './double.ts';
export { javaDoubleToString, parseJavaDouble } from './java-double.ts';
export type { RoundingMode } from './rounding.ts';
