// The fast path for the commonest kind of message: text around one named argument that is given a string.
import type { CommonOptions } from './options.ts';
import { type Arguments, interned } from './steps/step.ts';
import type { Message } from './syntax/tree.ts';

export interface LoneArgument {
  readonly before: string;
  readonly name: string;
  readonly after: string;
}

type Entries = Readonly<Record<string, unknown>>;

/** There is none if an option could change the argument's text. Numbered arguments come in arrays, which it does not serve. */
export function loneArgument(message: Message, options: CommonOptions): LoneArgument | undefined {
  const [first] = message;
  const before = first?.type === 'text' ? first.value : '';
  const [node, last, more] = before ? message.slice(1) : message;
  if (node?.type !== 'argument' || (last && last.type !== 'text') || more) return undefined;
  if (options.escape || options.formatters || /^\d/.test(node.name)) return undefined;
  return { before, name: interned(node.name), after: last?.value ?? '' };
}

/** The message's text, or nothing if these arguments need the general path. */
export function formatLoneArgument({ before, name, after }: LoneArgument, args: Arguments): string | undefined {
  const value = (args as Entries)[name];
  // Proves that the value is the object's own, in a form that engines can work out ahead, unlike hasOwnProperty.
  const isOwnText =
    typeof value === 'string' &&
    Object.getPrototypeOf(args) === Object.prototype &&
    (Object.prototype as Entries)[name] === undefined;
  if (!isOwnText) return undefined;
  return after ? before + value + after : before + value;
}
