import { javaDoubleToString, nextDown } from '@isoform/decimal-core/internal';
import type { ChoiceRange } from '../ranges.ts';
import { inclusiveLimit } from './syntax.ts';

function distanceFromWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** Java has forgotten whether `#` or `<` was written, and picks the one whose number is nearer to a whole one. */
function printLimit(limit: number): string {
  if (Math.abs(limit) === Infinity) return limit < 0 ? '-∞<' : '∞<';
  const below = nextDown(limit);
  return distanceFromWhole(limit) < distanceFromWhole(below)
    ? `${javaDoubleToString(limit)}#`
    : `${javaDoubleToString(below)}<`;
}

function printText(text: string): string {
  const doubled = text.replace(/'/g, "''");
  return /[#<≤|]/.test(text) ? `'${doubled}'` : doubled;
}

/** The pattern that Java's `toPattern` gives for these ranges. */
export function printJavaChoices(ranges: readonly ChoiceRange[]): string {
  return ranges.map((range) => printLimit(inclusiveLimit(range)) + printText(range.text)).join('|');
}
