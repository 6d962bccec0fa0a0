// LDML patterns (UTS #35, part 3, section 3), as ICU's DecimalFormat reads them.
import { checkPattern, syntaxError } from '@isoform/support/internal';
import { joinParts } from '../engine/parts.ts';
import type { NumberPartType } from '../engine/types.ts';
import { readAffix } from '../locale/affix.ts';
import { type Scanner, takeMatch } from '../parse/scanner.ts';

/** A prefix and a suffix as they are written, quotes included. */
export interface AffixPair {
  readonly prefix: string;
  readonly suffix: string;
}

export interface Padding {
  readonly text: string;
  /** In code points. At 0 nothing is padded, but a parse still skips the text. */
  readonly width: number;
  readonly position: 'beforePrefix' | 'afterPrefix' | 'beforeSuffix' | 'afterSuffix';
}

/** What a pattern says. A field that is absent is left to a default. */
export interface IcuPattern {
  positive: AffixPair;
  negative?: AffixPair | undefined;
  minimumIntegerDigits?: number;
  maximumIntegerDigits?: number;
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  minimumSignificantDigits?: number;
  maximumSignificantDigits?: number;
  /** A numeric string in a pattern. The option is a number, and 0 for none. */
  roundingIncrement?: number | string;
  useGrouping: boolean;
  groupingSize?: number;
  /** Only where the pattern has two separators. */
  secondaryGroupingSize?: number;
  decimalSeparatorAlwaysShown?: boolean;
  /** The currency stands where the decimal separator would: `0¤00`. */
  currencyAsDecimal?: boolean;
  /** Present in scientific notation only. */
  minimumExponentDigits?: number;
  exponentSignAlwaysShown?: boolean;
  multiplier?: number;
  padding?: Padding;
}

/** The text of one subpattern, piece by piece. */
interface Subpattern {
  readonly affixes: AffixPair;
  readonly integer: string;
  readonly point: string;
  readonly fraction: string;
  readonly exponent: string;
  readonly pad: Omit<Padding, 'width'> | undefined;
}

const AFFIX = /(?:'[^']*'|[^'#@;*.,\d])*/y;
const PAD = /\*(?:'[^']*'|[^'])/uy;
const INTEGER = /[#,]*(?:@[@,]*[#,]*|[\d,]*)/y;

const HINTS: Readonly<Record<string, string>> = {
  "'": "close the quote, or write '' for an apostrophe",
  '*': 'give one padding character, next to an affix',
  ',': 'put digits after each separator, and use none in a fraction or with an exponent',
};

export function countCodePoints(text: string): number {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length;
}

function unexpected(pattern: string, offset: number): Error {
  const character = pattern.charAt(offset);
  const hint = HINTS[character] ?? 'keep digits in the order of #0.0# or #@#, or quote it';
  return syntaxError(`Unexpected "${character}": ${hint}`, pattern, offset);
}

/** The text of `*x` or `*'xy'`. `*''` is an apostrophe. */
function padText(written: string): string {
  return written[1] === "'" ? written.slice(2, -1) || "'" : written.slice(1);
}

function readSubpattern(scanner: Scanner): Subpattern {
  const pattern = scanner.text;
  let pad: Subpattern['pad'];
  function readPad(position: Padding['position']): void {
    const written = pad ? '' : takeMatch(scanner, PAD);
    if (written) pad = { text: padText(written), position };
  }

  readPad('beforePrefix');
  const prefix = takeMatch(scanner, AFFIX);
  readPad('afterPrefix');
  const integer = takeMatch(scanner, INTEGER);
  // Only the last two groups count, so only they must have digits.
  const emptyGroup = integer.search(/,(,[^,]*)?$/);
  if (emptyGroup >= 0) throw unexpected(pattern, scanner.offset - integer.length + emptyGroup);
  const point = takeMatch(scanner, /\.|¤(?=[#\d])/y);
  const fraction = point && takeMatch(scanner, /\d*#*/y);
  const exponent = takeMatch(scanner, /E\+?0*/y);
  if (exponent && integer.includes(',')) throw unexpected(pattern, pattern.lastIndexOf(',', scanner.offset - 1));
  readPad('beforeSuffix');
  const suffix = takeMatch(scanner, AFFIX);
  readPad('afterSuffix');
  return { affixes: { prefix, suffix }, integer, point, fraction, exponent, pad };
}

function readDigitCounts({ integer, fraction, exponent }: Subpattern, result: IcuPattern, hasCurrency: boolean): void {
  const places = integer.replace(/,/g, '');
  const required = places.replace(/#/g, '');
  const requiredFraction = fraction.replace(/#/g, '');
  const isScientific = exponent.includes('0');
  if (required.startsWith('@')) {
    result.minimumIntegerDigits = requiredFraction && !isScientific ? 0 : 1;
    result.minimumSignificantDigits = required.length;
    result.maximumSignificantDigits = places.length - places.indexOf('@');
    return;
  }
  // A pattern shows at least one digit: before the point if it has a place there.
  const startsAtPoint = fraction !== '' && places === '';
  const needsIntegerDigit = !(isScientific || requiredFraction || startsAtPoint);
  result.minimumIntegerDigits = Math.max(required.length, needsIntegerDigit ? 1 : 0);
  if (isScientific) result.maximumIntegerDigits = places.length;
  if (hasCurrency) return;
  result.minimumFractionDigits = Math.max(requiredFraction.length, startsAtPoint ? 1 : 0);
  result.maximumFractionDigits = fraction.length;
  if (/[1-9]/.test(required + fraction)) result.roundingIncrement = `0${required}.${requiredFraction}`;
}

export function readIcuPattern(pattern: string): IcuPattern {
  checkPattern(pattern);
  const scanner = { text: pattern, offset: 0 };
  const positive = readSubpattern(scanner);
  const hasNegative = takeMatch(scanner, /;/y) && scanner.offset < pattern.length;
  const negative = hasNegative ? readSubpattern(scanner) : undefined;
  if (scanner.offset < pattern.length) throw unexpected(pattern, scanner.offset);

  const { affixes, integer, point, fraction, exponent, pad } = positive;
  const result: IcuPattern = { positive: affixes, negative: negative?.affixes, useGrouping: true };
  if (!pattern) return result;

  const tokens = readAffix(affixes.prefix).concat(readAffix(affixes.suffix));
  const has = (type: NumberPartType): boolean => tokens.some((token) => token.type === type);
  readDigitCounts(positive, result, point === '¤' || has('currency'));
  const [last, secondLast] = integer.split(',').slice(1).reverse();
  result.useGrouping = last !== undefined;
  if (last !== undefined) result.groupingSize = last.length;
  if (secondLast !== undefined) result.secondaryGroupingSize = secondLast.length;
  result.decimalSeparatorAlwaysShown = point !== '' && fraction === '';
  result.currencyAsDecimal = point === '¤';
  if (has('percentSign')) result.multiplier = 100;
  else if (has('perMille')) result.multiplier = 1000;
  if (exponent.includes('0')) {
    result.minimumExponentDigits = exponent.length - exponent.indexOf('0');
    result.exponentSignAlwaysShown = exponent.startsWith('E+');
  }
  if (pad)
    result.padding = { ...pad, width: countCodePoints(integer + point + fraction + exponent + joinParts(tokens)) };
  return result;
}
