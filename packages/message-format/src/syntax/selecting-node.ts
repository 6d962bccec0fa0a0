import type { ArgumentNode, FormattedNode, Message, PluralNode, PoundNode } from './tree.ts';

type Mention = PoundNode | ArgumentNode | FormattedNode;

/**
 * The node whose digits a plural selects on: the first `#` or mention of its argument in the branch `other`,
 * outside any nested argument. Without one, it selects as on `#`.
 */
export function selectingNode({ name, branches }: PluralNode): Mention | undefined {
  return firstMention(branches.find((branch) => branch.key === 'other')?.message ?? [], name);
}

function firstMention(message: Message, name: string): Mention | undefined {
  for (const node of message) {
    if (node.type === 'pound') return node;
    if ((node.type === 'argument' || node.type === 'formatted') && node.name === name) return node;
    const inTag = node.type === 'tag' && firstMention(node.message, name);
    if (inTag) return inTag;
  }
  return undefined;
}
