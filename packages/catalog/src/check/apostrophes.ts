// An apostrophe that a translator meant as text can start a quote. The quote then hides the placeholders in it, and
// the apostrophe itself is not printed. Quotes are found by comparing a text node's source with its value, which
// serves both dialects.
import type { Message, TextNode } from '@isoform/message-format';
import type { Finding } from '../diagnostic.ts';
import type { Arguments } from '../messages/arguments.ts';
import { PLACEHOLDER } from '../messages/parse.ts';
import { walk } from '../messages/walk.ts';
import type { Dialect } from '../types.ts';

interface Quote {
  /** The offset of the opening apostrophe. */
  readonly start: number;
  readonly text: string;
  readonly isClosed: boolean;
  readonly followsLetter: boolean;
  /** How an apostrophe has to be written here. */
  readonly escaped: string;
}

export interface Subject {
  readonly message: string;
  readonly tree: Message;
  readonly dialect: Dialect;
  readonly own: Arguments;
  /** The arguments of the source locale's message, if this is a translation of it. */
  readonly expected: Arguments | undefined;
}

const SYNTAX = /[{}|#<≤]/;

/** The offsets of the apostrophes that open or close a quote. Java reads the text in a choice twice. */
function quoteMarks(source: string, value: string, isReadTwice: boolean): number[] {
  const marks: number[] = [];
  let dropped = 0;
  for (const { 0: run, index } of source.matchAll(/'+/g)) {
    let kept = 0;
    while (value[index - dropped + kept] === "'") kept++;
    dropped += run.length - kept;
    if (isReadTwice ? kept === 0 : run.length > 2 * kept) marks.push(index + run.length - 1);
  }
  return marks;
}

function quotesIn(message: string, node: TextNode, isReadTwice: boolean): Quote[] {
  const source = message.slice(node.start, node.end);
  const marks = quoteMarks(source, node.value, isReadTwice);
  return marks.flatMap((open, index) => {
    if (index % 2) return [];
    const close = marks[index + 1];
    return {
      start: node.start + open,
      text: source.slice(open + 1, close),
      isClosed: close !== undefined,
      followsLetter: /\p{L}'*$/u.test(source.slice(Math.max(0, open - 2), open)),
      escaped: isReadTwice && source[open - 1] === "'" ? "''''" : "''",
    };
  });
}

function quotesOf({ message, tree, dialect }: Subject): Quote[] {
  if (!message.includes("'")) return [];
  const quotes: Quote[][] = [];
  walk(tree, (node, parent) => {
    if (node.type === 'text') quotes.push(quotesIn(message, node, dialect === 'java' && !!parent));
  });
  return quotes.flat();
}

function looksDeliberate({ text, isClosed, followsLetter }: Quote): boolean {
  return isClosed && (!followsLetter || (text.startsWith('{') && text.endsWith('}')));
}

/** `'{0}'` is both the way to print `{0}` and the commonest mistake, so it is an error only if the source proves it. */
function severityOf(quote: Quote, name: string, { own, expected, dialect }: Subject): Finding['severity'] | undefined {
  if (!looksDeliberate(quote) || (expected?.has(name) && !own.has(name))) return 'error';
  const isNextArgument = dialect === 'java' && !own.has(name) && Number(name) <= own.size;
  return isNextArgument && !expected ? 'warning' : undefined;
}

function swallowedPlaceholder(quote: Quote, subject: Subject): Finding | undefined {
  for (const [, name = ''] of quote.text.matchAll(PLACEHOLDER[subject.dialect])) {
    const severity = severityOf(quote, name, subject);
    if (!severity) continue;
    const remedy = `Write ${quote.escaped} for an apostrophe${severity === 'warning' ? `, or '{'${name}'}' for the braces` : ''}`;
    const message = `This apostrophe starts a quote, so {${name}} is printed as text. ${remedy}`;
    return { severity, rule: 'swallowed-placeholder', message, offset: quote.start };
  }
  return undefined;
}

function isPointless(quote: Quote): boolean {
  return !SYNTAX.test(quote.text) || (quote.followsLetter && /^\p{L}/u.test(quote.text));
}

/** The offset of the first apostrophe that was meant as text and is not printed. */
export function firstLostApostrophe(subject: Subject): number | undefined {
  return quotesOf(subject).find(isPointless)?.start;
}

/** At most one finding, since one stray apostrophe turns every later quote inside out. */
export function checkApostrophes(subject: Subject): Finding | undefined {
  const quotes = quotesOf(subject);
  for (const quote of quotes) {
    const finding = swallowedPlaceholder(quote, subject);
    if (finding) return finding;
  }
  // Java programs commonly print a message without arguments as it stands.
  const lost = subject.own.size || subject.expected?.size ? quotes.find(isPointless) : undefined;
  if (!lost) return undefined;
  const message = `This apostrophe is not printed. Write it as ${lost.escaped}`;
  return { severity: 'warning', rule: 'lost-apostrophe', message, offset: lost.start };
}
