// The dialect of java.text: its own pattern reader, ties and parser (dialect.ts), on the engine of the root entry.
export type { NumberPart, NumberPartType } from '../engine/types.ts';
export { type FieldPosition, type FieldPositions, fieldPositions } from '../field-positions.ts';
export type { NumberLocale } from '../locale.ts';
export type { SymbolOverrides } from '../options.ts';
export { isNumberBeginning } from '../parse/beginning.ts';
export type { ParseResult } from '../pattern-format.ts';
export { CompactNumberFormat } from './compact/compact-number-format.ts';
export type { CompactLocale, CompactNumberFormatOptions } from './compact/options.ts';
export { DecimalFormat } from './decimal-format.ts';
export type { DecimalFormatOptions } from './options.ts';
