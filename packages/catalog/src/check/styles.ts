import type { FormattedNode, Message } from '@isoform/message-format';
import type { Finding } from '../diagnostic.ts';
import { walk } from '../messages/walk.ts';

const KEYWORDS = /^(integer|percent|currency|compact_short|compact_long|short|medium|long|full)$/i;
const WORD = /^[a-z][\w-]*$/i;
/** A date pattern repeats most of its letters, as `yyyyMMdd` does, while a name such as `weekday` does not. */
const MOST_SINGLE_LETTERS = 2;

function isName({ format, style }: FormattedNode): boolean {
  const word = style.trim();
  if (!WORD.test(word) || KEYWORDS.test(word)) return false;
  if (format === 'number') return !word.includes('0');
  const runs = word.match(/([a-z])\1*/gi) ?? [];
  const isDate = format === 'date' || format === 'time';
  return isDate && !/[-_]/.test(word) && runs.filter((run) => run.length === 1).length > MOST_SINGLE_LETTERS;
}

/** FormatJS looks a word such as `price` up among the program's formats. Both dialects take it for a pattern. */
export function checkNamedStyles(tree: Message): Finding[] {
  const findings: Finding[] = [];
  walk(tree, (node) => {
    if (node.type !== 'formatted' || !isName(node)) return;
    const example = node.format === 'number' ? '::currency/EUR or #,##0.00' : '::yMMMd or long';
    const message =
      `${node.style.trim()} is not a built-in style, so it is read as a pattern unless the program passes a formatter ` +
      `of that name, which a compiled catalog cannot. Write the style out, such as ${example}`;
    findings.push({ severity: 'warning', rule: 'named-style', message, offset: node.start });
  });
  return findings;
}
