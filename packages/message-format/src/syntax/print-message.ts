import { checkDepth, rangeError, wrongType } from '@isoform/support/internal';
import type { SyntaxOptions } from './parse-message.ts';
import { type Parent, startsQuote } from './tokens.ts';
import type { Branch, ChoiceBranch, Message, MessageNode } from './tree.ts';

/**
 * Writes a tree of either dialect as an ICU pattern, which `parseMessage` reads back as the same tree but for its
 * offsets. Pass `tags` if it will be read with `tags`, so that a `<` in its text is quoted.
 *
 * @example
 * ```ts
 * printMessage(parseMessage('{n,plural,one{# file}other{# files}}')); // => '{n, plural, one {# file} other {# files}}'
 * ```
 */
export function printMessage(message: Message, options?: SyntaxOptions): string {
  return printNodes(message, 'none', 0, !!options?.tags);
}

function printNodes(message: Message, parent: Parent, depth: number, tags: boolean): string {
  if (!Array.isArray(message)) throw wrongType('The message', 'an array of nodes, as from parseMessage', message);
  checkDepth(depth, 0);
  let pattern = '';
  let text = '';
  // An edited tree may have text nodes side by side. Quoted apart, their quotes would meet and read as an apostrophe.
  for (const node of message as Message) {
    if (node?.type === 'text') text += node.value;
    else {
      pattern += quoteText(text, parent, tags) + printNode(node, parent, depth + 1, tags);
      text = '';
    }
  }
  return pattern + quoteText(text, parent, tags);
}

function printNode(node: MessageNode, parent: Parent, depth: number, tags: boolean): string {
  const keyed = (type: Parent) => (branch: Branch<string | number>) =>
    `${typeof branch.key === 'number' ? `=${printNumber(branch.key)}` : branch.key} {${printNodes(branch.message, type, depth, tags)}}`;
  const ranged = ({ limit, exclusive, message }: ChoiceBranch) =>
    printNumber(limit, '∞') + (exclusive ? '<' : '#') + printNodes(message, 'choice', depth, tags);
  switch (node?.type) {
    case 'argument':
      return `{${node.name}}`;
    case 'formatted':
      return `{${node.name}, ${node.format}${node.style && `,${node.style}`}}`;
    case 'pound':
      return '#';
    case 'plural': {
      const offset = node.offset ? `offset:${printNumber(node.offset)} ` : '';
      const type = node.ordinal ? 'selectordinal' : 'plural';
      return `{${node.name}, ${type}, ${offset}${node.branches.map(keyed('plural')).join(' ')}}`;
    }
    case 'select':
      return `{${node.name}, select, ${node.branches.map(keyed('select')).join(' ')}}`;
    case 'choice':
      return `{${node.name}, choice, ${node.branches.map(ranged).join('|')}}`;
    case 'tag':
      if (node.selfClosing) return `<${node.name}/>`;
      return `<${node.name}>${printNodes(node.message, parent, depth, tags)}</${node.name}>`;
    case 'fault':
      throw rangeError(`The message has a broken branch. ${node.problem}`);
    default:
      throw wrongType('A node', 'an object with a known type, as from parseMessage', node);
  }
}

/** Only a choice can write `∞`; elsewhere an infinity comes from a number too large for a double. */
function printNumber(value: number, infinity = '1e999'): string {
  if (Number.isNaN(value)) throw rangeError("ICU's syntax cannot write the limit NaN");
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', infinity);
}

/** Quotes as little as it can, so that `it's` stays as a translator would write it. */
function quoteText(text: string, parent: Parent, tags: boolean): string {
  const isSyntax = (index: number): boolean => startsQuote(text[index], parent, tags);
  let pattern = '';
  let quoted = false;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === "'") {
      const standsAlone = !quoted && index + 1 < text.length && text[index + 1] !== "'" && !isSyntax(index + 1);
      pattern += standsAlone ? char : "''";
    } else {
      if (quoted !== isSyntax(index)) pattern += "'";
      quoted = isSyntax(index);
      pattern += char;
    }
  }
  return quoted ? `${pattern}'` : pattern;
}
