import { javaDoubleToString, nextDown } from '@isoform/decimal-core/internal';
import type { ChoiceRange } from '../ranges.ts';
import { inclusiveLimit } from './read.ts';

function distanceFromWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** Java has forgotten whether `#` or `<` was written, and picks the one whose number is nearer to a whole one. */
function writeLimit(limit: number): string {
  if (Math.abs(limit) === Infinity) return limit < 0 ? '-∞<' : '∞<';
  const below = nextDown(limit);
  return distanceFromWhole(limit) < distanceFromWhole(below)
    ? `${javaDoubleToString(limit)}#`
    : `${javaDoubleToString(below)}<`;
}

function writeText(text: string): string {
  const doubled = text.replaceAll("'", "''");
  return /[#<≤|]/.test(text) ? `'${doubled}'` : doubled;
}

/** The pattern that Java's `toPattern` gives for these ranges. */
export function writeJavaChoices(ranges: readonly ChoiceRange[]): string {
  return ranges.map((range) => writeLimit(inclusiveLimit(range)) + writeText(range.text)).join('|');
}
