import { readJavaChoices } from '@isoform/choice-format/internal';
import { checkDepth, checkPattern, readOptions, syntaxError } from '@isoform/support/internal';
import { NodeList } from '../tree/node-list.ts';
import type { ChoiceBranch, ChoiceNode, Message, MessageNode, SyntaxOptions } from '../tree/nodes.ts';
import { type Rereading, readAgain } from '../tree/second-reading.ts';
import { inStyle } from '../tree/style-errors.ts';
import { argumentNumber, javaKeyword } from './words.ts';

/**
 * Reads a Java message into the tree that ICU messages have. A choice's branches hold their second reading.
 * It checks the message's own syntax; argument types and their styles are checked by `MessageFormat`.
 *
 * @example
 * ```ts
 * parseMessage("l'an {0}"); // => [{ type: 'text', value: 'lan {0}', start: 0, end: 8 }]
 * ```
 */
export function parseMessage(pattern: string, options?: SyntaxOptions): Message {
  checkPattern(pattern);
  const { tags } = readOptions(options, ['tags']);
  return readMessage(pattern, 0, { tags: Boolean(tags), spent: 0 });
}

function readMessage(pattern: string, depth: number, state: Rereading): Message {
  const nodes = new NodeList(pattern, 0, depth);
  let quoted = false;
  for (let index = 0; index < pattern.length; ) {
    const char = pattern[index];
    if (char === "'") {
      nodes.drop(index++);
      if (pattern[index] === "'") index++;
      else quoted = !quoted;
    } else if (char === '{' && !quoted) {
      const marks = splitArgument(pattern, index, nodes.depth + 1);
      if (!marks) return nodes.finish(index);
      index = nodes.add(readArgument(pattern, marks, nodes.depth + 1, state));
    } else if (char === '<' && state.tags && !quoted) index = nodes.tag(index);
    else index++;
  }
  return nodes.finish(pattern.length);
}

/** The offsets of an argument's two braces, and of the commas before its type and its style, or else of its last brace. */
interface Marks {
  readonly open: number;
  readonly type: number;
  readonly style: number;
  readonly close: number;
}

/** Gives nothing if the pattern ends inside an inner brace, as in `{0{`: Java then drops the rest without a word. */
function splitArgument(pattern: string, open: number, depth: number): Marks | undefined {
  checkDepth(depth, open);
  const commas: number[] = [];
  let braces = 0;
  for (let index = open + 1; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "'") {
      index = pattern.indexOf("'", index + 1);
      if (index < 0) break;
    } else if (char === ',' && commas.length < 2) commas.push(index);
    else if (char === '{') {
      braces++;
      checkDepth(depth + braces, index);
    } else if (char === '}') {
      if (braces === 0) return { open, type: commas[0] ?? index, style: commas[1] ?? index, close: index };
      braces--;
    }
  }
  if (braces === 0)
    throw syntaxError(`Expected "}" to close the argument that starts at ${open}`, pattern, pattern.length);
  return undefined;
}

function readArgument(pattern: string, marks: Marks, depth: number, state: Rereading): MessageNode {
  const start = marks.open;
  const end = marks.close + 1;
  const name = argumentNumber(pattern.slice(start + 1, marks.type));
  if (!name) {
    throw syntaxError("Expected an argument number from 0 to 9999, or the brace quoted as '{'", pattern, start + 1);
  }
  const format = javaKeyword(pattern.slice(marks.type + 1, marks.style));
  const style = pattern.slice(marks.style + 1, marks.close);
  if (!format) return { type: 'argument', name, start, end };
  if (format === 'plural' || format === 'select' || format === 'selectordinal') {
    throw syntaxError(`Java has no ${format}; use choice, or ICU's dialect`, pattern, marks.type + 1);
  }
  if (format !== 'choice') return { type: 'formatted', name, format, style, start, end };
  return { type: 'choice', name, branches: readBranches(pattern, marks, depth, state), start, end };
}

function readBranches(pattern: string, { style, close }: Marks, depth: number, state: Rereading): ChoiceBranch[] {
  const base = style + 1;
  const choices = inStyle(pattern, base, () => readJavaChoices(pattern.slice(base, close)));
  const branches = choices.map(({ limit, exclusive, start, textStart, end }): ChoiceBranch => {
    const text = { start: base + textStart, end: base + end };
    const message = readAgain(pattern, text, depth, state, (source) => readMessage(source, depth, state));
    return { limit, exclusive: exclusive && Number.isFinite(limit), message, start: base + start, end: text.end };
  });
  // Java stops at the first limit that the number does not reach, and no number reaches NaN.
  if (branches[0]) return Number.isNaN(branches[0].limit) ? [branches[0]] : branches;
  const span = { start: close, end: close };
  const problem = 'The choice has no branch; write some, as in {0,choice,0#none|1#some}';
  return [{ limit: 0, exclusive: false, message: [{ type: 'fault', problem, ...span }], ...span }];
}

/** A choice of `pattern` as its first reading leaves it. */
export function choicesOf(pattern: string, { start, end }: ChoiceNode): ReturnType<typeof readJavaChoices> {
  const { style } = splitArgument(pattern, start, 0) as Marks;
  return readJavaChoices(pattern.slice(style + 1, end - 1));
}
