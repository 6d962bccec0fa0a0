// Java's `toPattern` does not keep the pattern, but writes a new one from the formats.
import { printJavaChoices } from '@isoform/choice-format/internal';
import type { Outline } from '../steps/build.ts';
import type { MessageNode } from '../tree/nodes.ts';
import { choicesOf } from './syntax.ts';

/** Writes characters so that just those marked stand in quotes. An apostrophe is doubled wherever it stands. */
function withQuotes(characters: readonly (readonly [character: string, isQuoted: boolean])[]): string {
  let text = '';
  let isOpen = false;
  for (const [character, isQuoted] of characters) {
    if (character === "'") text += "''";
    else {
      text += isQuoted === isOpen ? character : `'${character}`;
      isOpen = isQuoted;
    }
  }
  return isOpen ? `${text}'` : text;
}

const isBrace = (character: string): boolean => character === '{' || character === '}';

/** Adds the braces of a style to what it quotes. */
function quoteBraces(style: string): string {
  const characters: [string, boolean][] = [];
  let isQuoted = false;
  let hasBareBrace = false;
  for (const token of style.match(/''|[\s\S]/g) ?? []) {
    if (token === "'") isQuoted = !isQuoted;
    else characters.push([token.charAt(0), isQuoted || isBrace(token)]);
    hasBareBrace ||= !isQuoted && isBrace(token);
  }
  return hasBareBrace ? withQuotes(characters) : style;
}

export function printPattern({ pattern, tree, plan }: Outline): string {
  function printNode(node: MessageNode, position: number): string {
    if (node.type === 'text') return withQuotes([...node.value].map((character) => [character, character === '{']));
    if (node.type === 'argument') return `{${node.name}}`;
    if (node.type === 'choice') {
      return `{${node.name},choice,${quoteBraces(printJavaChoices(choicesOf(pattern, node)))}}`;
    }
    const planned = plan[position];
    if (planned?.type !== 'formatted' || !planned.format.describe) return pattern.slice(node.start, node.end);
    const description = planned.format.describe();
    return description ? `{${planned.name},${quoteBraces(description)}}` : `{${planned.name}}`;
  }
  return tree.map(printNode).join('');
}
