import { nextUp, readJavaDouble } from '@isoform/decimal-core/internal';
import { checkPattern, syntaxError } from '@isoform/support/internal';
import type { Bound, ChoiceRange } from '../ranges.ts';

/** A range with its place in the pattern. */
export interface WrittenRange extends ChoiceRange {
  readonly exclusive: boolean;
  /** Where the limit starts. */
  readonly start: number;
  /** The span of the text, quotes included. */
  readonly textStart: number;
  readonly end: number;
}

/** Java keeps only inclusive limits: `x<` is the next double, unless `x` is infinite. */
export function inclusiveLimit({ limit, exclusive }: Bound): number {
  return exclusive && limit > -Infinity ? nextUp(limit) : limit;
}

/** Reads up to the first unquoted character of `stops`, or the end. An unquoted `|` that is no stop is dropped. */
function readUntil(stops: string, pattern: string, index: number): [text: string, end: number] {
  let text = '';
  for (let quoted = false; index < pattern.length; index++) {
    const char = pattern[index] as string;
    if (char === "'" && pattern[index + 1] === "'") text += pattern[index++];
    else if (char === "'") quoted = !quoted;
    else if (!quoted && stops.includes(char)) break;
    else if (quoted || char !== '|') text += char;
  }
  return [text, index];
}

/** Reads Java's choice pattern. As in Java, a last piece without `#`, `<` or `≤` is ignored. */
export function readJavaChoices(pattern: string): WrittenRange[] {
  checkPattern(pattern);
  const ranges: WrittenRange[] = [];
  let previous: number | undefined;
  for (let start = 0; ; ) {
    const [numeral, relation] = readUntil('#<≤', pattern, start);
    if (relation >= pattern.length) return ranges;
    const limit = readJavaDouble(numeral.replace(/^(-?)∞$/, '$1Infinity'));
    if (limit === undefined) throw syntaxError('Expected a limit such as 1# or 1<', pattern, start);
    const [text, end] = readUntil('|', pattern, relation + 1);
    const range = { limit, exclusive: pattern[relation] === '<', text, start, textStart: relation + 1, end };
    const inclusive = inclusiveLimit(range);
    if (previous !== undefined && inclusive <= previous)
      throw syntaxError('Expected a limit above the one before', pattern, start);
    ranges.push(range);
    previous = inclusive;
    start = end + 1;
  }
}
