export {
  type ApostropheMode,
  type IcuSyntaxOptions,
  parseMessage,
  type SyntaxOptions,
} from './syntax/parse-message.ts';
export { printMessage } from './syntax/print-message.ts';
export type * from './syntax/tree.ts';
