import type { Message, MessageNode } from '@isoform/message-format';
import { walk } from './walk.ts';

/** What a use demands of an argument. A plain `{name}` demands nothing. */
export type ArgumentKind = 'number' | 'date' | 'select' | 'tag';

export interface ArgumentUse {
  /** Where it is first used. */
  readonly offset: number;
  /** Each demand on it, with the offset of the first use that makes it. */
  readonly kinds: Map<ArgumentKind, number>;
  /** Whether its value appears in the text, rather than only choosing a branch. */
  isShown: boolean;
}

export type Arguments = ReadonlyMap<string, ArgumentUse>;

function kindOf(node: MessageNode): ArgumentKind | undefined {
  if (node.type === 'plural' || node.type === 'choice') return 'number';
  if (node.type === 'select' || node.type === 'tag') return node.type;
  if (node.type !== 'formatted') return undefined;
  return node.format === 'date' || node.format === 'time' ? 'date' : node.format === 'number' ? 'number' : undefined;
}

export function argumentsOf(message: Message): Arguments {
  const uses = new Map<string, ArgumentUse>();
  walk(message, (node, parent) => {
    const named = node.type === 'pound' ? parent : node;
    if (!named || !('name' in named)) return;
    const use = uses.get(named.name) ?? { offset: node.start, kinds: new Map(), isShown: false };
    uses.set(named.name, use);
    use.isShown ||= !('branches' in node);
    const kind = kindOf(node);
    if (kind && !use.kinds.has(kind)) use.kinds.set(kind, node.start);
  });
  return uses;
}
