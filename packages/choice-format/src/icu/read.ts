import { checkDepth, checkPattern, syntaxError } from '@isoform/support/internal';
import { type ChoiceRange, readDecimal } from '../ranges.ts';

interface ReadRange extends ChoiceRange {
  /** Whether quoting stood between two characters of the text. */
  readonly split: boolean;
}

function readLimit(numeral: string): number {
  if (/^[+-]?∞$/.test(numeral)) return numeral[0] === '-' ? -Infinity : Infinity;
  // ICU reads a whole number as an integer, which has no -0.
  return /^-0+$/.test(numeral) ? 0 : readDecimal(numeral);
}

function checkArgument(pattern: string, index: number): void {
  const name = /\{\p{Pat_WS}*[^\p{Pat_Syn}\p{Pat_WS}]+\p{Pat_WS}*[,}]/uy;
  name.lastIndex = index;
  if (!name.test(pattern)) throw syntaxError("Expected an argument such as {0}, or a quoted '{'", pattern, index);
}

/** Reads a range's text, up to its `|` or the pattern's end. Arguments in braces stay as they are written. */
function readText(pattern: string, index: number): [text: string, split: boolean, end: number] {
  let text = '';
  let depth = 0;
  let quoted = false;
  let firstCut = 0;
  for (; index < pattern.length; index++) {
    const char = pattern[index];
    const next = pattern[index + 1] as string;
    if (char === "'" && (quoted || "'{|}".includes(next))) {
      if (next === "'") text += pattern[index++];
      else quoted = !quoted;
      firstCut ||= text.length;
      if (!depth) continue;
    } else if (!quoted) {
      if (char === '|' && !depth) break;
      if (char === '{') {
        if (!depth) checkArgument(pattern, index);
        checkDepth(++depth, index);
      }
      if (char === '}' && !depth--) break;
    }
    text += char;
  }
  if (depth) throw syntaxError("Unmatched brace; quote it as in '{'", pattern, index);
  return [text, firstCut > 0 && firstCut < text.length, index];
}

/** Reads ICU's choice pattern: `limit#text` or `limit<text`, joined by `|`. */
export function readChoices(pattern: string): ReadRange[] {
  checkPattern(pattern);
  const head = /\p{Pat_WS}*([\d.eE∞+-]*)\p{Pat_WS}*([#<≤]?)/uy;
  const ranges: ReadRange[] = [];
  while (head.lastIndex <= pattern.length) {
    const start = head.lastIndex;
    const [, numeral, relation] = head.exec(pattern) as RegExpExecArray;
    const limit = readLimit(numeral as string);
    if (!relation || Number.isNaN(limit)) throw syntaxError('Expected a limit such as 1# or 1<', pattern, start);
    const [text, split, end] = readText(pattern, head.lastIndex);
    ranges.push({ limit, exclusive: relation === '<', text, split });
    head.lastIndex = end + 1;
  }
  return ranges;
}
