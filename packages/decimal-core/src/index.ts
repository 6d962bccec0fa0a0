// A Decimal is a checked, immutable shell (decimal.ts) around a `Scaled`, `units × 10^-scale`. Free functions do the work:
// 1. read.ts and numeral.ts turn any kind of value into a `Scaled`.
// 2. scaled.ts does exact arithmetic, round.ts rounds, and divide.ts has the results that may never end.
// 3. print.ts turns a `Scaled` into text or a double.
// double.ts and java-double.ts stand apart: they are Java's functions of a double.
export type { PrecisionContext, RoundingContext, ScaleContext } from './context.ts';
export { Decimal, type Numeric } from './decimal.ts';
export { nextDown, nextUp } from './double.ts';
export { javaDoubleToString, parseJavaDouble } from './java-double.ts';
export type { RoundingMode } from './rounding.ts';
