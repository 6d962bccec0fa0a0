// A Java regex is read into a tree (pattern/syntax). Where JavaScript's matcher gives that tree the same meaning, it
// is translated to a RegExp (pattern/native); otherwise it runs on a small backtracking matcher (pattern/backtrack).

export { type IntegerRangeOptions, integerRangePattern } from './integer-range.ts';
export type { Match } from './pattern/matcher.ts';
export { Pattern } from './pattern/pattern.ts';
export { type TruncateOptions, truncate } from './truncate.ts';
export { UnicodeSet } from './unicode-set/unicode-set.ts';
