// 1. syntax (icu/, java/): a pattern becomes a tree (tree/nodes.ts), the same for both dialects.
// 2. resolve (tree/plan.ts): the tree and an entry point's argument types (formats/) become a plan.
// 3. steps/: the plan becomes closures, made once, that print a text or its parts.
// The compiler of catalogs spells the same plan as code, which calls the same operations through runtime/.

export type { MessageLocale } from './formats/locale.ts';
export type { FormatObject, Formatter, FormatterContext, Formatters } from './formats/user-formatters.ts';
export { PluralFormat, type PluralFormatOptions, SelectFormat } from './icu/branch-formats.ts';
export { MessageFormat } from './icu/message-format.ts';
export { messageParts, type PatternPart } from './icu/message-parts.ts';
export {
  type ApostropheMode,
  type IcuOptions as MessageFormatOptions,
  type IcuSyntaxOptions,
  parseMessage,
} from './icu/parse-message.ts';
export { printMessage } from './icu/print-message.ts';
export type { ParsedArguments } from './parse/parse-arguments.ts';
export type { MessagePart } from './steps/operations.ts';
export type * from './tree/nodes.ts';
export type { Amount } from './typed/arguments.ts';
