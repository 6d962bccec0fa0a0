export type { CommonOptions as MessageFormatOptions } from '../options.ts';
export type { ParsedArguments } from '../parse/read-arguments.ts';
export type * from '../public-types.ts';
export type { SyntaxOptions } from '../syntax/parse-message.ts';
export type * from '../syntax/tree.ts';
export { MessageFormat } from './message-format.ts';
export { parseMessage } from './reader.ts';
