// The syntax of java.time.format.DateTimeFormatterBuilder.appendPattern: letters, padding, text and optional sections.
import { checkDepth, checkPattern, syntaxError } from '@isoform/support/internal';
import { isLetter, type Run } from '../../syntax/pattern.ts';

export interface PaddedRun extends Run {
  /** The count of `p` before it. */
  readonly padding: number;
}

/** A string stands for itself, and a list is an optional section. */
export type Item = string | PaddedRun | readonly Item[];

/** The index after the quote that closes the one at `start`. */
function quotedEnd(source: string, start: number): number {
  let close = source.indexOf("'", start + 1);
  while (close >= 0 && source[close + 1] === "'") close = source.indexOf("'", close + 2);
  if (close < 0) throw syntaxError("Close this quote, or write '' for an apostrophe", source, start);
  return close + 1;
}

function runEnd(source: string, start: number): number {
  let end = start;
  while (source[end] === source[start]) end++;
  return end;
}

function runAt(source: string, start: number): PaddedRun {
  const offset = source[start] === 'p' ? runEnd(source, start) : start;
  const letter = source[offset] ?? '';
  if (!isLetter(letter)) throw syntaxError('"p" pads a field, so a letter must follow it', source, start);
  return { letter, count: runEnd(source, offset) - offset, offset, padding: offset - start };
}

export function timeSyntax(source: string): readonly Item[] {
  checkPattern(source);
  const root: Item[] = [];
  const enclosing: Item[][] = [];
  let items = root;
  function addText(text: string): void {
    if (typeof items[items.length - 1] === 'string') items[items.length - 1] += text;
    else items.push(text);
  }

  for (let index = 0; index < source.length; ) {
    const character = source[index] as string;
    let end = index + 1;
    if (isLetter(character)) {
      const run = runAt(source, index);
      items.push(run);
      end = run.offset + run.count;
    } else if (character === "'") {
      end = quotedEnd(source, index);
      addText(source.slice(index + 1, end - 1).replace(/''/g, "'") || "'");
    } else if (character === '[') {
      // A section that is never closed ends with the pattern.
      const section: Item[] = [];
      items.push(section);
      checkDepth(enclosing.push(items), index);
      items = section;
    } else if (character === ']') {
      if (enclosing.length === 0)
        throw syntaxError('"]" closes no optional section; put text in apostrophes', source, index);
      items = enclosing.pop() as Item[];
    } else if ('{}#'.includes(character)) {
      throw syntaxError(`"${character}" is reserved; put it in apostrophes`, source, index);
    } else addText(character);
    index = end;
  }
  return root;
}
