import { skipIdentifier } from '@isoform/choice-format/internal';
import { checkDepth, quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';
import type { Branch, ChoiceBranch, Message, MessageNode, SyntaxOptions } from '../tree/nodes.ts';
import { type Parent, startsQuote } from './tokens.ts';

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
  return printNodes(message, { parent: 'none', depth: 0, tags: Boolean(readOptions(options, ['tags']).tags) });
}

/** Where the nodes that are being printed stand. */
interface Place {
  readonly parent: Parent;
  readonly depth: number;
  readonly tags: boolean;
}

// A tree may have been edited or built by hand, so each field is checked before it is printed.

function stringIn(field: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(`A node's ${field}`, 'a string', value);
  return value;
}

/** A name or a key. One with syntax in it would read back as another tree. */
function wordIn(field: string, value: unknown, isWord = isIdentifier): string {
  const word = stringIn(field, value);
  if (!isWord(word)) throw rangeError(`ICU's syntax cannot write ${quote(word)} as a node's ${field}`);
  return word;
}

function isIdentifier(word: string): boolean {
  return word !== '' && skipIdentifier(word, 0) === word.length;
}

function branchesIn<Item>(branches: readonly Item[]): readonly Item[] {
  if (!Array.isArray(branches)) throw wrongType("A node's branches", 'an array', branches);
  if (branches.length === 0) throw rangeError('A plural, a select or a choice needs a branch');
  for (const branch of branches) {
    if (typeof branch !== 'object' || branch === null) throw wrongType('A branch', 'an object', branch);
  }
  return branches;
}

function printNodes(message: Message, place: Place): string {
  if (!Array.isArray(message)) throw wrongType('The message', 'an array of nodes, as from parseMessage', message);
  checkDepth(place.depth, 0);
  let pattern = '';
  let text = '';
  // An edited tree may have text nodes side by side. Quoted apart, their quotes would meet and read as an apostrophe.
  for (const node of message as Message) {
    if (node?.type === 'text') text += stringIn('value', node.value);
    else {
      pattern += quoteText(text, place) + printNode(node, { ...place, depth: place.depth + 1 });
      text = '';
    }
  }
  return pattern + quoteText(text, place);
}

function printBranches(branches: readonly Branch<string | number>[], place: Place): string {
  const printed = branchesIn(branches).map(({ key, message }) => {
    const isExact = typeof key === 'number' && place.parent === 'plural';
    return `${isExact ? `=${printNumber(key)}` : wordIn('key', key)} {${printNodes(message, place)}}`;
  });
  if (!branches.some(({ key }) => key === 'other')) throw rangeError(`A ${place.parent} needs the branch "other"`);
  return printed.join(' ');
}

function printRanges(branches: readonly ChoiceBranch[], place: Place): string {
  return branchesIn(branches)
    .map(
      ({ limit, exclusive, message }) => printNumber(limit, '∞') + (exclusive ? '<' : '#') + printNodes(message, place),
    )
    .join('|');
}

function printNode(node: MessageNode, place: Place): string {
  switch (node?.type) {
    case 'argument':
      return `{${wordIn('name', node.name)}}`;
    case 'formatted': {
      const style = stringIn('style', node.style);
      return `{${wordIn('name', node.name)}, ${wordIn('format', node.format)}${style && `,${style}`}}`;
    }
    case 'pound':
      return '#';
    case 'plural': {
      const offset = node.offset ? `offset:${printNumber(node.offset)} ` : '';
      const type = node.ordinal ? 'selectordinal' : 'plural';
      const branches = printBranches(node.branches, { ...place, parent: 'plural' });
      return `{${wordIn('name', node.name)}, ${type}, ${offset}${branches}}`;
    }
    case 'select':
      return `{${wordIn('name', node.name)}, select, ${printBranches(node.branches, { ...place, parent: 'select' })}}`;
    case 'choice':
      return `{${wordIn('name', node.name)}, choice, ${printRanges(node.branches, { ...place, parent: 'choice' })}}`;
    case 'tag': {
      const name = wordIn('name', node.name, (word) => /^[A-Za-z\d][\w.-]*$/.test(word));
      return node.selfClosing ? `<${name}/>` : `<${name}>${printNodes(node.message, place)}</${name}>`;
    }
    case 'fault':
      throw rangeError(`The message has a broken branch. ${stringIn('problem', node.problem)}`);
    default:
      throw wrongType('A node', 'an object with a known type, as from parseMessage', node);
  }
}

/** Only a choice can write `∞`; elsewhere an infinity comes from a number too large for a double. */
function printNumber(value: number, infinity = '1e999'): string {
  if (typeof value !== 'number') throw wrongType('A limit or an offset', 'a number', value);
  if (Number.isNaN(value)) throw rangeError("ICU's syntax cannot write the limit NaN");
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', infinity);
}

/** Quotes as little as it can, so that `it's` stays as a translator would write it. */
function quoteText(text: string, { parent, tags }: Place): string {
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
