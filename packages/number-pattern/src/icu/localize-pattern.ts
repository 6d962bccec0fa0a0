import type { Symbols } from '../engine/types.ts';

const STANDARD = '%‰.,-+;@E*#0123456789';

function localSyntax({ percentSign, perMille, decimal, group, minusSign, plusSign, exponential, digits }: Symbols) {
  return [
    percentSign,
    perMille,
    decimal,
    group,
    minusSign,
    plusSign,
    ';',
    '@',
    exponential,
    '*',
    '#',
    ...(digits ?? '0123456789'),
  ];
}

/** Rewrites a pattern from one set of special characters to another, and quotes what would become special. */
function translate(pattern: string, from: readonly string[], to: readonly string[]): string {
  let result = '';
  let readingQuote = false;
  let writingQuote = false;
  for (let offset = 0; offset < pattern.length; ) {
    const isNext = (symbol: string): boolean => !!symbol && pattern.startsWith(symbol, offset);
    if (isNext("'")) {
      const isApostrophe = isNext("''");
      if (isApostrophe) result += "''";
      else readingQuote = !readingQuote;
      offset += isApostrophe ? 2 : 1;
      continue;
    }
    const index: number = readingQuote ? -1 : from.findIndex(isNext);
    const clash = index < 0 && !readingQuote ? to.find(isNext) : undefined;
    const source = from[index] ?? clash ?? (pattern[offset] as string);
    const needsQuote: boolean = readingQuote || !!clash;
    if (needsQuote !== writingQuote) result += "'";
    writingQuote = needsQuote;
    result += to[index] ?? source;
    offset += source.length;
  }
  // A quote that the pattern leaves open stays open, for the reader to report.
  return writingQuote === readingQuote ? result : `${result}'`;
}

/** A plain apostrophe would start a quote, so as a symbol it is written as a typographic one. */
const withoutApostrophe = (symbols: Symbols) => localSyntax(symbols).map((symbol) => symbol.replaceAll("'", '’'));

export function localizePattern(pattern: string, symbols: Symbols): string {
  return translate(pattern, [...STANDARD], withoutApostrophe(symbols));
}

export function delocalizePattern(pattern: string, symbols: Symbols): string {
  return translate(pattern, withoutApostrophe(symbols), [...STANDARD]);
}
