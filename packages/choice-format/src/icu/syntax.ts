import { checkDepth, checkPattern, syntaxError } from '@isoform/support/internal';
import type { ChoiceRange } from '../ranges.ts';
import { skipIdentifier, skipNumber, skipSpace } from './tokens.ts';

interface WrittenRange extends ChoiceRange {
  /** Whether quoting stood between two characters of the text. */
  readonly hasInnerQuoting: boolean;
}

interface WrittenText extends Pick<WrittenRange, 'text' | 'hasInnerQuoting'> {
  readonly end: number;
}

const RELATIONS = ['#', '<', '≤'];
/** A lone apostrophe is text unless one of these follows it. */
const QUOTABLE = ["'", '{', '|', '}'];

function limitOf(numeral: string): number | undefined {
  if (/^[+-]?∞$/.test(numeral)) return numeral.startsWith('-') ? -Infinity : Infinity;
  // ICU reads a whole number as an integer, which has no -0.
  if (/^-0+$/.test(numeral)) return 0;
  const limit = Number(numeral);
  return numeral === '' || Number.isNaN(limit) ? undefined : limit;
}

function checkArgument(pattern: string, brace: number): void {
  const nameStart = skipSpace(pattern, brace + 1);
  const nameEnd = skipIdentifier(pattern, nameStart);
  const next = pattern[skipSpace(pattern, nameEnd)];
  if (nameEnd === nameStart || (next !== ',' && next !== '}')) {
    throw syntaxError("Expected an argument such as {0}, or a quoted '{'", pattern, brace);
  }
}

function unmatchedBrace(pattern: string, index: number): SyntaxError {
  return syntaxError("Unmatched brace; quote it as in '{'", pattern, index);
}

/** Reads a range's text, up to its `|` or the pattern's end. Arguments in braces stay as they are written. */
function readText(pattern: string, start: number): WrittenText {
  let text = '';
  let depth = 0;
  let isQuoted = false;
  /** The length of the text at the first quoting that follows some of it. */
  let firstQuoting = 0;
  let index = start;
  for (; index < pattern.length; index++) {
    const char = pattern[index];
    const next = pattern.charAt(index + 1);
    if (char === "'" && (isQuoted || QUOTABLE.includes(next))) {
      if (next === "'") text += pattern[index++];
      else isQuoted = !isQuoted;
      if (firstQuoting === 0) firstQuoting = text.length;
      if (depth === 0) continue;
    } else if (!isQuoted) {
      if (char === '|' && depth === 0) break;
      if (char === '{') {
        if (depth === 0) checkArgument(pattern, index);
        checkDepth(++depth, index);
      } else if (char === '}') {
        if (depth === 0) throw unmatchedBrace(pattern, index);
        depth--;
      }
    }
    text += char;
  }
  if (depth > 0) throw unmatchedBrace(pattern, index);
  return { text, hasInnerQuoting: firstQuoting > 0 && firstQuoting < text.length, end: index };
}

/** Reads ICU's choice pattern: `limit#text` or `limit<text`, joined by `|`. */
export function readChoices(pattern: string): WrittenRange[] {
  checkPattern(pattern);
  const ranges: WrittenRange[] = [];
  for (let start = 0; start <= pattern.length; ) {
    const limitStart = skipSpace(pattern, start);
    const limitEnd = skipNumber(pattern, limitStart);
    const limit = limitOf(pattern.slice(limitStart, limitEnd));
    const relationIndex = skipSpace(pattern, limitEnd);
    const relation = pattern.charAt(relationIndex);
    if (limit === undefined || !RELATIONS.includes(relation)) {
      throw syntaxError('Expected a limit such as 1# or 1<', pattern, start);
    }
    const { text, hasInnerQuoting, end } = readText(pattern, relationIndex + 1);
    ranges.push({ limit, exclusive: relation === '<', text, hasInnerQuoting });
    start = end + 1;
  }
  return ranges;
}
