// A pattern is read into plain properties (icu/read-pattern.ts), the options are laid over them, and the result is
// resolved once into the engine's settings (icu/dialect.ts). The engine (engine/) then rounds, writes and decorates
// each value, in integer arithmetic where that is provably exact. java/ and skeleton/ feed the same engine.

export { type FieldPosition, type FieldPositions, fieldPositions } from './engine/field-positions.ts';
export type { NumberPart, NumberPartType } from './engine/types.ts';
export { DecimalFormat } from './icu/decimal-format.ts';
export type { DecimalFormatOptions } from './icu/options.ts';
export type { NumberLocale } from './locale/locale.ts';
export { isNumberBeginning } from './parse/beginning.ts';
export type { SymbolOverrides } from './pattern/options.ts';
export type { ParseResult } from './pattern/pattern-format.ts';
