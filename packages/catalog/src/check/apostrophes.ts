// An apostrophe that a translator meant as text can start a quote. The quote then hides the placeholders in it, and
// the apostrophe itself is not printed. Quotes are found by comparing a text node's source with its value, which
// serves both dialects.
import type { Message, TextNode } from '@isoform/message-format';
import type { Finding } from '../diagnostic.ts';
import type { Arguments } from '../messages/arguments.ts';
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
  readonly pattern: string;
  readonly tree: Message;
  readonly dialect: Dialect;
  readonly tags: boolean | undefined;
  readonly own: Arguments;
}

/** What the other locales show about a message's arguments. */
export interface Evidence {
  readonly isTranslation: boolean;
  /** The path of a file whose message for this key has the argument. */
  readonly userOf: (name: string) => string | undefined;
}

/** The start of an argument, quoted or not. The group is its name. */
const PLACEHOLDER: Readonly<Record<Dialect, RegExp>> = {
  java: /\{(\d+)[,}]/g,
  icu: /\{\s*([\w\xc0-\u1fff\u3040-\ud7ff]+)\s*[,}]/g,
};
const OPENING_TAG = /<([\w-]+)\/?>/g;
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

function quotesIn(pattern: string, node: TextNode, isReadTwice: boolean): Quote[] {
  const source = pattern.slice(node.start, node.end);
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

function quotesOf({ pattern, tree, dialect }: Subject): Quote[] {
  if (!pattern.includes("'")) return [];
  const quotes: Quote[][] = [];
  walk(tree, (node, parent) => {
    if (node.type === 'text') quotes.push(quotesIn(pattern, node, dialect === 'java' && !!parent));
  });
  return quotes.flat();
}

/** The arguments and tags in a quote, each with the way that it is written. */
function hiddenBy({ text }: Quote, { dialect, tags }: Subject): { name: string; written: string }[] {
  const placeholders = [...text.matchAll(PLACEHOLDER[dialect])].map(([, name = '']) => ({
    name,
    written: `{${name}}`,
  }));
  const hiddenTags = tags ? [...text.matchAll(OPENING_TAG)].map(([written, name = '']) => ({ name, written })) : [];
  return [...placeholders, ...hiddenTags];
}

/** The names of the arguments that a message would have but for its apostrophes. */
export function hiddenArguments(subject: Subject): Set<string> {
  return new Set(quotesOf(subject).flatMap((quote) => hiddenBy(quote, subject).map(({ name }) => name)));
}

function looksDeliberate({ text, isClosed, followsLetter }: Quote): boolean {
  return isClosed && (!followsLetter || /^\{.*\}$|^<[^<>]*>$/s.test(text));
}

/** `'{0}'` is both the way to print `{0}` and the commonest mistake, so it is an error only if another locale proves it. */
function swallowedPlaceholder(
  quote: Quote,
  subject: Subject,
  { isTranslation, userOf }: Evidence,
): Finding | undefined {
  const { own, dialect } = subject;
  for (const { name, written } of hiddenBy(quote, subject)) {
    const user = own.has(name) ? undefined : userOf(name);
    const isCertain = !looksDeliberate(quote) || user !== undefined;
    const isNextArgument = dialect === 'java' && !isTranslation && !own.has(name) && Number(name) <= own.size;
    if (!isCertain && !isNextArgument) continue;
    const proof = user && !isTranslation ? `, while ${user} has it as an argument` : '';
    const remedy = `Write ${quote.escaped} for an apostrophe${isCertain ? '' : `, or '{'${name}'}' for the braces`}`;
    const message = `This apostrophe starts a quote, so ${written} is printed as text${proof}. ${remedy}`;
    return { severity: isCertain ? 'error' : 'warning', rule: 'swallowed-placeholder', message, offset: quote.start };
  }
  return undefined;
}

function isPointless(quote: Quote): boolean {
  return !SYNTAX.test(quote.text) || (quote.followsLetter && /^\p{L}/u.test(quote.text));
}

/** At most one finding, since one stray apostrophe turns every later quote inside out. */
export function checkApostrophes(subject: Subject, evidence: Evidence): Finding | undefined {
  const quotes = quotesOf(subject);
  for (const quote of quotes) {
    const finding = swallowedPlaceholder(quote, subject, evidence);
    if (finding) return finding;
  }
  const lost = quotes.find(isPointless);
  if (!lost) return undefined;
  const message = `This apostrophe is not printed. Write it as ${lost.escaped}`;
  return { severity: 'warning', rule: 'lost-apostrophe', message, offset: lost.start };
}
