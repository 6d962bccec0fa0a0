import type { Branch, ChoiceBranch, Message, MessageNode, PluralNode, Span, TextNode } from '../tree/nodes.ts';
import { type Rereading, readAgain } from '../tree/second-reading.ts';
import { type Grammar, IcuReader } from './syntax.ts';

/** Reads an ICU message in the apostrophe mode `doubleRequired`, in which each branch has a second reading. */
export function readDoubleRequired(pattern: string, depth: number, state: Rereading & Grammar): Message {
  const rereadBranch = (branch: Branch<unknown> | ChoiceBranch, level: number) => {
    const { message } = branch;
    const span = message[0] && { start: message[0].start, end: (message[message.length - 1] as Span).end };
    if (!span) return branch;
    const pounds = new Set(poundsOf(message));
    const reread = readAgain(pattern, span, level, state, (text) => readDoubleRequired(text, level, state));
    return { ...branch, message: pounds.size ? restorePounds(reread, pattern, pounds) : reread };
  };
  const rereadBranches = (message: Message, level: number): Message =>
    message.map((node) => {
      if (node.type === 'tag') return { ...node, message: rereadBranches(node.message, level + 1) };
      if (!('branches' in node)) return node;
      const branches = node.branches.map((branch) => rereadBranch(branch, level + 1));
      return { ...node, branches, ...(node.type === 'plural' && mentionsIfQuoted(node, pattern)) } as MessageNode;
    });
  return rereadBranches(new IcuReader(pattern, state).message('none', depth), depth);
}

/** ICU selects before the second reading, which can quote a mention of the number, change its style or fail. */
function mentionsIfQuoted({ name, branches }: PluralNode, pattern: string): Pick<PluralNode, 'mentions'> {
  const { message, start, end } = branches.find(({ key }) => key === 'other') as Branch<string | number>;
  if (!pattern.slice(start, end).includes("'")) return {};
  const isMention = (node: MessageNode): boolean =>
    node.type === 'pound' || ((node.type === 'argument' || node.type === 'formatted') && node.name === name);
  return { mentions: withoutTags(message).filter(isMention) };
}

function withoutTags(message: Message): Message {
  return message.flatMap((node) => (node.type === 'tag' ? withoutTags(node.message) : node));
}

function poundsOf(message: Message): number[] {
  return withoutTags(message).flatMap((node) => (node.type === 'pound' ? node.start : []));
}

/** The first reading decides which `#` is the number; the second takes them all for text. */
function restorePounds(message: Message, pattern: string, pounds: Set<number>): Message {
  return message.flatMap((node) => {
    if (node.type === 'tag') return { ...node, message: restorePounds(node.message, pattern, pounds) };
    return node.type === 'text' ? splitAtPounds(node, pattern, pounds) : node;
  });
}

function splitAtPounds({ value, start, end }: TextNode, pattern: string, pounds: Set<number>): MessageNode[] {
  const nodes: MessageNode[] = [];
  let taken = 0;
  // Unquoting drops only apostrophes, so the nth "#" of the value is the nth of its source.
  let inSource = start - 1;
  for (let inValue = value.indexOf('#'); inValue >= 0; inValue = value.indexOf('#', inValue + 1)) {
    inSource = pattern.indexOf('#', inSource + 1);
    if (!pounds.has(inSource)) continue;
    if (inValue > taken) nodes.push({ type: 'text', value: value.slice(taken, inValue), start, end: inSource });
    start = inSource + 1;
    taken = inValue + 1;
    nodes.push({ type: 'pound', start: inSource, end: start });
  }
  if (taken < value.length) nodes.push({ type: 'text', value: value.slice(taken), start, end });
  return nodes;
}
