// A pattern is read into plain properties (icu/read-pattern.ts), the options are laid over them, and the result is
// resolved once into the engine's settings (icu/dialect.ts). The engine (engine/) then rounds, writes and decorates
// each value, in integer arithmetic where that is provably exact. java/ and skeleton/ feed the same engine.
export type { NumberPart, NumberPartType } from './engine/types.ts';
export { type FieldPosition, type FieldPositions, fieldPositions } from './field-positions.ts';
export { DecimalFormat } from './icu/decimal-format.ts';
export type { DecimalFormatOptions } from './icu/options.ts';
export type { NumberLocale } from './locale.ts';
export type { SymbolOverrides } from './options.ts';
export { isNumberBeginning } from './parse/beginning.ts';
export type { ParseResult } from './pattern-format.ts';
