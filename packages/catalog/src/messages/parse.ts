// From an entry to its tree, or to its first fault.
import * as icu from '@isoform/message-format';
import { problemOf } from '@isoform/message-format/internal';
import * as java from '@isoform/message-format/java';
import type { Message as Model } from '@isoform/message-format/mf2';
import { isIsoformError } from '@isoform/support/internal';
import { type Finding, findingOf } from '../diagnostic.ts';
import type { Dialect, MessageOptions } from '../types.ts';
import { modelOrFault } from './mf2.ts';
import { type FileEntry, spell } from './reading.ts';
import { type Spelling, unchanged } from './spelling.ts';
import { isVerbatim } from './verbatim.ts';
import { someNode, walk } from './walk.ts';

/** A message of MessageFormat 2 has a `model`, and an empty tree. */
export type Parsed =
  { readonly tree: icu.Message; readonly model?: Model; readonly fault?: undefined } | { readonly fault: Finding };

/** The offsets in the tree and in the fault are those of `pattern`. */
export type ParsedEntry = Parsed & Spelling & { readonly isVerbatim: boolean };

/** What the two entry points have in common. */
interface DialectModule {
  readonly parseMessage: typeof java.parseMessage;
  readonly MessageFormat: new (
    pattern: string,
    options?: java.MessageFormatOptions,
  ) => { format(args?: readonly unknown[] | Record<string, unknown>): string };
}

export const DIALECTS: Readonly<Record<Dialect, DialectModule>> = { icu, java };

/** A project repeats a few styles in many messages, and making a formatter is the dearest part of a check. */
const soundFormats = /* @__PURE__ */ new Set<string>();
const MOST_SOUND_FORMATS = 1000;

function faultOf(error: unknown): Finding | undefined {
  // The built-in locale lacks the names of units and currencies, which says nothing about the message.
  return isIsoformError(error) && error.code === 'missing-locale-data' ? undefined : findingOf(error);
}

/** The fault of an argument's type or style by itself, at the argument's start. */
function brokenFormat({ format, style, start }: icu.FormattedNode, dialect: Dialect): Finding | undefined {
  const pattern = `{0,${format},${style}}`;
  if (soundFormats.has(dialect + pattern)) return undefined;
  try {
    new DIALECTS[dialect].MessageFormat(pattern);
  } catch (error) {
    const fault = faultOf(error);
    if (fault) return { ...fault, offset: start };
  }
  if (soundFormats.size >= MOST_SOUND_FORMATS) soundFormats.clear();
  soundFormats.add(dialect + pattern);
  return undefined;
}

/** Java reads the formats in a choice's branch only when that is chosen, so each is tried alone. */
function brokenBranch(tree: icu.Message, dialect: Dialect): Finding | undefined {
  let fault: Finding | undefined;
  walk(tree, (node, parent) => {
    if (node.type === 'formatted' && parent && dialect === 'java') fault ??= brokenFormat(node, dialect);
    if (node.type !== 'fault') return;
    fault ??= { severity: 'error', rule: 'syntax', message: problemOf(new Error(node.problem)), offset: node.start };
  });
  return fault;
}

/** Java accepts a pattern that ends inside an inner brace, as in `{0{`, and prints nothing from the argument on. */
function droppedEnd(pattern: string, tree: icu.Message): Finding | undefined {
  const offset = pattern.indexOf('{', tree[tree.length - 1]?.end);
  const message = 'This argument is never closed, so Java drops the rest of the message. Add the "}"';
  return offset < 0 ? undefined : { severity: 'error', rule: 'syntax', message, offset };
}

/** The tree of a pattern that formats whatever its arguments choose, or else its first fault. */
export function parseOrFault(pattern: string, dialect: Dialect, { tags }: MessageOptions): Parsed {
  const { parseMessage, MessageFormat } = DIALECTS[dialect];
  let tree: icu.Message = [];
  try {
    tree = parseMessage(pattern, { tags });
    // Only a formatter reads types and styles, and that of the whole message tells the exact place of a fault.
    const isBroken = (node: icu.MessageNode): boolean => node.type === 'formatted' && !!brokenFormat(node, dialect);
    if (someNode(tree, isBroken)) new MessageFormat(pattern, { tags });
  } catch (error) {
    const fault = faultOf(error);
    if (fault) return { fault };
  }
  const fault = brokenBranch(tree, dialect) ?? (dialect === 'java' ? droppedEnd(pattern, tree) : undefined);
  return fault ? { fault } : { tree };
}

/** Reads an entry as the program does. `source` is the source locale's entry for its key. */
export function parseEntry(found: FileEntry, source: FileEntry | undefined, options: MessageOptions): ParsedEntry {
  const { message } = found.entry;
  if (found.file.syntax === 'mf2') {
    const read = modelOrFault(message);
    return { ...unchanged(message), ...(read.fault ? read : { tree: [], model: read.model }), isVerbatim: false };
  }
  if (isVerbatim(found, source, options)) {
    const tree: icu.Message = message ? [{ type: 'text', value: message, start: 0, end: message.length }] : [];
    return { ...unchanged(message), tree, isVerbatim: true };
  }
  try {
    const spelling = spell(found, source, options);
    return { ...spelling, ...parseOrFault(spelling.pattern, found.file.dialect, options), isVerbatim: false };
  } catch (error) {
    return { ...unchanged(message), fault: faultOf(error) as Finding, isVerbatim: false };
  }
}
