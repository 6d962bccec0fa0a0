import type { Message, MessageNode } from '@isoform/message-format';
import { argumentKindOf, type ValueKind } from '@isoform/message-format/internal';
import { getOrCreate } from '../collections.ts';
import { walk } from './walk.ts';

/** What a use demands of an argument. A plain `{name}` demands nothing. */
export type ArgumentKind = ValueKind | 'select' | 'tag' | 'amount' | 'measure';

export interface ArgumentUse {
  /** Where it is first used. */
  readonly offset: number;
  /** How the message writes it, where that is not `{name}` or `<name>`. */
  readonly spelling?: string;
  /** Each demand on it, with the offset of the first use that makes it. */
  readonly kinds: Map<ArgumentKind, number>;
  /** Whether its value appears in the text, rather than only choosing a branch. */
  isShown: boolean;
  /** Whether the message needs it. A tag such as `<br/>` is text without its function. */
  isRequired: boolean;
  /** Whether a select has a branch for a number. */
  selectsNumber: boolean;
}

export type Arguments = ReadonlyMap<string, ArgumentUse>;

function kindOf(node: MessageNode): ArgumentKind | undefined {
  if (node.type === 'plural' || node.type === 'choice') return 'number';
  if (node.type === 'select' || node.type === 'tag') return node.type;
  if (node.type !== 'formatted') return undefined;
  // No word names one type in ICU and another in Java.
  return argumentKindOf(node.format, 'icu') ?? argumentKindOf(node.format, 'java');
}

export function argumentsOf(message: Message): Arguments {
  const uses = new Map<string, ArgumentUse>();
  walk(message, (node, parent) => {
    const named = node.type === 'pound' ? parent : node;
    if (!named || !('name' in named)) return;
    const use = getOrCreate(uses, named.name, () => ({
      offset: node.start,
      kinds: new Map(),
      isShown: false,
      isRequired: false,
      selectsNumber: false,
    }));
    use.isShown ||= !('branches' in node);
    use.isRequired ||= !(node.type === 'tag' && node.selfClosing);
    use.selectsNumber ||= node.type === 'select' && node.branches.some(({ key }) => /^\d+$/.test(key));
    const kind = kindOf(node);
    if (kind && !use.kinds.has(kind)) use.kinds.set(kind, node.start);
  });
  return uses;
}
