import type { ChoiceRange } from '../ranges.ts';

/** ICU keeps 15 significant digits of a limit, and lays them out as C's `%g` does. */
function printLimit(limit: number): string {
  if (Object.is(limit, -0)) return '-0';
  const rounded = Number(limit.toPrecision(15));
  const size = Math.abs(rounded);
  const hasExponent = (size > 0 && size < 1e-4) || size >= 1e15;
  return hasExponent ? rounded.toExponential().replace('Infinity', '∞') : String(rounded);
}

/** Leaves an argument such as `{0}` alone, quotes each run of other syntax characters, and doubles apostrophes. */
function printText(text: string): string {
  return text
    .replace(/'/g, "''")
    .split(/(\{\w+(?:,[^{}']*)?\})/)
    .map((piece, index) => {
      const isArgument = index % 2 === 1;
      return isArgument ? piece : piece.replace(/[{|}][{|}']*/g, "'$&'");
    })
    .join('');
}

export function printChoices(ranges: readonly ChoiceRange[]): string {
  return ranges
    .map(({ limit, exclusive, text }) => printLimit(limit) + (exclusive ? '<' : '#') + printText(text))
    .join('|');
}
