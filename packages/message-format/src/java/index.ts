export type { SyntaxOptions } from '../syntax/parse-message.ts';
export type * from '../syntax/tree.ts';
export { parseMessage } from './reader.ts';
