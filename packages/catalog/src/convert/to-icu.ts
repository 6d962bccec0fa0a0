// Text, plain arguments and choices mean the same in both dialects, so printing Java's tree as ICU keeps them.
// A number or date format may not, so each is tried in both dialects on a few values.
import { type FormattedNode, type Message, type MessageNode, printMessage } from '@isoform/message-format';
import { isIsoformError, lookUp, quote } from '@isoform/support/internal';
import { getOrCreate } from '../collections.ts';
import type { Finding } from '../diagnostic.ts';
import { DIALECTS } from '../messages/parse.ts';
import { walk } from '../messages/walk.ts';
import type { Dialect, Locale } from '../types.ts';

const KEYWORD = /^(|integer|percent|currency|short|medium|long|full)$/;
const SKELETONS: Readonly<Record<string, string>> = {
  compact_short: '::compact-short',
  compact_long: '::compact-long',
};

/** None is a tie, which Java settles by the binary value and ICU by the decimal one whatever the format. */
const NUMBERS = [1234.5678, 0.1234, -42.1337, 23, 0, 1, 0.0007, 1234567.8912, 98765432109876];
const DATES = [Date.UTC(2024, 2, 9, 15, 4, 5, 78), Date.UTC(2023, 11, 31, 0, 30, 0, 500)];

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

function outcome(dialect: Dialect, format: string, style: string, value: number | Date, locale?: Locale): string {
  try {
    const pattern = `{0,${format}${style && `,${style}`}}`;
    return new DIALECTS[dialect].MessageFormat(pattern, { locale }).format([value]);
  } catch (error) {
    if (!isIsoformError(error)) throw error;
    return '(an error)';
  }
}

/** The two often differ only in the kind of a space, which has to be seen to be understood. */
function shown(text: string): string {
  return quote(text).replace(/[\u00a0\u202f]/g, (space) => (space === '\u00a0' ? '\\u00a0' : '\\u202f'));
}

function difference(node: FormattedNode, locale: Locale | undefined): string {
  for (const value of node.format === 'number' ? NUMBERS : DATES.map((time) => new Date(time))) {
    const before = outcome('java', node.format, node.style, value, locale);
    const after = outcome('icu', node.format, icuStyle(node), value, locale);
    const input = value instanceof Date ? value.toISOString() : value;
    if (before !== after) return `For ${input}, Java prints ${shown(before)} and ICU ${shown(after)}`;
  }
  return '';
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
