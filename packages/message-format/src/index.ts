// A pattern of either dialect is read into one tree (syntax/, java/reader.ts). The builder (build/) turns the tree into
// steps (steps/), closures that are made once and print values with the dialect's formats (formats/).
// Compiled catalogs skip the first two stages and call the step makers through runtime/.
export { PluralFormat, type PluralFormatOptions, SelectFormat } from './icu/branch-formats.ts';
export { MessageFormat } from './icu/message-format.ts';
export { messageParts, type PatternPart } from './icu/message-parts.ts';
export type { IcuOptions as MessageFormatOptions } from './options.ts';
export type { ParsedArguments } from './parse/read-arguments.ts';
export type * from './public-types.ts';
export {
  type ApostropheMode,
  type IcuSyntaxOptions,
  parseMessage,
  type SyntaxOptions,
} from './syntax/parse-message.ts';
export { printMessage } from './syntax/print-message.ts';
export type * from './syntax/tree.ts';
