// The dialect of java.text, with the stages that ../index.ts names. It has its own syntax, ties (rounding.ts) and
// parser, and reads a locale only through locale.ts.
export { type FieldPosition, type FieldPositions, fieldPositions } from '../engine/field-positions.ts';
export type { NumberPart, NumberPartType } from '../engine/types.ts';
export type { NumberLocale } from '../locale/locale.ts';
export type { SymbolOverrides } from '../locale/symbols.ts';
export { isNumberBeginning } from '../pattern/beginning.ts';
export type { ParseResult } from '../pattern/pattern-format.ts';
export { CompactNumberFormat } from './compact/compact-number-format.ts';
export type { CompactLocale, CompactNumberFormatOptions } from './compact/options.ts';
export { createFormat } from './create-format.ts';
export { DecimalFormat } from './decimal-format.ts';
export type { DecimalFormatOptions } from './options.ts';
