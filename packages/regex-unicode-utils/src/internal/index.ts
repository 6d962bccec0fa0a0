// For Isoform's own command and checks. None of it is promised.

export { BacktrackingMatcher } from '../pattern/backtrack/backtracking-matcher.ts';
export { Footprints } from '../pattern/footprints.ts';
export { findMatches } from '../pattern/matcher.ts';
export { literalMayStall } from '../pattern/native/literal.ts';
export { NativeMatcher } from '../pattern/native/native-matcher.ts';
export { readRegex } from '../pattern/syntax/read.ts';
export type { Node } from '../pattern/syntax/tree.ts';
