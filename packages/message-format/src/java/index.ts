export type { MessageLocale } from '../formats/locale.ts';
export type { FormatObject, Formatter, FormatterContext, Formatters } from '../formats/user-formatters.ts';
export type { ParsedArguments } from '../parse/parse-arguments.ts';
export type { MessagePart } from '../steps/operations.ts';
export type { CommonOptions as MessageFormatOptions } from '../steps/options.ts';
export type * from '../tree/nodes.ts';
export type { Amount } from '../typed/arguments.ts';
export { MessageFormat } from './message-format.ts';
export { parseMessage } from './syntax.ts';
