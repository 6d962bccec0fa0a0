import type { ChoiceRange } from '../ranges.ts';

/** ICU keeps 15 significant digits of a limit, and lays them out as C's `%g` does. */
function writeLimit(limit: number): string {
  const rounded = +limit.toPrecision(15);
  const size = Math.abs(rounded);
  if (!size) return 1 / limit < 0 ? '-0' : `${rounded}`;
  return size < 1e-4 || size >= 1e15 ? rounded.toExponential().replace('Infinity', '∞') : `${rounded}`;
}

/** Leaves an argument such as `{0}` alone, quotes each run of other syntax characters, and doubles apostrophes. */
function writeText(text: string): string {
  const pieces = text.replaceAll("'", "''").split(/(\{\w+(?:,[^{}']*)?\})/);
  return pieces.map((piece, index) => (index % 2 ? piece : piece.replace(/[{|}][{|}']*/g, "'$&'"))).join('');
}

export function writeChoices(ranges: readonly ChoiceRange[]): string {
  return ranges
    .map(({ limit, exclusive, text }) => writeLimit(limit) + (exclusive ? '<' : '#') + writeText(text))
    .join('|');
}
