// Java's `toPattern` does not keep the pattern, but writes a new one from the formats.
import { readJavaChoices, writeJavaChoices } from '@isoform/choice-format/internal';
import type { Builder } from '../build/builder.ts';
import type { ChoiceNode, Message, MessageNode } from '../syntax/tree.ts';
import { splitArgument } from './reader.ts';

/** A choice as its first reading leaves it. */
export function choicesOf(pattern: string, { start, end }: ChoiceNode): ReturnType<typeof readJavaChoices> {
  return readJavaChoices(pattern.slice((splitArgument(pattern, start, 0)?.style ?? end) + 1, end - 1));
}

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
  let [isQuoted, hasBareBrace] = [false, false];
  for (const [token] of style.matchAll(/''|./gs)) {
    if (token === "'") isQuoted = !isQuoted;
    else characters.push([token.charAt(0), isQuoted || isBrace(token)]);
    hasBareBrace ||= !isQuoted && isBrace(token);
  }
  return hasBareBrace ? withQuotes(characters) : style;
}

export function writePattern(pattern: string, tree: Message, builder: Builder): string {
  function write(node: MessageNode): string {
    if (node.type === 'text') return withQuotes([...node.value].map((character) => [character, character === '{']));
    if (node.type === 'argument') return `{${node.name}}`;
    if (node.type === 'choice')
      return `{${node.name},choice,${quoteBraces(writeJavaChoices(choicesOf(pattern, node)))}}`;
    const description = node.type === 'formatted' && builder.formatOf(node)?.describe?.();
    return description ? `{${node.name},${quoteBraces(description)}}` : pattern.slice(node.start, node.end);
  }
  return tree.map(write).join('');
}
