// Compiled messages of MessageFormat 2. A module holds their sources, whose syntax is the standard's and so stays.
import { MAX_DEPTH } from '@isoform/support/internal';
import { type MessageFormatOptions, type ResolvedMessage, resolveMessage } from '../mf2/message-format.ts';
import { type Call, endCall, startCall } from '../mf2/resolve/call.ts';
import { type Placeholder, patternText, type ResolvedPattern } from '../mf2/resolve/pattern.ts';
import {
  type Arguments,
  type MessagePart,
  printArgument,
  printTag,
  printText,
  readArgument,
} from '../steps/operations.ts';

type Parts = MessagePart[] | undefined;

/** Prints a message by its source. Callers only pass these on. */
export type Mf2Printer = (source: string, args: Arguments, parts: Parts) => string;

/** Markup with what stands between it and its closing markup. One that is never closed has nothing there. */
interface Element {
  readonly opening: Placeholder;
  readonly children: Node[] | undefined;
}

type Node = string | Placeholder | Element;

/** Pairs each closing markup with the nearest open one of its name. One that closes nothing is dropped. */
function nest({ pieces }: ResolvedPattern): Node[] {
  const nodes: Node[] = [];
  /** Where in `nodes` the markup stands that is still open. */
  const open: { name: string; index: number }[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' || !piece.markup) {
      nodes.push(piece);
    } else if (piece.markup !== 'close') {
      if (piece.markup === 'open' && open.length < MAX_DEPTH) open.push({ name: piece.name, index: nodes.length });
      nodes.push({ opening: piece, children: undefined });
    } else {
      const depth = open.map(({ name }) => name).lastIndexOf(piece.name);
      const [closed] = depth < 0 ? [] : open.splice(depth);
      if (!closed) continue;
      const [element, ...children] = nodes.splice(closed.index);
      nodes.push({ opening: (element as Element).opening, children });
    }
  }
  return nodes;
}

/** Markup calls the function of its name among the arguments, with its content and its options. */
function printElement({ opening, children }: Element, call: Call, parts: Parts): string {
  const wrap = readArgument(call.values, opening.name);
  const printChildren = (inner: Parts): string => printNodes(children ?? [], call, inner);
  if (typeof wrap !== 'function') return printChildren(parts);
  const { options = {} } = opening.parts(call)[0] as { options?: object };
  return printTag(opening.name, (chunks: unknown[]) => wrap(chunks, options), parts, printChildren);
}

/** A value that has no text of its own, such as a React element, is passed through. */
function appendValue(expression: Placeholder, call: Call, parts: MessagePart[]): void {
  for (const part of expression.parts(call)) {
    if (part.type === 'bidiIsolation') printText(part.value as string, parts);
    else if ('source' in part) printArgument(expression.name, `{${part.source}}`, parts);
    else if ('parts' in part)
      printArgument(expression.name, part.parts?.map(({ value }) => value).join('') ?? '', parts);
    else if ('value' in part) {
      const { value } = part;
      parts.push({ type: 'argument', name: expression.name, value: typeof value === 'boolean' ? `${value}` : value });
    }
  }
}

function printNodes(nodes: readonly Node[], call: Call, parts: Parts): string {
  let text = '';
  for (const node of nodes) {
    if (typeof node === 'string') text += printText(node, parts);
    else if ('opening' in node) text += printElement(node, call, parts);
    else if (parts) appendValue(node, call, parts);
    else text += node.text(call);
  }
  return text;
}

const isMarkup = (piece: string | Placeholder): boolean => typeof piece !== 'string' && piece.markup !== undefined;

/** The printer for one locale and time zone. It reads each message when that is first printed. */
export function mf2Printer(options: MessageFormatOptions): Mf2Printer {
  const messages = new Map<string, ResolvedMessage>();
  return (source, args, parts) => {
    let message = messages.get(source);
    if (!message) {
      message = resolveMessage(source, options);
      messages.set(source, message);
    }
    const call = startCall(message.declarationCount, args);
    const pattern = message.patternFor(call);
    const text =
      parts || pattern.pieces.some(isMarkup) ? printNodes(nest(pattern), call, parts) : patternText(pattern, call);
    endCall(call);
    return text;
  };
}
