// The dialect of java.text: its own pattern reader, ties and parser (dialect.ts), on the engine of the root entry.

export { type FieldPosition, type FieldPositions, fieldPositions } from '../engine/field-positions.ts';
export type { NumberPart, NumberPartType } from '../engine/types.ts';
export type { NumberLocale } from '../locale/locale.ts';
export { isNumberBeginning } from '../parse/beginning.ts';
export type { SymbolOverrides } from '../pattern/options.ts';
export type { ParseResult } from '../pattern/pattern-format.ts';
export { CompactNumberFormat } from './compact/compact-number-format.ts';
export type { CompactLocale, CompactNumberFormatOptions } from './compact/options.ts';
export { DecimalFormat } from './decimal-format.ts';
export type { DecimalFormatOptions } from './options.ts';
