// Reads the arguments back from a formatted message. Both references look only at the top level, and ignore trailing text.
import { quote, syntaxError, wrongType } from '@isoform/support/internal';
import type { Builder } from '../build/builder.ts';
import { isNumber, toDouble } from '../steps/numeric.ts';
import type { Reading } from '../steps/value-format.ts';
import type { ChoiceNode, Message, MessageNode } from '../syntax/tree.ts';

/** By name or number. An argument that the text does not tell is absent. */
export type ParsedArguments = Record<string, string | number | Date>;

export interface ParseSource {
  readonly pattern: string;
  readonly tree: Message;
  readonly builder: Builder;
  /** The text that stands for each range of a choice. */
  readonly rangesOf: (node: ChoiceNode) => readonly { readonly limit: number; readonly text: string }[];
}

function readChoice(ranges: ReturnType<ParseSource['rangesOf']>, text: string, index: number): Reading {
  let best: Reading = {};
  for (const range of ranges) {
    const end = index + range.text.length;
    if (end > (best.end ?? index) && text.startsWith(range.text, index)) best = { value: range.limit, end };
  }
  return best;
}

/** A plain argument runs to the first match of the text after it, or else to the end. */
function readPlain(name: string, next: MessageNode | undefined, text: string, index: number): Reading {
  const end = next?.type === 'text' ? text.indexOf(next.value, index) : text.length;
  const value = text.slice(index, end);
  return end < 0 ? {} : { value: value === `{${name}}` ? undefined : value, end };
}

function readNode(
  { pattern, tree, builder, rangesOf }: ParseSource,
  position: number,
  text: string,
  index: number,
): Reading {
  const node = tree[position] as MessageNode;
  if (node.type === 'text') return text.startsWith(node.value, index) ? { end: index + node.value.length } : {};
  if (node.type === 'choice') return readChoice(rangesOf(node), text, index);
  const format = node.type === 'argument' || node.type === 'formatted' ? builder.formatOf(node) : undefined;
  if (format?.parseAt) return format.parseAt(text, index);
  if (node.type === 'argument') return readPlain(node.name, tree[position + 1], text, index);
  throw syntaxError(
    'Only plain, number, date and choice arguments can be read back',
    pattern,
    node.start,
    'unsupported',
  );
}

export function readArguments(source: ParseSource, text: string): ParsedArguments {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
  const entries: [string, unknown][] = [];
  let index = 0;
  for (const [position, node] of source.tree.entries()) {
    const { value, end } = readNode(source, position, text, index);
    if (end === undefined) {
      throw syntaxError(
        `Expected a match of ${quote(source.pattern.slice(node.start, node.end))}`,
        text,
        index,
        'invalid-text',
      );
    }
    if (value !== undefined && 'name' in node) entries.push([node.name, isNumber(value) ? toDouble(value) : value]);
    index = end;
  }
  if (!index) throw syntaxError('Expected the text of the message', text, 0, 'invalid-text');
  return Object.fromEntries(entries) as ParsedArguments;
}
