// Text, plain arguments and choices mean the same in both dialects, so printing Java's tree as ICU keeps them.
// A number or date format may not, so each is tried in both dialects on a few values.
import { type FormattedNode, type Message, type MessageNode, printMessage } from '@isoform/message-format';
import { lookUp } from '@isoform/support/internal';
import { getOrCreate } from '../collections.ts';
import type { Finding } from '../diagnostic.ts';
import { walk } from '../messages/walk.ts';
import type { Locale } from '../types.ts';
import { firstDifference, outcome } from './samples.ts';

const KEYWORD = /^(|integer|percent|currency|short|medium|long|full)$/;
const SKELETONS: Readonly<Record<string, string>> = {
  compact_short: '::compact-short',
  compact_long: '::compact-long',
};

function icuStyle({ format, style }: FormattedNode): string {
  const word = style.trim().toLowerCase();
  const skeleton = format === 'number' && lookUp(SKELETONS, word);
  if (skeleton) return ` ${skeleton}`;
  return KEYWORD.test(word) ? word && ` ${word}` : style;
}

function restyled(message: Message): Message {
  return message.map((node): MessageNode => {
    if (node.type === 'formatted') return { ...node, style: icuStyle(node) };
    if (node.type === 'tag') return { ...node, message: restyled(node.message) };
    if (node.type !== 'choice') return node;
    return { ...node, branches: node.branches.map((branch) => ({ ...branch, message: restyled(branch.message) })) };
  });
}

export function printAsIcu(tree: Message, tags: boolean | undefined): string {
  return printMessage(restyled(tree), { tags });
}

function difference(node: FormattedNode, locale: Locale | undefined): string {
  const patternOf = (style: string): string => `{0,${node.format}${style && `,${style}`}}`;
  return firstDifference(
    node.format !== 'number',
    ['Java', (value) => outcome('java', patternOf(node.style), value, locale)],
    ['ICU', (value) => outcome('icu', patternOf(icuStyle(node)), value, locale)],
  );
}

/** Finds the arguments of a Java message that print differently in ICU, in one locale. */
export function changeFinder(locale: Locale | undefined): (tree: Message) => Finding[] {
  const byFormat = new Map<string, string>();
  return (tree) => {
    const findings: Finding[] = [];
    walk(tree, (node) => {
      if (node.type !== 'formatted') return;
      const message = getOrCreate(byFormat, `${node.format},${node.style}`, () => difference(node, locale));
      if (message) findings.push({ severity: 'warning', rule: 'changed-output', message, offset: node.start });
    });
    return findings;
  };
}
