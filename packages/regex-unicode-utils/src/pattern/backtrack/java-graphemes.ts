// Graphemes as Java has them. It departs from UAX #29 in one way: it treats a lone surrogate and most unassigned code
// points as controls, so nothing joins them.
import { unitsOf } from '../../code-points.ts';
import { graphemeEnd } from '../../graphemes.ts';

let standsAlone: RegExp | undefined;

/** Where the grapheme that starts at `start` ends. */
export function javaGraphemeEnd(text: string, start: number): number {
  const end = graphemeEnd(text, start);
  if (end - start < 2) return end;
  // Of the unassigned code points, Java lets those reserved for emoji join, and U+0378.
  // biome-ignore lint/complexity/useRegexLiterals: Hermes cannot load a module in which a literal has a property
  standsAlone ??= new RegExp(String.raw`(?![\p{Extended_Pictographic}\u0378])[\p{Cs}\p{Cn}]`, 'u');
  const offset = text.slice(start, end).search(standsAlone);
  if (offset < 0) return end;
  return start + (offset || unitsOf(text.codePointAt(start) as number));
}
