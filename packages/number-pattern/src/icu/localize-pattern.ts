// Patterns in a locale's own symbols, such as `#.##0,00` in German.
import type { Symbols } from '../engine/types.ts';

const ASCII_DIGITS = '0123456789';

/** In the order of `localSyntax`. */
const STANDARD_SYNTAX = ['%', '‰', '.', ',', '-', '+', ';', '@', 'E', '*', '#'];

function localSyntax(symbols: Symbols): string[] {
  const { percentSign, perMille, decimal, group, minusSign, plusSign, exponential, digits = ASCII_DIGITS } = symbols;
  const syntax = [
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
    ...digits,
  ];
  // A plain apostrophe would start a quote, so as a symbol it is written as a typographic one.
  return syntax.map((symbol) => symbol.replace(/'/g, '’'));
}

/** Rewrites a pattern from one set of special characters to another, and quotes what would become special. */
function translate(pattern: string, from: readonly string[], to: readonly string[]): string {
  let result = '';
  let offset = 0;
  let isReadingQuote = false;
  let isWritingQuote = false;
  const isNext = (symbol: string): boolean => symbol !== '' && pattern.startsWith(symbol, offset);

  function copy(read: string, written: string, isQuoted: boolean): void {
    result += isQuoted === isWritingQuote ? written : `'${written}`;
    isWritingQuote = isQuoted;
    offset += read.length;
  }

  while (offset < pattern.length) {
    if (isNext("''")) {
      copy("''", "''", isWritingQuote);
    } else if (isNext("'")) {
      isReadingQuote = !isReadingQuote;
      offset++;
    } else {
      const special = isReadingQuote ? -1 : from.findIndex(isNext);
      const clash = isReadingQuote ? undefined : to.find(isNext);
      const text = clash ?? pattern.charAt(offset);
      if (special >= 0) copy(from[special] as string, to[special] as string, false);
      else copy(text, text, isReadingQuote || clash !== undefined);
    }
  }
  // A quote that the pattern leaves open stays open, for the syntax to report.
  return isWritingQuote === isReadingQuote ? result : `${result}'`;
}

export function localizePattern(pattern: string, symbols: Symbols): string {
  return translate(pattern, [...STANDARD_SYNTAX, ...ASCII_DIGITS], localSyntax(symbols));
}

export function delocalizePattern(pattern: string, symbols: Symbols): string {
  return translate(pattern, localSyntax(symbols), [...STANDARD_SYNTAX, ...ASCII_DIGITS]);
}
