import { checkPattern, syntaxError } from '@isoform/support/internal';
import { appendPart } from '../engine/parts.ts';
import type { NumberPart, Symbols } from '../engine/types.ts';

/** What a pattern of `java.text.DecimalFormat` says. */
export interface JavaPattern {
  /** The positive prefix and suffix, then the negative ones. A symbol's value is its character in a pattern. */
  readonly affixes: readonly [NumberPart[], NumberPart[], NumberPart[], NumberPart[]];
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  readonly useGrouping: boolean;
  readonly groupingSize: number;
  readonly decimalSeparatorAlwaysShown: boolean;
  /** 0 unless the notation is scientific. */
  readonly minimumExponentDigits: number;
  readonly multiplier: number;
}

/** How a pattern spells each of the characters `0#,.;%‰-E`. */
export type Syntax = readonly string[];

const SPECIAL = '0#,.;%‰-E';
export const STANDARD_SYNTAX: Syntax = /* @__PURE__ */ SPECIAL.split('');

export function localSyntax(symbols: Symbols): Syntax {
  const { digits = '0', group, decimal, list = ';', percentSign, perMille, minusSign, exponential } = symbols;
  return [digits.charAt(0), '#', group, decimal, list, percentSign, perMille, minusSign, exponential];
}

export const MINUS: NumberPart = { type: 'minusSign', value: '-' };

const SYMBOLS: Readonly<Record<string, NumberPart>> = {
  '-': MINUS,
  '%': { type: 'percentSign', value: '%' },
  '‰': { type: 'perMille', value: '‰' },
  '¤': { type: 'currency', value: '¤' },
  '¤¤': { type: 'currency', value: '¤¤' },
};

interface Subpattern {
  readonly prefix: NumberPart[];
  readonly suffix: NumberPart[];
  /** In standard syntax. Digits and separators that stand in the suffix belong to it too. */
  number: string;
  exponentDigits: number;
  multiplier: number;
  /** Where the number starts, and where the subpattern ends. */
  start: number;
  end: number;
}

function readSubpattern(pattern: string, offset: number, syntax: Syntax): Subpattern {
  const isNegative = offset > 0;
  const result: Subpattern = { prefix: [], suffix: [], number: '', exponentDigits: 0, multiplier: 1, start: 0, end: 0 };
  const fail = (problem: string): never => {
    throw syntaxError(problem, pattern, offset);
  };
  // Java reads each sign as one character: its first that is not a bidi mark.
  const characters = syntax.slice(0, -1).map((text) => /\P{Cf}/u.exec(text)?.[0]);
  const next = (): string => (offset < pattern.length && SPECIAL[characters.indexOf(pattern[offset])]) || '';
  const isExponentNext = (): boolean => pattern.startsWith(syntax[8] as string, offset);
  const isDigitNext = (): boolean => /[0#,.]/.test(next());

  function readNumber(): void {
    if (!result.number) result.start = offset;
    for (; isDigitNext() || (isNegative && syntax[8] && isExponentNext()); offset++) {
      if (isDigitNext()) result.number += next();
      else offset += (syntax[8] as string).length - 1;
    }
    if (isNegative || offset === pattern.length || !isExponentNext()) return;
    if (result.exponentDigits) fail('Unexpected second exponent');
    for (offset += (syntax[8] as string).length; next() === '0'; offset++) result.exponentDigits++;
    if (!result.exponentDigits || !/[0#]/.test(result.number))
      fail("Expected an exponent such as 0E0, or a quoted 'E'");
  }

  function readSymbol(): NumberPart | undefined {
    const value = pattern.startsWith('¤¤', offset) ? '¤¤' : pattern[offset] === '¤' ? '¤' : next();
    if (value === '%' || value === '‰') {
      if (result.multiplier > 1) fail('A pattern can scale only once; quote this sign');
      result.multiplier = value === '%' ? 100 : 1000;
    }
    return SYMBOLS[value];
  }

  let quoted = false;
  while (offset < pattern.length && (quoted || next() !== ';')) {
    const affix = result.number ? result.suffix : result.prefix;
    if (!quoted && isDigitNext()) {
      readNumber();
    } else if (pattern[offset] === "'" && pattern[offset + 1] !== "'") {
      quoted = !quoted;
      offset++;
    } else {
      const value = pattern[offset] as string;
      const symbol = quoted ? undefined : readSymbol();
      if (symbol) affix.push(symbol);
      else appendPart(affix, 'literal', value);
      offset += value === "'" ? 2 : (symbol?.value.length ?? 1);
    }
  }
  if (quoted) fail("Expected ' to close the quote; write '' for an apostrophe");
  if (offset < pattern.length && (isNegative || !result.number)) fail("Unexpected separator; quote it: ';'");
  result.end = offset;
  return result;
}

/** An affix from a pattern, or the literal text of an option. */
export type Affix = readonly NumberPart[] | string;

export function sameAffix(a: Affix, b: Affix): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return (
    a.length === b.length && a.every(({ type, value }, index) => type === b[index]?.type && value === b[index].value)
  );
}

/** Reads a pattern as Java's `DecimalFormat` does. */
export function readJavaPattern(pattern: string, syntax = STANDARD_SYNTAX): JavaPattern {
  checkPattern(pattern);
  const { prefix, suffix, number, exponentDigits, multiplier, start, end } = readSubpattern(pattern, 0, syntax);
  const negative = end + 1 < pattern.length && readSubpattern(pattern, end + 1, syntax);
  const hasNegative = negative && !(sameAffix(prefix, negative.prefix) && sameAffix(suffix, negative.suffix));

  let places = number.replaceAll(',', '');
  // A pattern with a point requires a digit next to it: `#.##` is `0.##`, and `.##` is `.0#`.
  if (!places.includes('0')) places = places.replace(/#\.|^\.#/, (found) => found.replace('#', '0'));
  const [, optional = '', required = '', point, requiredFraction = '', optionalFraction = ''] =
    /^(#*)(0*)(?:(\.)(0*)(#*))?$/.exec(places) ?? [];
  const [integer = '', fraction = ''] = number.split('.');
  const isWhole = optional + required + (point ?? '') + requiredFraction + optionalFraction === places;
  if (!isWhole || integer.endsWith(',') || fraction.includes(',')) {
    throw syntaxError('Expected digits in the order of #,##0.0#; quote any "#0,." that is text', pattern, start);
  }
  const groupingSize = integer.includes(',') ? integer.length - 1 - integer.lastIndexOf(',') : 0;
  return {
    affixes: hasNegative
      ? [prefix, suffix, negative.prefix, negative.suffix]
      : [prefix, suffix, [MINUS, ...prefix], suffix],
    minimumIntegerDigits: required.length,
    maximumIntegerDigits: exponentDigits ? optional.length + required.length : Infinity,
    minimumFractionDigits: requiredFraction.length,
    maximumFractionDigits: pattern ? requiredFraction.length + optionalFraction.length : Infinity,
    useGrouping: !pattern || groupingSize > 0,
    groupingSize: pattern ? groupingSize : 3,
    decimalSeparatorAlwaysShown: places.startsWith('.') || places.endsWith('.'),
    minimumExponentDigits: exponentDigits,
    multiplier,
  };
}
