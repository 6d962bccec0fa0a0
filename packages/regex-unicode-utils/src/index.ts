// A Java regex passes these stages, each a folder of pattern/:
// 1. syntax     reads it into a tree, with its flags resolved.
// 2. native     translates the tree to a RegExp, and runs that on the texts where it means the same and cannot stall.
// 3. automaton  says yes or no for the other texts, if the pattern is a plain one.
// 4. backtrack  runs any tree with Java's rules, and remembers its failures.
// pattern/engine.ts chooses among the last three. sets/ has the sets of characters that it shares with unicode-set/.

export { type IntegerRangeOptions, integerRangePattern } from './integer-range.ts';
export type { Match } from './pattern/matcher.ts';
export { Pattern } from './pattern/pattern.ts';
export { type TruncateOptions, truncate } from './truncate.ts';
export { UnicodeSet } from './unicode-set/unicode-set.ts';
