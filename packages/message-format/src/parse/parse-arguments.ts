// Reads the arguments back from a formatted message. Both references look only at the top level, and ignore trailing text.
import { matchRange } from '@isoform/choice-format/internal';
import { quote, syntaxError, wrongType } from '@isoform/support/internal';
import type { Reading } from '../formats/value-format.ts';
import { isNumber, toDouble } from '../formats/values.ts';
import type { Outline } from '../steps/build.ts';
import type { ChoiceNode, MessageNode } from '../tree/nodes.ts';

/** By name or number. An argument that the text does not tell is absent. */
export type ParsedArguments = Record<string, string | number | Date>;

/** The number and the text that stand for each range of a choice. The dialects differ in both. */
export type RangesOf = (pattern: string, node: ChoiceNode) => readonly { limit: number; text: string }[];

/** A plain argument runs to the first match of the text after it, or else to the end. */
function parsePlain(name: string, next: MessageNode | undefined, text: string, index: number): Reading {
  const end = next?.type === 'text' ? text.indexOf(next.value, index) : text.length;
  if (end < 0) return {};
  const value = text.slice(index, end);
  return { value: value === `{${name}}` ? undefined : value, end };
}

export function parseArguments({ pattern, tree, plan }: Outline, rangesOf: RangesOf, text: string): ParsedArguments {
  if (typeof text !== 'string') throw wrongType('The text', 'a string', text);

  function parseNode(node: MessageNode, position: number, index: number): Reading {
    if (node.type === 'text') return text.startsWith(node.value, index) ? { end: index + node.value.length } : {};
    if (node.type === 'choice') return matchRange(rangesOf(pattern, node), text, index);
    const planned = plan[position];
    if (planned?.type === 'formatted' && planned.format.parseAt) return planned.format.parseAt(text, index);
    if (node.type === 'argument') return parsePlain(node.name, tree[position + 1], text, index);
    throw syntaxError('An argument of this kind cannot be read back', pattern, node.start, 'unsupported');
  }

  const entries: [string, unknown][] = [];
  let index = 0;
  for (const [position, node] of tree.entries()) {
    const { value, end } = parseNode(node, position, index);
    if (end === undefined) {
      const expected = quote(pattern.slice(node.start, node.end));
      throw syntaxError(`Expected a match of ${expected}`, text, index, 'invalid-text');
    }
    if (value !== undefined && 'name' in node) entries.push([node.name, isNumber(value) ? toDouble(value) : value]);
    index = end;
  }
  if (index === 0) throw syntaxError('Expected the text of the message', text, 0, 'invalid-text');
  return Object.fromEntries(entries) as ParsedArguments;
}
