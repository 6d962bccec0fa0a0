import * as icu from '@isoform/message-format';
import * as java from '@isoform/message-format/java';
import type { Finding } from '../diagnostic.ts';
import type { Dialect, MessageOptions } from '../types.ts';
import { someNode, walk } from './walk.ts';

export type Parsed = { readonly tree: icu.Message; readonly fault?: undefined } | { readonly fault: Finding };

/** What the two entry points have in common. */
interface MessageEntry {
  readonly parseMessage: typeof java.parseMessage;
  readonly MessageFormat: new (
    pattern: string,
    options?: java.MessageFormatOptions,
  ) => { format(args?: readonly unknown[] | Record<string, unknown>): string };
}

export const DIALECTS: Readonly<Record<Dialect, MessageEntry>> = { icu, java };

/** The start of an argument, quoted or not. The group is its name. */
export const PLACEHOLDER: Readonly<Record<Dialect, RegExp>> = {
  java: /\{(\d+)[,}]/g,
  icu: /\{\s*([\p{L}\p{N}_]+)\s*[,}]/gu,
};

/** Whether the option `verbatim` covers a message: neither it nor the source's message has an argument. */
export function isVerbatim(
  message: string,
  source: string | undefined,
  dialect: Dialect,
  options: MessageOptions,
): boolean {
  // A broken `{0` counts as an argument, so that the option does not hide it.
  const start = dialect === 'java' ? /\{\s*\d/ : /\{\s*[\p{L}\p{N}_]/u;
  const isPlain = (text: string): boolean => !start.test(text) && !(options.tags && /<\w/.test(text));
  return !!options.verbatim && isPlain(message) && isPlain(source ?? '');
}

export function literal(text: string): icu.Message {
  return text ? [{ type: 'text', value: text, start: 0, end: text.length }] : [];
}

/** A diagnostic shows the place itself, and offsets into the message would only mislead in a file. */
function causeOf(message: string): string {
  return message.replace(/(, (?:the style )?at \d+ in "(?:[^"\\]|\\.)*")+$/s, '').replace(/ that starts at \d+/, '');
}

function faultOf(error: unknown): Finding | undefined {
  const { code, message, offset } = error as Error & { code?: string; offset?: number };
  if (!code) throw error;
  // The built-in locale lacks the names of units and currencies, which says nothing about the message.
  if (code === 'missing-locale-data') return undefined;
  return { severity: 'error', rule: code === 'unsupported' ? code : 'syntax', message: causeOf(message), offset };
}

/** Java reads the formats in a choice's branch only when that is chosen, so each is tried alone. */
function brokenFormat({ format, style, start }: icu.FormattedNode): Finding | undefined {
  try {
    new java.MessageFormat(`{0,${format},${style}}` as string);
    return undefined;
  } catch (error) {
    const fault = faultOf(error);
    return fault && { ...fault, offset: start };
  }
}

function brokenBranch(tree: icu.Message, dialect: Dialect): Finding | undefined {
  let fault: Finding | undefined;
  walk(tree, (node, parent) => {
    if (node.type === 'formatted' && parent && dialect === 'java') fault ??= brokenFormat(node);
    if (node.type !== 'fault') return;
    fault ??= { severity: 'error', rule: 'syntax', message: causeOf(node.problem), offset: node.start };
  });
  return fault;
}

/** Java accepts a pattern that ends inside an inner brace, as in `{0{`, and prints nothing from the argument on. */
function droppedEnd(message: string, tree: icu.Message): Finding | undefined {
  const offset = message.indexOf('{', tree.at(-1)?.end);
  const cause = 'This argument is never closed, so Java drops the rest of the message. Add the "}"';
  return offset < 0 ? undefined : { severity: 'error', rule: 'syntax', message: cause, offset };
}

function parse(message: string, dialect: Dialect, tags: boolean | undefined): Parsed {
  const { parseMessage, MessageFormat } = DIALECTS[dialect];
  let tree: icu.Message = [];
  try {
    tree = parseMessage(message, { tags });
    // Only a formatter reads types and styles.
    if (someNode(tree, ({ type }) => type === 'formatted')) new MessageFormat(message, { tags });
  } catch (error) {
    const fault = faultOf(error);
    if (fault) return { fault };
  }
  const fault = brokenBranch(tree, dialect) ?? (dialect === 'java' ? droppedEnd(message, tree) : undefined);
  return fault ? { fault } : { tree };
}

/** The tree of a message that formats whatever its arguments choose, or else its first fault. */
export function parseOrFault(message: string, dialect: Dialect, { tags }: MessageOptions): Parsed {
  const parsed = parse(message, dialect, tags);
  if (parsed.fault?.rule !== 'syntax' || !message.includes("'")) return parsed;
  if (parse(message.replace(/''?/g, "''"), dialect, tags).fault) return parsed;
  return {
    fault: {
      ...parsed.fault,
      message: `${parsed.fault.message}. An apostrophe hides the syntax after it; write it as ''`,
    },
  };
}
