import type { Message } from '@isoform/message-format';
import { type ArgumentKind, argumentsOf } from '../messages/arguments.ts';
import { someNode } from '../messages/walk.ts';
import { showsCurrency } from './locale-source.ts';
import { stringLiteral } from './source-text.ts';

const NUMBER = 'number | bigint | runtime.Decimal';
const TYPES: Readonly<Record<ArgumentKind, string>> = {
  number: NUMBER,
  date: 'Date | number',
  select: 'string',
  tag: '(chunks: string[]) => string | readonly string[]',
};

function typeOf(name: string, message: Message, kinds: readonly ArgumentKind[], isRich: boolean): string {
  const [kind] = kinds;
  if (!kind) return isRich ? 'unknown' : `string | ${NUMBER}`;
  if (kind === 'tag' && isRich) return '(chunks: any[]) => unknown';
  const isMoney = someNode(message, (node) => node.type === 'formatted' && node.name === name && showsCurrency(node));
  return isMoney ? `${NUMBER} | runtime.Amount` : kinds.length > 1 ? 'number' : TYPES[kind];
}

/**
 * The type of a message's function. `message` is the source locale's nodes and the translation's together,
 * so that a call that compiles against one locale's module does so against them all.
 */
export function emitType(message: Message): string {
  const uses = [...argumentsOf(message)];
  if (!uses.length) return '() => string';
  const parameter = (isRich: boolean): string => {
    const fields = uses.map(
      ([name, { kinds }]) => `${stringLiteral(name)}: ${typeOf(name, message, [...kinds.keys()], isRich)}`,
    );
    return `(args: { ${fields.join('; ')} })`;
  };
  return `{ ${parameter(false)}: string; toParts${parameter(true)}: runtime.MessagePart[] }`;
}
