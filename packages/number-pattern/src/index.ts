// The dialect of ICU. Each front end (icu/, java/, skeleton/) has the same stages:
// 1. syntax turns a pattern into typed data, over which the options are laid.
// 2. resolve turns that and a locale (locale/) into `Steps`: a rounding, and a template for each sign, plural form and
//    magnitude.
// 3. The engine (engine/) runs the steps for each value: in doubles where that is provably exact, and else in BigInt.
// 4. print turns the settings back into a pattern, and parse a user's text into a value.
// pattern/ and parse/ hold what the two dialects of patterns share.
export { type FieldPosition, type FieldPositions, fieldPositions } from './engine/field-positions.ts';
export type { NumberPart, NumberPartType } from './engine/types.ts';
export { createFormat } from './icu/create-format.ts';
export { DecimalFormat } from './icu/decimal-format.ts';
export type { DecimalFormatOptions } from './icu/options.ts';
export type { NumberLocale } from './locale/locale.ts';
export type { SymbolOverrides } from './locale/symbols.ts';
export { isNumberBeginning } from './pattern/beginning.ts';
export type { ParseResult } from './pattern/pattern-format.ts';
