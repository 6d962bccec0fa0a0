import { wrongType } from '@isoform/support/internal';
import { partsOf } from './message.ts';
import { emitLiteral, type MessagePart, readArgument, type Step } from './step.ts';

/** `<name>…</name>`, or `<name/>` without `children`. Like a missing argument, a missing tag prints as written. */
export function tag(name: string, children?: Step): Step {
  return (args, count, parts) => {
    const wrap = readArgument(args, name);
    if (wrap === undefined) {
      if (!children) return emitLiteral(`<${name}/>`, parts);
      return emitLiteral(`<${name}>`, parts) + children(args, count, parts) + emitLiteral(`</${name}>`, parts);
    }
    if (typeof wrap !== 'function') throw wrongType(`The argument for <${name}>`, 'a function', wrap);
    if (parts) {
      parts.push({ type: 'tag', name, value: wrap(children ? chunksOf(partsOf(children, args, count)) : []) });
      return '';
    }
    const text = children?.(args, count);
    return textOf(wrap(text ? [text] : []), name);
  };
}

/** What a tag's function gets: the values of its parts, with neighbouring strings joined. */
function chunksOf(parts: readonly MessagePart[]): unknown[] {
  const chunks: unknown[] = [];
  for (const { value } of parts) {
    if (typeof value === 'string' && typeof chunks.at(-1) === 'string') chunks.push(chunks.pop() + value);
    else if (value !== '') chunks.push(value);
  }
  return chunks;
}

function textOf(result: unknown, name: string): string {
  const chunks: unknown[] = Array.isArray(result) ? result : [result];
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.join('');
  throw wrongType(`The result of <${name}>`, 'a string (formatToParts takes anything)', result);
}
